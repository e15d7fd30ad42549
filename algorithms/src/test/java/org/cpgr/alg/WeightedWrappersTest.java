package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.WeightedSpecimen.Weights;
import org.cpgr.alg.handover.InterruptibleGraph;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.CpgrOptions;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** Compares everything that uses weights with JGraphT on G. */
@StatisticsReport(onFailureOnly = true)
class WeightedWrappersTest {
  private static void assertClose(double expected, double actual) {
    assertEquals(
        expected, actual, Double.isFinite(expected) ? 1e-9 * Math.abs(expected) + 1e-13 : 0);
  }

  private static <E> void assertPath(
      double expected, GraphPath<Integer, E> path, int source, int sink) {
    assertEquals(expected == Double.POSITIVE_INFINITY, path == null);
    if (path != null) {
      ((GraphWalk<Integer, E>) path).verify();
      assertEquals(List.of(source, sink), List.of(path.getStartVertex(), path.getEndVertex()));
      assertEquals(path.getLength() + 1, Set.copyOf(path.getVertexList()).size());
      assertClose(expected, path.getWeight());
      assertClose(
          expected, path.getEdgeList().stream().mapToDouble(path.getGraph()::getEdgeWeight).sum());
    }
  }

  @Property(seed = "1", tries = 240)
  void pathFindersEqualFloydWarshall(@ForAll long seed, @ForAll Weights weights) {
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
    specimen.requireCoverage();
    Graph<Integer, DefaultWeightedEdge> graph = specimen.graph();
    var oracle = new FloydWarshallShortestPaths<>(graph);
    int n = graph.vertexSet().size();
    List<ShortestPathAlgorithm<Integer, ?>> finders =
        new ArrayList<>(
            List.of(
                new CpgrFloydWarshallShortestPaths<>(graph),
                new CpgrJohnsonShortestPaths<>(specimen.restructured())));
    if (weights != Weights.NEGATIVE) {
      finders.addAll(
          List.of(
              new CpgrDijkstraShortestPath<>(graph),
              new CpgrDijkstraShortestPath<>(specimen.restructured())));
    }
    for (ShortestPathAlgorithm<Integer, ?> finder : finders) {
      new Random(seed)
          .ints(150, 0, n * n)
          .forEach(
              pair ->
                  assertPath(
                      oracle.getPathWeight(pair / n, pair % n),
                      finder.getPath(pair / n, pair % n),
                      pair / n,
                      pair % n));
      for (int u = 0; u < n; u++) {
        var fromSource = finder.getPaths(u);
        for (int v = 0; v < n; v++) {
          assertClose(oracle.getPathWeight(u, v), fromSource.getWeight(v));
          if (u < 3) {
            assertPath(oracle.getPathWeight(u, v), fromSource.getPath(v), u, v);
            assertClose(oracle.getPathWeight(v, u), finder.getPathWeight(v, u));
          }
        }
      }
    }
    assertEquals(
        oracle.getShortestPathsCount(),
        new CpgrFloydWarshallShortestPaths<>(specimen.restructured()).getShortestPathsCount());
  }

  @Property(seed = "2", tries = 240)
  void rowsTablesAndSharesEqualFloydWarshall(@ForAll long seed, @ForAll Weights weights) {
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
    var oracle = new FloydWarshallShortestPaths<>(specimen.graph());
    int n = specimen.graph().vertexSet().size();
    WeightedDistances distances =
        WeightedDistances.of(
            specimen.restructured().weighted().hubGraph(), CpgrOptions.defaults().withThreads(3));
    Random random = new Random(seed);
    for (int size : new int[] {2, 300}) {
      int[] sources = random.ints(size, 0, n).toArray();
      int[] targets = random.ints(5, 0, n).toArray();
      double[][] table = distances.table(sources, targets);
      IntStream.range(0, 5 * size)
          .forEach(
              cell ->
                  assertClose(
                      oracle.getPathWeight(sources[cell / 5], targets[cell % 5]),
                      table[cell / 5][cell % 5]));
    }
    WeightedDistanceSummary summary =
        distances.summary(0, n / 2).merge(distances.summary(n / 2, n));
    IntArrayList order = new IntArrayList();
    distances.forEachRow(
        (u, row) -> {
          order.add(u);
          IntStream.range(0, n).forEach(v -> assertClose(oracle.getPathWeight(u, v), row[v]));
          assertClose(Arrays.stream(row).filter(Double::isFinite).sum(), summary.distanceSum(u));
        });
    assertThat(order.toIntArray()).isEqualTo(IntStream.range(0, n).toArray());
    assertEquals(oracle.getShortestPathsCount(), summary.reachablePairs());
  }

  private static void assertScores(
      VertexScoringAlgorithm<Integer, Double> expected,
      VertexScoringAlgorithm<Integer, Double> actual) {
    expected
        .getScores()
        .forEach((vertex, score) -> assertClose(score, actual.getVertexScore(vertex)));
  }

  @Property(seed = "3", tries = 300)
  void scoresAndMeasuresEqualJGraphTs(
      @ForAll long seed, @ForAll Weights weights, @ForAll boolean incoming) {
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
    specimen.requireCoverage();
    Graph<Integer, DefaultWeightedEdge> graph = specimen.graph();
    var restructured = specimen.restructured();

    assertScores(
        new ClosenessCentrality<>(graph, incoming, true),
        new CpgrClosenessCentrality<>(restructured, incoming, true));
    assertScores(
        new HarmonicCentrality<>(graph, incoming, false),
        new CpgrHarmonicCentrality<>(restructured, incoming, false));
    var expected = new GraphMeasurer<>(graph);
    var measurer = new CpgrGraphMeasurer<>(restructured);
    assertClose(expected.getDiameter(), measurer.getDiameter());
    assertClose(expected.getRadius(), measurer.getRadius());
    assertEquals(expected.getGraphCenter(), measurer.getGraphCenter());
    assertEquals(expected.getGraphPeriphery(), measurer.getGraphPeriphery());
    assertEquals(expected.getGraphPseudoPeriphery(), measurer.getGraphPseudoPeriphery());
    if (weights != Weights.NEGATIVE) {
      assertScores(new BetweennessCentrality<>(graph), new CpgrBetweennessCentrality<>(graph));
    }
    if (weights != Weights.NEGATIVE && weights != Weights.WITH_ZEROS) {
      double[] scores =
          Betweenness.of(restructured.weighted().hubGraph(), CpgrOptions.defaults()).scores();
      new BetweennessCentrality<>(graph)
          .getScores()
          .forEach((v, score) -> assertClose(score, scores[v]));
      assertScores(
          new PageRank<>(new InterruptibleGraph<>(graph), 0.8, 20, 1e-30),
          new CpgrPageRank<>(restructured, 0.8, 20, 1e-30));
    }
  }

  @Property(seed = "4", tries = 150)
  void aNegativeCycleIsShown(@ForAll long seed) {
    Graph<Integer, DefaultWeightedEdge> graph = WeightedSpecimen.of(seed, Weights.NEGATIVE).graph();
    var paths = new CpgrJohnsonShortestPaths<>(graph);
    int last = graph.vertexSet().size() - 1;
    double there = paths.getPathWeight(0, last);
    if (there == Double.POSITIVE_INFINITY) {
      there = 100;
      Graphs.addEdge(graph, 0, last, there);
    }
    DefaultWeightedEdge back = Graphs.addEdge(graph, last, 0, -there - 0.5);

    for (Runnable query :
        List.<Runnable>of(
            () -> paths.getPath(0, 0),
            new CpgrHarmonicCentrality<>(graph, true, true)::getScores,
            new CpgrGraphMeasurer<>(graph)::getRadius)) {
      GraphPath<?, ?> cycle =
          assertThrows(NegativeCycleDetectedException.class, query::run).getCycle();
      ((GraphWalk<?, ?>) cycle).verify();
      assertEquals(cycle.getStartVertex(), cycle.getEndVertex());
      assertThat(cycle.getWeight()).isNegative();
    }
    graph.removeEdge(back);
    assertEquals(there, paths.getPathWeight(0, last));
  }

  @Test
  void betweennessLeavesOutAnEdgeOfInfiniteWeight() {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, 0, 2, Double.POSITIVE_INFINITY);
    Graphs.addEdgeWithVertices(graph, 0, 1, 2);
    Graphs.addEdgeWithVertices(graph, 1, 2, 2);
    Graphs.addEdgeWithVertices(graph, 2, 3, 2);
    assertEquals(
        Map.of(0, 0.0, 1, 2.0, 2, 2.0, 3, 0.0), new CpgrBetweennessCentrality<>(graph).getScores());

    // A weight of 0 hands the work to JGraphT's class.
    Graphs.addEdgeWithVertices(graph, 4, 5, 0);
    assertThat(new CpgrBetweennessCentrality<>(graph).getScores())
        .containsAllEntriesOf(Map.of(0, 0.0, 1, 2.0, 2, 2.0, 3, 0.0));
  }

  @Test
  void weightsThatOnlyAnOverridingMethodGivesCountAsInJGraphT() {
    Graph<Integer, String> graph =
        new SimpleGraph<>(String.class) {
          @Override
          public double getEdgeWeight(String edge) {
            return edge.length();
          }
        };
    IntStream.range(0, 3).forEach(graph::addVertex);
    graph.addEdge(0, 1, "a");
    graph.addEdge(1, 2, "be");
    graph.addEdge(0, 2, "longest");

    assertEquals(3, new CpgrFloydWarshallShortestPaths<>(graph).getPathWeight(0, 2));
    assertScores(new ClosenessCentrality<>(graph), new CpgrClosenessCentrality<>(graph));
    assertScores(new PageRank<>(graph), new CpgrPageRank<>(graph));
  }
}
