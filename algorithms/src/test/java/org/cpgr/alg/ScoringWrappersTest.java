package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.BetweennessCentrality.OverflowStrategy;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@StatisticsReport(onFailureOnly = true)
class ScoringWrappersTest {
  private static <V> void assertScores(
      Map<V, Double> expected, List<? extends VertexScoringAlgorithm<V, Double>> ours) {
    for (VertexScoringAlgorithm<V, Double> algorithm : ours) {
      assertThat(algorithm.getScores().keySet()).isEqualTo(expected.keySet());
      expected.forEach(
          (vertex, score) -> {
            double tolerance = Double.isFinite(score) ? 1e-9 * score : 0;
            assertEquals(score, algorithm.getVertexScore(vertex), tolerance, "vertex " + vertex);
          });
    }
  }

  @Property(seed = "11", tries = 300)
  void closenessAndHarmonicEqualJGraphT(
      @ForAll long seed,
      @ForAll RestructuringMethod method,
      @ForAll boolean incoming,
      @ForAll boolean normalize) {
    Specimen<?> specimen = Specimen.of(seed, method);
    var options = specimen.restructured().options();
    specimen.requireCoverage(true);

    assertScores(
        new ClosenessCentrality<>(specimen.oracle(), incoming, normalize).getScores(),
        List.of(
            new CpgrClosenessCentrality<>(specimen.graph(), incoming, normalize)
                .withOptions(options),
            new CpgrClosenessCentrality<>(specimen.restructured(), incoming, normalize)));
    assertScores(
        new HarmonicCentrality<>(specimen.oracle(), incoming, normalize).getScores(),
        List.of(
            new CpgrHarmonicCentrality<>(specimen.graph(), incoming, normalize),
            new CpgrHarmonicCentrality<>(specimen.restructured(), incoming, normalize)));
  }

  @Property(seed = "12", tries = 300)
  void betweennessEqualsJGraphT(
      @ForAll long seed, @ForAll RestructuringMethod method, @ForAll boolean normalize) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);

    assertScores(
        new BetweennessCentrality<>(specimen.oracle(), normalize).getScores(),
        List.of(
            new CpgrBetweennessCentrality<>(specimen.graph(), normalize),
            new CpgrBetweennessCentrality<>(specimen.restructured(), normalize)));
  }

  @Property(seed = "13", tries = 300)
  void pageRankEqualsJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);
    Graph<Integer, DefaultWeightedEdge> arcs = asArcs(specimen.oracle());

    assertScores(
        new PageRank<>(arcs).getScores(),
        List.of(new CpgrPageRank<>(specimen.graph()), new CpgrPageRank<>(specimen.restructured())));
    assertScores(
        new PageRank<>(arcs, 0.6, 3, 1e-12).getScores(),
        List.of(new CpgrPageRank<>(specimen.restructured(), 0.6, 3, 1e-12)));
  }

  /** JGraphT's PageRank is wrong on an undirected loop, but right on the same graph as arcs. */
  private static <E> Graph<Integer, DefaultWeightedEdge> asArcs(Graph<Integer, E> graph) {
    Graph<Integer, DefaultWeightedEdge> arcs =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addAllVertices(arcs, graph.vertexSet());
    for (Integer u : graph.vertexSet()) {
      for (E edge : graph.outgoingEdgesOf(u)) {
        Graphs.addEdge(
            arcs, u, Graphs.getOppositeVertex(graph, edge, u), graph.getEdgeWeight(edge));
      }
    }
    return arcs;
  }

  @Test
  void defaultsAreJGraphTs() {
    Graph<String, DefaultEdge> graph = Sketches.directed("a-b b-c c-a c-d d-b");

    assertScores(
        new ClosenessCentrality<>(graph).getScores(),
        List.of(new CpgrClosenessCentrality<>(graph)));
    assertScores(
        new HarmonicCentrality<>(graph).getScores(), List.of(new CpgrHarmonicCentrality<>(graph)));
    assertScores(
        new BetweennessCentrality<>(graph).getScores(),
        List.of(new CpgrBetweennessCentrality<>(graph)));
  }

  @Test
  void pathCountsBeyondADoubleStayRight() {
    Map<Integer, Double> scores =
        new CpgrBetweennessCentrality<>(Sketches.layers(330, 10, true)).getScores();

    assertThat(scores).hasSize(3300);
    scores.forEach((v, score) -> assertEquals(10.0 * (v / 10) * (329 - v / 10), score, 1e-4));
  }

  @Test
  void weightedPathCountsBeyondALongStayRight() {
    var graph = new AsWeightedGraph<>(Sketches.layers(68, 2, true), edge -> 2.0, false, false);

    assertThat(new CpgrBetweennessCentrality<>(graph).getVertexScore(60))
        .isCloseTo(2.0 * 30 * 37, within(1e-6));
    assertThat(
            new CpgrBetweennessCentrality<>(
                    graph, false, OverflowStrategy.THROW_EXCEPTION_ON_OVERFLOW)
                .getVertexScore(60))
        .isCloseTo(2.0 * 30 * 37, within(1e-6));
    Graph<Integer, DefaultEdge> deep =
        new AsWeightedGraph<>(Sketches.layers(330, 10, true), edge -> 0.1, false, false);
    assertThat(new CpgrBetweennessCentrality<>(deep).getVertexScore(2000))
        .isCloseTo(10.0 * 200 * 129, within(1e-4));
  }

  @Test
  void normalisingDoesNotWrapOnLargeGraphs() {
    int n = 46_400;
    Graph<Integer, DefaultEdge> graph = Sketches.isolated(n, false);
    graph.addEdge(0, 1);
    graph.addEdge(1, 2);

    assertThat(new CpgrBetweennessCentrality<>(graph, true).getVertexScore(1))
        .isCloseTo(1 / ((n - 1.0) * (n - 2.0)), within(1e-20));
    assertThat(new CpgrHarmonicCentrality<>(graph).getVertexScore(1))
        .isCloseTo(2 / (n - 1.0), within(1e-15));
  }

  @Test
  void parallelEdgesAreDistinctPaths() {
    assertScores(
        Map.of("s", 0.0, "a", 2 / 3.0, "b", 1 / 3.0, "t", 0.0),
        List.of(new CpgrBetweennessCentrality<>(Sketches.directed("s-a s-a s-b a-t b-t"))));
  }

  @Test
  void aDisconnectedGraphHasNoClosenessButHarmonicScores() {
    Graph<String, DefaultEdge> graph = Sketches.undirected("1-2 3-4 3-5");

    assertThat(new CpgrClosenessCentrality<>(graph).getScores().values()).containsOnly(0.0);
    assertThat(new CpgrHarmonicCentrality<>(graph).getScores().values())
        .containsExactly(.25, .25, .5, .375, .375);
  }

  @Test
  void pageRankSumsToOneDespiteALoop() {
    Map<String, Double> scores = new CpgrPageRank<>(Sketches.undirected("0-1 1-2 2-2")).getScores();

    assertThat(scores.values().stream().mapToDouble(x -> x).sum()).isCloseTo(1, within(1e-12));
  }

  /** Plain searches give way to the batched kernels above 64 vertices. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 30, 64, 65, 140})
  void scoresEqualJGraphTOnBothSidesOfTheSmallGraphLimit(int n) {
    Random random = new Random(n);
    for (int round = 0; round < 6; round++) {
      var graph = Rings.withChords(n, n / 2, false, random);
      graph.removeEdge(graph.edgeSet().iterator().next());
      if (round % 3 > 0) {
        // Tenths make paths that tie in truth but not in doubles.
        double unit = round % 3 == 1 ? 1 : 0.1;
        graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, unit * (1 + random.nextInt(3))));
      }
      assertScores(
          new BetweennessCentrality<>(graph).getScores(),
          List.of(new CpgrBetweennessCentrality<>(graph)));
      assertScores(
          new ClosenessCentrality<>(graph, true, false).getScores(),
          List.of(new CpgrClosenessCentrality<>(graph, true, false)));
      assertScores(
          new HarmonicCentrality<>(graph).getScores(),
          List.of(new CpgrHarmonicCentrality<>(graph)));
    }
  }

  @Test
  void aWeightThatVanishesInASumStillCountsOnAnAcyclicGraph() {
    // The vertex 2 is queued first, and the paths 0-2-3 and 0-1-2-3 tie.
    var graph = arcs(0, 2, 1, 0, 1, 1, 1, 2, 1e-30, 2, 3, 1e-30);

    assertThat(new CpgrBetweennessCentrality<>(graph).getVertexScore(1)).isEqualTo(1);
  }

  /** Returns the directed graph of some triples of a tail, a head and a weight. */
  private static Graph<Integer, DefaultWeightedEdge> arcs(double... triples) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < triples.length; i += 3) {
      Graphs.addEdgeWithVertices(graph, (int) triples[i], (int) triples[i + 1], triples[i + 2]);
    }
    return graph;
  }

  /** Both read the graph at the first query, and after that only ask it whether it has a vertex. */
  @Property(seed = "14", tries = 80)
  void aKeptInstanceAnswersAsJGraphTsDoesBetweenEdits(
      @ForAll long seed, @ForAll @IntRange(max = 3) int measure) {
    Random random = new Random(seed);
    var graph = asArcs(Rings.withChords(8, 8, true, random));
    List<VertexScoringAlgorithm<Integer, Double>> pair =
        switch (measure) {
          case 0 ->
              List.of(new BetweennessCentrality<>(graph), new CpgrBetweennessCentrality<>(graph));
          case 1 -> List.of(new ClosenessCentrality<>(graph), new CpgrClosenessCentrality<>(graph));
          case 2 -> List.of(new HarmonicCentrality<>(graph), new CpgrHarmonicCentrality<>(graph));
          default -> List.of(new PageRank<>(graph), new CpgrPageRank<>(graph));
        };
    for (int step = 0; step < 30; step++) {
      int vertex = random.nextInt(14);
      switch (random.nextInt(4)) {
        case 0 -> Graphs.addEdgeWithVertices(graph, vertex, random.nextInt(14), 2);
        case 1 -> graph.removeVertex(vertex);
        default -> {
          Object expected = answer(pair.get(0)::getVertexScore, vertex);
          Object actual = answer(pair.get(1)::getVertexScore, vertex);
          if (expected instanceof Double score && actual instanceof Double ours) {
            assertEquals(score, ours, 1e-12);
          } else {
            assertEquals(expected, actual);
          }
        }
      }
    }
  }

  private static Object answer(Function<Integer, Double> scores, int vertex) {
    try {
      Double score = scores.apply(vertex);
      return score == null ? "no score" : score;
    } catch (IllegalArgumentException e) {
      return "no such vertex";
    }
  }

  @Test
  void aRestructuredGraphKeepsItsVertices() {
    var graph = arcs(0, 1, 1, 1, 2, 1);
    var scores = new CpgrBetweennessCentrality<>(Cpgr.restructure(graph));
    graph.removeVertex(1);
    graph.addVertex(3);

    assertThat(scores.getVertexScore(1)).isEqualTo(1);
    assertThatIllegalArgumentException().isThrownBy(() -> scores.getVertexScore(3));
  }

  @Test
  void aQueryThatFailedSeesTheMendedGraph() {
    var graph = arcs(0, 1, 2, 1, 0, -3);
    var closeness = new CpgrClosenessCentrality<>(graph);

    assertThatThrownBy(closeness::getScores).isInstanceOf(NegativeCycleDetectedException.class);
    graph.setEdgeWeight(graph.getEdge(1, 0), 4);
    assertThat(closeness.getScores()).isEqualTo(Map.of(0, 0.5, 1, 0.25));
  }

  @Test
  void aDerivedInstanceReadsTheGraphAtItsOwnFirstQuery() {
    var graph = arcs(0, 1, 1, 1, 0, 1);
    var closeness = new CpgrClosenessCentrality<>(graph);
    var harmonic = new CpgrHarmonicCentrality<>(graph);
    var betweenness = new CpgrBetweennessCentrality<>(graph);
    var pageRank = new CpgrPageRank<>(graph);
    List.<VertexScoringAlgorithm<Integer, Double>>of(closeness, harmonic, betweenness, pageRank)
        .forEach(VertexScoringAlgorithm::getScores);
    graph.addVertex(2);

    assertThat(closeness.withinReach().getScores()).hasSize(3);
    assertThat(harmonic.withError(0.1).getScores()).hasSize(3);
    assertThat(betweenness.withError(0.1).getScores()).hasSize(3);
    assertThat(pageRank.converged().getScores()).hasSize(3);
  }

  /** Only the proportions among the arcs out of one vertex matter. */
  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e-310, 1e-290, 1e300, Double.MAX_VALUE / 4})
  void pageRankIsTheSameForWeightsOfAnySize(double unit) {
    for (int everyNth : new int[] {1, 2}) {
      var plain = arcs(0, 40, 0);
      var extreme = arcs(0, 40, 0);
      for (int tail = 0; tail < 20; tail++) {
        for (int head = tail % 3; head < 30; head++) {
          double weight = 1 + head % 3;
          Graphs.addEdgeWithVertices(plain, tail, head, weight);
          Graphs.addEdgeWithVertices(
              extreme, tail, head, weight * (tail % everyNth == 0 ? unit : 1));
        }
      }
      var blocks = CpgrOptions.defaults().withMethod(RestructuringMethod.BLOCKS);

      assertScores(
          new PageRank<>(plain).getScores(),
          List.of(new CpgrPageRank<>(extreme), new CpgrPageRank<>(extreme).withOptions(blocks)));
    }
  }

  @Test
  void pageRankTakesExtremeWeightsOnAnUndirectedGraph() {
    var star = Sketches.undirected("a-b a-c a-d d-d");
    for (double weight : new double[] {1e-310, Double.MAX_VALUE}) {
      assertScores(
          new CpgrPageRank<>(star).getScores(),
          List.of(new CpgrPageRank<>(new AsWeightedGraph<>(star, edge -> weight, false, false))));
    }
  }

  @Test
  void badArgumentsAreRefused() {
    Graph<String, DefaultEdge> graph = Sketches.undirected("a-b");

    assertThatIllegalArgumentException().isThrownBy(() -> new CpgrPageRank<>(graph, 1.5));
    assertThatIllegalArgumentException().isThrownBy(() -> new CpgrPageRank<>(graph, 0.5, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new CpgrPageRank<>(graph, 0.5, 1, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrPageRank<>(graph).getVertexScore("ghost"))
        .withMessageContaining("ghost");
  }
}
