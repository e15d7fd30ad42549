package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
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

  /** A mesh with fractional weights and some long edges, which leave a core after contraction. */
  private static HubGraph weightedMesh() {
    Random random = new Random(1);
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(900);
    for (int v = 30; v < 900; v++) {
      builder
          .addEdge(v, v - 1, 0.1 + random.nextDouble())
          .addEdge(v, v - 30, 0.1 + random.nextDouble());
      builder.addEdge(v, random.nextInt(v), 3 + random.nextDouble());
    }
    return builder.build();
  }

  private static double[] sums(AllPairsSummary summary) {
    return IntStream.range(0, summary.vertexCount())
        .mapToObj(
            v ->
                DoubleStream.of(
                    summary.distanceSum(v), summary.reciprocalSum(v), summary.farthest(v)))
        .flatMapToDouble(figures -> figures)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void withWeightsAtAnyThreadCountAndInAnyShares(int threads) {
    HubGraph mesh = weightedMesh();
    CpgrOptions one = CpgrOptions.defaults().withThreads(1);
    CpgrOptions many = one.withThreads(threads);
    AllPairs shared = AllPairs.of(mesh, many);

    assertThat(Betweenness.of(mesh, many).scores()).isEqualTo(Betweenness.of(mesh, one).scores());
    assertThat(sums(shared.summary(301, 900).merge(shared.summary(0, 301))))
        .isEqualTo(sums(AllPairs.of(mesh, one).summary()));
  }

  @Test
  void aWeightedRowWhateverWasAskedBefore() {
    WeightedDistances distances = WeightedDistances.of(weightedMesh(), CpgrOptions.defaults());
    double[][] alone = new double[900][];
    for (int source : new int[] {5, 450, 899}) {
      distances.forEachRow(new int[] {source}, (v, row) -> alone[v] = row.clone());
    }
    double[][] together = new double[900][];
    distances.forEachRow((v, row) -> together[v] = alone[v] == null ? null : row.clone());

    assertArrayEquals(alone, together);
  }
}
