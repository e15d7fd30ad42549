package org.cpgr.alg.shortestpath.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Assertions;

/** Small random graphs contract to nothing, so these have a dense part that stays as the core. */
class CoreSearchTest {
  private static final int DENSE = 70;

  @Property(seed = "1", tries = 8)
  void bothCrossingsEqualJGraphT(@ForAll long seed, @ForAll boolean isMostlyFringe) {
    int n = DENSE + (isMostlyFringe ? 100 : 10);
    Random random = new Random(seed);
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(graph::addVertex);
    SparseGraphBuilder builder = SparseGraphBuilder.directed(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u != v && random.nextDouble() < (Math.max(u, v) < DENSE ? 0.4 : 1.5 / n)) {
          int weight = 4 + random.nextInt(5);
          builder.addEdge(u, v, weight);
          Graphs.addEdge(graph, u, v, weight);
        }
      }
    }
    HubGraph ours = builder.build();
    CpgrOptions options = CpgrOptions.defaults().withThreads(3);
    WeightedEngine engine = new WeightedEngine(ours, Parallel.of(options));
    PhastPlan plan = engine.batches().plan();
    assertThat(plan.hierarchy.coreSize()).isGreaterThan(DENSE / 2);
    assertThat(plan.coreDistances.length > 0).isEqualTo(isMostlyFringe);

    var oracle = new FloydWarshallShortestPaths<>(graph);
    int[] all = IntStream.range(0, n).toArray();
    engine
        .batches()
        .forEachRow(
            all,
            (row, u) -> {
              assertThat(row)
                  .isEqualTo(
                      Arrays.stream(all).mapToDouble(v -> oracle.getPathWeight(u, v)).toArray());
              assertThat(engine.distance(u, n - 1 - u)).isEqualTo(row[n - 1 - u]);
            });
    double[] scores = Betweenness.of(ours, options).scores();
    new BetweennessCentrality<>(graph)
        .getScores()
        .forEach((v, score) -> Assertions.assertEquals(score, scores[v], 1e-8));
  }
}
