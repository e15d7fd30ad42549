package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.core.RestructuringMethod;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.BetweennessCentrality.OverflowStrategy;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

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
    var options = specimen.star().options();
    specimen.requireCoverage(true);

    assertScores(
        new ClosenessCentrality<>(specimen.oracle(), incoming, normalize).getScores(),
        List.of(
            new CpgrClosenessCentrality<>(specimen.graph(), incoming, normalize)
                .withOptions(options),
            new CpgrClosenessCentrality<>(specimen.star(), incoming, normalize)));
    assertScores(
        new HarmonicCentrality<>(specimen.oracle(), incoming, normalize).getScores(),
        List.of(
            new CpgrHarmonicCentrality<>(specimen.graph(), incoming, normalize),
            new CpgrHarmonicCentrality<>(specimen.star(), incoming, normalize)));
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
            new CpgrBetweennessCentrality<>(specimen.star(), normalize)));
  }

  @Property(seed = "13", tries = 300)
  void pageRankEqualsJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);
    Graph<Integer, DefaultWeightedEdge> arcs = asArcs(specimen.oracle());

    assertScores(
        new PageRank<>(arcs).getScores(),
        List.of(new CpgrPageRank<>(specimen.graph()), new CpgrPageRank<>(specimen.star())));
    assertScores(
        new PageRank<>(arcs, 0.6, 3, 1e-12).getScores(),
        List.of(new CpgrPageRank<>(specimen.star(), 0.6, 3, 1e-12)));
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
