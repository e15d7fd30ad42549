package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.matching.CpgrDulmageMendelsohn;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.junit.jupiter.api.Test;

/** The wrappers on the G* of a compact graph, against JGraphT's classes on its edges. */
@StatisticsReport(onFailureOnly = true)
class CompactInputTest {
  private static final int VERTICES = 40;

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static CompactGraph<Integer> empty(boolean directed, boolean weighted) {
    if (directed) {
      return weighted ? CompactGraph.directedWeighted() : CompactGraph.directed();
    }
    return weighted ? CompactGraph.undirectedWeighted() : CompactGraph.undirected();
  }

  /** Adds groups from the sources to the targets, and changes them. */
  private static void wear(
      CompactGraph<Integer> graph, Function<Random, List<Integer>> targets, Random random) {
    Graphs.addAllVertices(graph, range(0, VERTICES));
    for (int group = 0; group < 4; group++) {
      int first = random.nextInt(12);
      graph.addBiclique(range(first, first + 8), targets.apply(random));
      if (random.nextInt(4) == 0) {
        graph.compact();
      }
      List<ImpliedEdge<Integer>> edges = List.copyOf(graph.edgeSet());
      if (graph.getType().isWeighted()) {
        graph.setEdgeWeight(edges.get(random.nextInt(edges.size())), 2 + group);
      }
      random.ints(8, 0, edges.size()).forEach(i -> graph.removeEdge(edges.get(i)));
    }
    graph.removeVertex(random.nextInt(VERTICES));
    Statistics.collect(Cpgr.restructure(graph).hubGraph().hubCount() > 0);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 80));
  }

  /** Weights that a kernel does not take must meet the same fate as in a graph that is read. */
  @Property(seed = "16", tries = 40)
  void oddWeights(@ForAll long seed, @ForAll boolean directed, @ForAll boolean negative) {
    CompactGraph<Integer> graph = empty(directed, true);
    wear(graph, random -> range(15 + random.nextInt(9), 30 + random.nextInt(9)), new Random(seed));
    graph.setEdgeWeight(graph.edgeSet().iterator().next(), negative ? -1 : 0);
    List<Function<Graph<Integer, ?>, Map<Integer, Double>>> scores =
        List.of(
            g -> new CpgrBetweennessCentrality<>(g).getScores(),
            g -> new CpgrHarmonicCentrality<>(g).getScores(),
            g -> new CpgrPageRank<>(g).getScores(),
            g -> new CpgrGraphMeasurer<>(g).getVertexEccentricityMap());
    for (var score : scores) {
      Map<Integer, Double> expected;
      try {
        expected = score.apply(new AsUnmodifiableGraph<>(graph));
      } catch (IllegalArgumentException | NegativeCycleDetectedException refusal) {
        assertThatThrownBy(() -> score.apply(graph)).isInstanceOf(refusal.getClass());
        continue;
      }
      Map<Integer, Double> found = score.apply(graph);
      expected.forEach((v, value) -> assertThat(found.get(v)).isCloseTo(value, within(1e-9)));
    }
  }

  @Property(seed = "16", tries = 20)
  void keptPathFindersNoticeEveryChange(@ForAll long seed, @ForAll boolean directed) {
    CompactGraph<Integer> graph = empty(directed, true);
    Random random = new Random(seed);
    wear(graph, any -> range(random.nextInt(20), 21 + random.nextInt(20)), random);
    List<ShortestPathAlgorithm<Integer, ImpliedEdge<Integer>>> finders =
        List.of(
            new CpgrDijkstraShortestPath<>(graph),
            new CpgrDijkstraShortestPath<>(Cpgr.restructure(graph)),
            new CpgrFloydWarshallShortestPaths<>(graph),
            new CpgrJohnsonShortestPaths<>(Cpgr.restructure(graph)));
    for (int round = 0; round < 8; round++) {
      List<ImpliedEdge<Integer>> edges = List.copyOf(graph.edgeSet());
      ImpliedEdge<Integer> edge = edges.get(random.nextInt(edges.size()));
      switch (random.nextInt(4)) {
        case 0 -> graph.removeEdge(edge);
        case 1 -> Graphs.addEdgeWithVertices(graph, edge.source(), VERTICES + round, 0.5);
        case 2 -> graph.removeVertex(edge.target().equals(edge.source()) ? -1 : edge.target());
        default -> graph.setEdgeWeight(edge, 0.25);
      }
      var tree = new DijkstraShortestPath<>(graph).getPaths(edge.source());
      for (var finder : finders) {
        for (int sink : graph.vertexSet()) {
          assertThat(finder.getPathWeight(edge.source(), sink)).isEqualTo(tree.getWeight(sink));
          var path = finder.getPaths(edge.source()).getPath(sink);
          assertThat(
                  path == null
                      ? Double.POSITIVE_INFINITY
                      : path.getEdgeList().stream().mapToDouble(graph::getEdgeWeight).sum())
              .isEqualTo(tree.getWeight(sink));
        }
      }
    }
  }

  @Test
  void dijkstraSearchesTheHubGraphOfBillionsOfEdges() {
    CompactGraph<Integer> graph = CompactGraph.undirectedWeighted();
    Graphs.addAllVertices(graph, range(0, 100_000));
    graph.addClique(range(0, 60_000));
    graph.addClique(range(50_000, 100_000));
    var routes = new CpgrDijkstraShortestPath<>(graph);
    assertThat(routes.getPathWeight(0, 99_999)).isEqualTo(2);
    graph.setEdgeWeight(0, 55_555, 0.5);
    assertThat(routes.getPath(0, 99_999).getVertexList()).containsExactly(0, 55_555, 99_999);
    graph.setEdgeWeight(55_555, 99_999, 0.25);
    assertThat(routes.getPaths(0).getWeight(99_999)).isEqualTo(0.75);
  }

  @Property(seed = "16", tries = 80)
  void matching(@ForAll long seed, @ForAll boolean weighted) {
    CompactGraph<Integer> graph = empty(false, weighted);
    wear(graph, random -> range(20 + random.nextInt(8), 30 + random.nextInt(10)), new Random(seed));
    Set<Integer> left = Set.copyOf(graph.vertexSet().stream().filter(v -> v < 20).toList());
    Set<Integer> right = Set.copyOf(graph.vertexSet().stream().filter(v -> v >= 20).toList());
    double size =
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right)
            .getMatching()
            .getWeight();
    left.stream().sorted().limit(2).forEach(v -> graph.addEdge(v, v));
    for (var matching :
        List.of(
            new CpgrBipartiteMatching<>(graph, right, left),
            new CpgrBipartiteMatching<>(graph),
            new CpgrBipartiteMatching<>(Cpgr.restructure(graph, left, right)))) {
      assertThat(matching.getMatching().getEdges())
          .hasSize((int) size)
          .allMatch(graph::containsEdge);
    }
  }

  @Test
  void billionsOfEdgesAreNeverExpanded() {
    CompactGraph<Integer> graph = CompactGraph.undirected();
    Graphs.addAllVertices(graph, range(0, 200_000));
    graph.addBiclique(range(0, 100_000), range(100_000, 180_000));
    graph.addBiclique(range(50_000, 100_000), range(150_000, 200_000));
    graph.removeEdge(60_000, 160_000);
    graph.addEdge(5, 5);
    Set<Integer> left = Sketches.range(0, 100_000);
    Set<Integer> right = Sketches.range(100_000, 200_000);

    assertThat(new CpgrBipartiteMatching<>(graph, left, right).getMatching().isPerfect()).isTrue();
    assertThat(new CpgrBipartiteMatching<>(graph).getMatching().isPerfect()).isTrue();
    assertThat(
            new CpgrDulmageMendelsohn<>(graph, left, right)
                .getDecomposition(false)
                .getPartition1DominatedSet())
        .isEmpty();
    assertThat(new CpgrShortestPaths<>(graph).getPathWeight(60_000, 160_000)).isEqualTo(3);
    assertThat(new CpgrConnectivityInspector<>(graph).isConnected()).isTrue();
    assertThat(new CpgrPageRank<>(graph).getScores()).hasSize(200_000);

    graph.addEdge(99_998, 99_999);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrBipartiteMatching<>(graph, left, right).getMatching())
        .withMessageContaining("99998 and 99999");
  }

  @Test
  void anInstanceKeepsItsSnapshot() {
    Graph<Integer, ImpliedEdge<Integer>> graph = CompactGraph.undirected();
    range(0, 5).forEach(v -> Graphs.addEdgeWithVertices(graph, v, v + 1));
    var before = new CpgrGraphMeasurer<>(graph);
    assertThat(before.getDiameter()).isEqualTo(5);
    graph.addEdge(0, 5);
    assertThat(before.getGraphPeriphery()).containsExactly(0, 5);
    assertThat(new CpgrGraphMeasurer<>(graph).getDiameter()).isEqualTo(3);
  }
}
