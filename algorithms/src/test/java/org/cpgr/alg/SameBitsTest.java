package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums of real numbers come out bit for bit the same, however the work is dealt. */
class SameBitsTest {
  private static final HubGraph GRID = SampleHubGraphs.grid(40);

  private static double[] harmonic(DistanceSummary summary) {
    return IntStream.range(0, summary.vertexCount())
        .mapToDouble(v -> summary.harmonic(v, false))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void atAnyThreadCount(int threads) {
    CpgrOptions one = CpgrOptions.defaults().withThreads(1);
    CpgrOptions many = one.withThreads(threads);

    assertThat(Betweenness.of(GRID, many).scores()).isEqualTo(Betweenness.of(GRID, one).scores());
    assertThat(harmonic(AllPairsDistances.of(GRID, many).summary()))
        .isEqualTo(harmonic(AllPairsDistances.of(GRID, one).summary()));
  }

  @Test
  void inAnySharesOfTheDistances() {
    AllPairsDistances distances = AllPairsDistances.of(GRID, CpgrOptions.defaults());

    assertThat(harmonic(distances.summary(701, 1600).merge(distances.summary(0, 701))))
        .isEqualTo(harmonic(distances.summary()));
  }
}
