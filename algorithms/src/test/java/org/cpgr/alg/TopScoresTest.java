package org.cpgr.alg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.alg.scoring.top.TopKSearch;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.ListGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

class TopScoresTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(130);
  }

  @Property(tries = 100, seed = "15")
  void hopsAreJGraphTs(@ForAll("graphs") HubGraph graph, @ForAll DistanceMeasure measure) {
    assertTop(byJgrapht(SampleHubGraphs.toJGraphT(graph), measure), graph, measure, 3);
  }

  @Property(tries = 60, seed = "15")
  void weightsAreJGraphTs(@ForAll int seed, @ForAll DistanceMeasure measure) {
    var weights = WeightedSpecimen.Weights.values()[Math.floorMod(seed, 5)];
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
    HubGraph hubGraph = specimen.restructured().weighted().hubGraph();
    if (hubGraph.vertexCount() > 1) {
      assertTop(byJgrapht(specimen.graph(), measure), hubGraph, measure, 3);
    }
  }

  /** The first batch scores up to 256 vertices, so only a larger graph leaves some to rule out. */
  @Property(tries = 3, seed = "15")
  void boundsRuleOutNoneOfJGraphTsHighest(@ForAll DistanceMeasure measure) {
    HubGraph graph = treeOfGroups(700, new Random(15));
    double[] expected = byJgrapht(SampleHubGraphs.toJGraphT(graph), measure);

    assertTrue(assertTop(expected, graph, measure, 3) < 500);
  }

  private static <E> double[] byJgrapht(Graph<Integer, E> graph, DistanceMeasure measure) {
    int n = graph.vertexSet().size();
    return IntStream.range(0, n)
        .mapToDouble(
            switch (measure) {
              case CLOSENESS -> new ClosenessCentrality<>(graph)::getVertexScore;
              case HARMONIC -> new HarmonicCentrality<>(graph)::getVertexScore;
              case CLOSENESS_WITHIN_REACH -> vertex -> withinReach(graph, vertex);
            })
        .toArray();
  }

  private static <E> double withinReach(Graph<Integer, E> graph, int vertex) {
    var paths = new DijkstraShortestPath<>(graph).getPaths(vertex);
    double[] finite =
        graph.vertexSet().stream().mapToDouble(paths::getWeight).filter(Double::isFinite).toArray();
    double reached = finite.length - 1;
    return reached == 0
        ? 0
        : reached * reached / Arrays.stream(finite).sum() / (graph.vertexSet().size() - 1);
  }

  /** Requires that the search does not give up, and returns how many vertices it has scored. */
  private static long assertTop(
      double[] expected, HubGraph graph, DistanceMeasure measure, int count) {
    SearchedGraph searched = new SearchedGraph(graph, Parallel.of(OPTIONS));
    double[] found =
        TopKSearch.run(searched, measure.formula(expected.length, true), count)
            .orElseThrow(() -> new AssertionError("the search gave up"));
    TopScores top = TopScores.of(expected, count);
    assertArrayEquals(top.vertices(), TopScores.of(found, count).vertices());
    for (int v = 0; v < found.length; v++) {
      if (found[v] >= 0) {
        assertEquals(expected[v], found[v], Math.min(1, 1e-12 * expected[v]));
      }
    }
    return Arrays.stream(found).filter(score -> score >= 0).count();
  }

  /** Trees of groups are large and uneven enough for clusters of every size but the largest. */
  @Property(tries = 12, seed = "15")
  void mostVerticesAreNeverScored(@ForAll int seed, @ForAll DistanceMeasure measure) {
    HubGraph graph = treeOfGroups(4000, new Random(seed));
    assertTrue(graph.hubCount() > 0);
    double[] all = allScores(graph, measure);

    assertTrue(assertTop(all, graph, measure, 10) < 1000);
    assertTrue(assertTop(all, graph.expand(), measure, 10) < 1000);
  }

  @Example
  void clustersRuleOutByWeightToo() {
    HubGraph graph = treeOfGroups(33_000, new Random(15));
    double[] all = allScores(graph, DistanceMeasure.CLOSENESS);
    HubGraph weighted = ListGraph.of(graph).withWeights();

    assertTrue(assertTop(all, weighted, DistanceMeasure.CLOSENESS, 10) < 20_000);
  }

  private static HubGraph treeOfGroups(int n, Random random) {
    boolean directed = random.nextBoolean();
    GroupGraphBuilder builder =
        directed ? GroupGraphBuilder.directed(n) : GroupGraphBuilder.undirected(n);
    for (int first = 1; first < n; ) {
      int end = Math.min(n, first + 1 + random.nextInt(8));
      int parent = random.nextInt(first);
      builder.addClique(
          IntStream.concat(IntStream.of(parent), IntStream.range(first, end)).toArray());
      if (random.nextInt(10) == 0) {
        builder.addEdge(first, random.nextInt(first));
      }
      first = end;
    }
    return builder.build();
  }

  private static double[] allScores(HubGraph graph, DistanceMeasure measure) {
    DistanceSummary all = AllPairsDistances.of(graph, OPTIONS).summary();
    return IntStream.range(0, graph.vertexCount())
        .mapToDouble(
            switch (measure) {
              case CLOSENESS -> vertex -> all.closeness(vertex, true);
              case CLOSENESS_WITHIN_REACH -> all::closenessWithinReach;
              case HARMONIC -> vertex -> all.harmonic(vertex, true);
            })
        .toArray();
  }

  @Property(tries = 16, seed = "15")
  void theWrappersGiveJGraphTsHighest(
      @ForAll int seed, @ForAll boolean in, @ForAll boolean scaled) {
    Random random = new Random(seed);
    Graph<Integer, ?> ring = Rings.withChords(40, 30, random.nextBoolean(), random);
    assertHighest(
        new HarmonicCentrality<>(ring, in, scaled).getScores(),
        new CpgrHarmonicCentrality<>(ring, in, scaled).getTopScores(5));
    Map<Integer, Double> closeness = new ClosenessCentrality<>(ring, in, scaled).getScores();
    var ours = new CpgrClosenessCentrality<>(ring, in, scaled);
    assertHighest(closeness, ours.getTopScores(5));
    assertHighest(closeness, ours.withinReach().getTopScores(5));
    assertEquals(40, ours.getScores().size());
    assertHighest(closeness, ours.getTopScores(5));
    assertEquals(40, ours.getTopScores(41).size());
    assertThrows(IllegalArgumentException.class, () -> ours.getTopScores(-1));
  }

  /** Bounds begin at 8,192 vertices, and by weight they rule out nothing below 32,768. */
  @Property(tries = 2, seed = "15")
  void theWrapperFindsTheHighestOfALargeTreeByBounds(@ForAll boolean weighted) {
    int n = weighted ? 34_000 : 9_000;
    Random random = new Random(15);
    int[] parents = IntStream.range(0, n).map(v -> v == 0 ? 0 : random.nextInt(v)).toArray();
    double[] weights = random.ints(n, 1, 30).mapToDouble(w -> weighted ? w / 10.0 : 1).toArray();
    Graph<Integer, DefaultWeightedEdge> tree = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(1, n).forEach(v -> Graphs.addEdgeWithVertices(tree, parents[v], v, weights[v]));
    Set<String> stages = ConcurrentHashMap.newKeySet();
    CpgrOptions options = OPTIONS.withProgress((stage, done, total) -> stages.add(stage));

    assertHighest(
        closenessInTree(parents, weights),
        new CpgrClosenessCentrality<>(tree).withOptions(options).getTopScores(5));
    assertTrue(stages.contains(weighted ? "bounds" : "top scores"), stages.toString());
    assertFalse(!weighted && stages.contains("distances"), "all scores were computed");
  }

  /**
   * A step down to a child brings its subtree nearer, and takes all other vertices further away.
   */
  private static Map<Integer, Double> closenessInTree(int[] parents, double[] weights) {
    int n = parents.length;
    int[] sizes = new int[n];
    double[] sums = new double[n];
    for (int v = n - 1; v > 0; v--) {
      sizes[parents[v]] += ++sizes[v];
      sums[0] += sizes[v] * weights[v];
    }
    for (int v = 1; v < n; v++) {
      sums[v] = sums[parents[v]] + (n - 2 * sizes[v]) * weights[v];
    }
    return IntStream.range(0, n).boxed().collect(Collectors.toMap(v -> v, v -> (n - 1) / sums[v]));
  }

  @Property(tries = 2, seed = "15")
  void theHighestHaveTheSameBitsBeforeAndAfterAllScores(@ForAll boolean weighted) {
    Random random = new Random(15);
    Graph<Integer, DefaultWeightedEdge> tree = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int v = 1; v < 8_200; v++) {
      Graphs.addEdgeWithVertices(
          tree, random.nextInt(v), v, weighted ? 1 + random.nextDouble() : 1);
    }
    var harmonic = new CpgrHarmonicCentrality<>(tree, false, false);
    Map<Integer, Double> before = harmonic.getTopScores(50);

    assertHighest(harmonic.getScores(), harmonic.getTopScores(5));
    assertEquals(List.copyOf(before.entrySet()), List.copyOf(harmonic.getTopScores(50).entrySet()));
  }

  private static void assertHighest(Map<Integer, Double> all, Map<Integer, Double> top) {
    List<Double> highest = all.values().stream().sorted(Comparator.reverseOrder()).toList();
    assertArrayEquals(
        highest.stream().limit(5).mapToDouble(score -> score).toArray(),
        top.values().stream().mapToDouble(score -> score).toArray(),
        1e-12 * Math.max(1, highest.get(0)));
    top.forEach(
        (vertex, score) ->
            assertEquals(all.getOrDefault(vertex, -1.0), score, 1e-12 * Math.max(1, score)));
  }
}
