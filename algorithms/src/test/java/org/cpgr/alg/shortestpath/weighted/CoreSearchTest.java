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
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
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

  /** The nodes of the core have too many arcs to be contracted, and all others are leaves. */
  @Property(seed = "1")
  void theTableEndsAtItsLimit(@ForAll boolean isOverTheLimit) {
    int core = 2048 + (isOverTheLimit ? 1 : 0);
    int n = 2 * core + 100;
    Random random = new Random(core);
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(n);
    for (int u = 0; u < n; u++) {
      for (int step : u < core ? new int[] {1, 7, 40, 190, 700} : new int[] {0}) {
        int weight = 5 + random.nextInt(5);
        builder.addEdge(u, (u + step) % core, weight);
        Graphs.addEdgeWithVertices(graph, u, (u + step) % core, weight);
      }
    }
    BatchSearches searches =
        new WeightedEngine(builder.build(), Parallel.of(CpgrOptions.defaults())).batches();
    assertThat(searches.plan().hierarchy.coreSize()).isEqualTo(core);
    assertThat(searches.plan().coreDistances.length).isEqualTo(isOverTheLimit ? 0 : core);

    int[] sources = random.ints(20, 0, n).toArray();
    searches.forEachRow(
        sources,
        (row, index) -> {
          var paths = new DijkstraShortestPath<>(graph).getPaths(sources[index]);
          assertThat(row).isEqualTo(IntStream.range(0, n).mapToDouble(paths::getWeight).toArray());
        });
  }
}
