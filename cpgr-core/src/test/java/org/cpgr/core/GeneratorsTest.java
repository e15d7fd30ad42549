package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  private static final int N = 701;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.001, 0.03, 0.04, 0.5, 0.98, 1})
  void randomGraphsHaveTheirDensity(double p) {
    HubGraph undirected = Generators.gnp(N, p, 1);
    assertIsBinomial(undirected.edgeCount(), N * (N - 1) / 2.0, p);
    assertThat(undirected.loopCount()).isZero();
    assertThat(undirected instanceof BitGraph).isEqualTo(p > 1.0 / 32);
    GraphCheck.check(ListGraph.of(undirected));
    HubGraph bipartite = Generators.bipartite(N, p, 1);
    assertIsBinomial(bipartite.edgeCount(), N * N, p);
    assertIsBinomial(bipartite.transpose().neighbors(2 * N - 1).length, N, p);
    GraphCheck.check(ListGraph.of(bipartite));
  }

  private static void assertIsBinomial(long count, double trials, double p) {
    assertThat((double) count).isCloseTo(trials * p, within(4 * Math.sqrt(trials * p * (1 - p))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5})
  void theSeedDecidesTheGraph(double p) {
    HubGraph graph = Generators.gnp(N, p, 5);
    Verifier.verify(graph, Generators.gnp(N, p, 5), CpgrOptions.defaults());
    assertThatIllegalStateException()
        .isThrownBy(() -> Verifier.verify(graph, Generators.gnp(N, p, 6), CpgrOptions.defaults()));
  }

  @Test
  void theRowsOfAStaircaseAreNestedAndShuffled() {
    HubGraph graph = Generators.staircase(100, 1);
    List<int[]> rows = IntStream.range(0, 100).mapToObj(graph::neighbors).toList();
    List<int[]> sorted = rows.stream().sorted(Comparator.comparingInt(row -> -row.length)).toList();
    assertThat(rows).isNotEqualTo(sorted);
    assertThat(sorted.get(0)).hasSize(100);
    for (int step = 1; step < 100; step++) {
      assertThat(sorted.get(step)).hasSize(100 - step);
      assertThat(sorted.get(step - 1)).contains(sorted.get(step));
    }
    assertThat(Arrays.equals(sorted.get(50), Sample.range(150, 200))).isFalse();
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Generators.gnp(5, 1.5, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Generators.bipartite(5, Double.NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Generators.staircase(-1, 1));
    assertThatThrownBy(() -> Generators.gnp(10_000_000, 0.01, 1))
        .isInstanceOf(LimitExceededException.class);
  }
}
