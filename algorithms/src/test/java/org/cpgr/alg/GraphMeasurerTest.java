package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The answers of one measurer agree with each other, in whatever order they are asked for. */
@StatisticsReport(onFailureOnly = true)
class GraphMeasurerTest {
  private static final List<Function<CpgrGraphMeasurer<Integer, ?>, Object>> QUERIES =
      List.of(
          CpgrGraphMeasurer::getDiameter,
          CpgrGraphMeasurer::getRadius,
          CpgrGraphMeasurer::getGraphCenter,
          CpgrGraphMeasurer::getGraphPeriphery,
          CpgrGraphMeasurer::getVertexEccentricityMap,
          CpgrGraphMeasurer::getGraphPseudoPeriphery);

  enum Lengths {
    ONE_TENTH,
    TENTHS,
    REAL,
    TINY,
    LARGE_DECIMAL,
    LARGE_WHOLE;

    double draw(Random random) {
      return switch (this) {
        case ONE_TENTH -> 0.1;
        case TENTHS -> (1 + random.nextInt(4)) / 10.0;
        case REAL -> Math.exp(random.nextGaussian());
        case TINY -> 1e-11 * (1 + random.nextInt(30));
        case LARGE_DECIMAL -> 1e7 + random.nextInt(1_000_000) / 10.0;
        case LARGE_WHOLE -> 2e13 + random.nextInt(2);
      };
    }
  }

  @Property(tries = 90, seed = "20")
  void answersFollowFromTheEccentricitiesInAnyOrder(@ForAll long seed, @ForAll Lengths lengths) {
    Random random = new Random(seed);
    Graph<Integer, DefaultWeightedEdge> graph = ringOrMesh(random, lengths);
    List<Object> answers = askInRandomOrder(graph, random);
    assertEquals(answers, askInRandomOrder(graph, random));

    var measurer = new CpgrGraphMeasurer<>(graph);
    Map<Integer, Double> map = measurer.getVertexEccentricityMap();
    double diameter = Collections.max(map.values());
    double radius = Collections.min(map.values());
    assertEquals(
        List.of(diameter, radius, within(map, radius), within(map, diameter), map),
        answers.subList(0, 5));

    var dijkstra = new DijkstraShortestPath<>(graph);
    for (int source :
        List.of(
            0,
            measurer.getGraphCenter().iterator().next(),
            measurer.getGraphPeriphery().iterator().next())) {
      var paths = dijkstra.getPaths(source);
      double expected =
          graph.vertexSet().stream().mapToDouble(paths::getWeight).max().orElseThrow();
      assertEquals(expected, map.get(source), Double.isFinite(expected) ? 1e-13 * expected : 0);
    }

    ExtremeDistances fresh =
        ExtremeDistances.of(Cpgr.restructure(graph).weighted().hubGraph(), CpgrOptions.defaults());
    fresh.maxDistance();
    Statistics.label("bounds spared searches")
        .collect(fresh.searches() < map.size() / 4)
        .coverage(
            coverage -> {
              coverage.check(true).count(count -> count >= 20);
              coverage.check(false).count(count -> count >= 5);
            });
  }

  private static List<Object> askInRandomOrder(Graph<Integer, ?> graph, Random random) {
    CpgrGraphMeasurer<Integer, ?> measurer =
        new CpgrGraphMeasurer<>(graph)
            .withOptions(CpgrOptions.defaults().withThreads(1 + random.nextInt(3)));
    List<Integer> order = new ArrayList<>(IntStream.range(0, QUERIES.size()).boxed().toList());
    Collections.shuffle(order, random);
    Object[] answers = new Object[order.size()];
    order.forEach(query -> answers[query] = QUERIES.get(query).apply(measurer));
    return List.of(answers);
  }

  private static Set<Integer> within(Map<Integer, Double> map, double wanted) {
    return map.keySet().stream()
        .filter(v -> map.get(v) == wanted || Math.abs(map.get(v) - wanted) < 1e-9)
        .collect(Collectors.toSet());
  }

  /** A ring, perhaps with chords or wound into a mesh, and perhaps with a tail that leads in. */
  private static Graph<Integer, DefaultWeightedEdge> ringOrMesh(Random random, Lengths lengths) {
    int n = 70 + random.nextInt(330);
    var graph = Rings.withChords(n, random.nextInt(3) * random.nextInt(n / 4), false, random);
    for (int v = random.nextBoolean() ? n : 17; v < n; v++) {
      graph.addEdge(v, v - 17);
    }
    for (int v = n, end = n + random.nextInt(3); v < end; v++) {
      Graphs.addEdgeWithVertices(graph, v, v - 1);
    }
    graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, lengths.draw(random)));
    return graph;
  }

  /** The eccentricities of the first two vertices differ by 3 in 10¹⁵. */
  @Property(seed = "20")
  void wholeWeightsGetNoTolerance(@ForAll boolean isSmall, @ForAll boolean overflowsInTotal) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, 0, 1, 1e15);
    for (int leaf = 2; leaf < (isSmall ? 4 : 100); leaf++) {
      Graphs.addEdgeWithVertices(graph, 1, leaf, 1 + leaf % 3);
      if (overflowsInTotal) {
        Graphs.addEdge(graph, 0, leaf, 4e15);
      }
    }
    var expected = new GraphMeasurer<>(graph);
    var measurer = new CpgrGraphMeasurer<>(graph);
    assertEquals(Set.of(1), measurer.getGraphCenter());
    assertEquals(expected.getGraphPeriphery(), measurer.getGraphPeriphery());
    assertEquals(expected.getGraphPseudoPeriphery(), measurer.getGraphPseudoPeriphery());
    assertEquals(expected.getVertexEccentricityMap(), measurer.getVertexEccentricityMap());
  }

  /** The sums from the two ends differ by far more than 10⁻⁹. */
  @Property(tries = 20, seed = "20")
  void bothEndsOfALongPathArePeripheral(@ForAll long seed) {
    Random random = new Random(seed);
    Graph<Integer, DefaultWeightedEdge> path = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int v = 0; v < 200; v++) {
      Graphs.addEdgeWithVertices(path, v, v + 1, Lengths.LARGE_DECIMAL.draw(random));
    }
    var measurer = new CpgrGraphMeasurer<>(path);
    assertEquals(Set.of(0, 200), measurer.getGraphPeriphery());
    assertEquals(
        Set.of(0, 200), within(measurer.getVertexEccentricityMap(), measurer.getDiameter()));
  }

  @Example
  void aRestructuredGraphKeepsItsVerticesUnderAGivenAlgorithm() {
    Graph<Integer, DefaultWeightedEdge> path = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 4).forEach(v -> Graphs.addEdgeWithVertices(path, v, v + 1));
    var restructured = Cpgr.restructure(path);
    path.addVertex(5);
    assertEquals(
        4, new CpgrGraphMeasurer<>(restructured, new DijkstraShortestPath<>(path)).getDiameter());
  }

  @Example
  void aGivenAlgorithmIsAskedAgainForThePseudoPeriphery() {
    Graph<Integer, DefaultWeightedEdge> path = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 4).forEach(v -> Graphs.addEdgeWithVertices(path, v, v + 1));
    var expected = new GraphMeasurer<>(path, new DijkstraShortestPath<>(path));
    var measurer = new CpgrGraphMeasurer<>(path, new DijkstraShortestPath<>(path));
    Set<Integer> before = expected.getGraphPseudoPeriphery();
    assertEquals(before, measurer.getGraphPseudoPeriphery());

    path.addEdge(0, 4);
    assertThat(measurer.getGraphPseudoPeriphery())
        .isEqualTo(expected.getGraphPseudoPeriphery())
        .isNotEqualTo(before);
  }
}
