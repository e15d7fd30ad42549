package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways between files and JGraphT graphs. */
class JGraphTFilesTest {
  @TempDir Path folder;

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static Graph<Integer, DefaultWeightedEdge> biclique(boolean directed, boolean weighted) {
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    Graph<Integer, DefaultWeightedEdge> graph =
        type.allowingSelfLoops(true)
            .allowingMultipleEdges(true)
            .weighted(weighted)
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    range(0, 30).forEach(u -> range(30, 60).forEach(v -> Graphs.addEdgeWithVertices(graph, u, v)));
    return graph;
  }

  private NamedGraph stored(NamedGraph graph) throws IOException {
    Path file = folder.resolve("graph.cpgr");
    GraphFiles.write(graph, file);
    return GraphFiles.read(file).namedGraph();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aGraphComesBackWithHubsAndWeights(boolean directed, boolean weighted) throws IOException {
    Graph<Integer, DefaultWeightedEdge> graph = biclique(directed, weighted);
    graph.addEdge(7, 7);
    graph.addVertex(99);
    if (weighted) {
      graph.setEdgeWeight(3, 33, 0.1);
    }
    for (NamedGraph named :
        List.of(
            NamedGraph.of(graph, v -> "v" + v),
            NamedGraph.of(Cpgr.restructure(graph), v -> "v" + v),
            NamedGraph.of(CompactGraph.copyOf(graph), v -> "v" + v))) {
      CompactGraph<String> back = stored(named).toGraph();
      assertThat(back.getType().isDirected()).isEqualTo(directed);
      assertThat(back.getType().isWeighted()).isEqualTo(weighted);
      assertThat(back.vertexSet()).hasSize(61).contains("v99");
      assertThat(back.edgeSet()).hasSize(901);
      for (DefaultWeightedEdge edge : graph.edgeSet()) {
        String source = "v" + graph.getEdgeSource(edge);
        assertThat(back.getEdgeWeight(back.getEdge(source, "v" + graph.getEdgeTarget(edge))))
            .isEqualTo(graph.getEdgeWeight(edge));
      }
      assertThat(Cpgr.restructure(back).hubGraph().storedArcCount())
          .isLessThanOrEqualTo(named.graph().storedArcCount());
    }
    NamedGraph restructured = stored(NamedGraph.of(graph, Object::toString));
    assertThat(restructured.graph().storedArcCount()).isLessThan(200);
    assertThat(restructured.method()).isNotEqualTo(RestructuringMethod.NONE);
  }

  @Test
  void sidesAreStoredAndMayShareNames() throws IOException {
    var star =
        Cpgr.restructure(
            biclique(false, true), Set.copyOf(range(0, 30)), Set.copyOf(range(30, 60)));
    NamedGraph named = stored(NamedGraph.of(star, v -> "" + v % 30));
    assertThat(named.graph().kind()).isEqualTo(GraphKind.BIPARTITE);
    CompactGraph<String> back = named.toGraph();
    assertThat(back.containsEdge("right:4", "left:4")).isTrue();
    assertThat(back.containsEdge("left:3", "left:4")).isFalse();
    assertThat(back.getType().isWeighted()).isTrue();
  }

  @Test
  void groupsPassThroughAFileUnexpanded() throws IOException {
    var groups =
        GroupsBuilder.<Integer>undirected()
            .addClique(range(0, 60_000))
            .addClique(range(30_000, 90_000));
    CompactGraph<String> back = stored(NamedGraph.of(groups.build(), Object::toString)).toGraph();
    back.removeEdge("40000", "50000");
    CompactGraph<String> again = stored(NamedGraph.of(back, name -> name)).toGraph();
    assertThat(again.degreeOf("40000")).isEqualTo(89_998);
    assertThat(again.containsEdge("0", "89999")).isFalse();
  }

  @Test
  void aTableOpensWithItsWeights() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "from,to,weight\na,b,2.5\nb,c,4\n");
    CompactGraph<String> graph =
        GraphFiles.read(file, ReadOptions.defaults().withWeighted(true)).namedGraph().toGraph();
    assertThat(graph.vertexSet()).containsExactly("a", "b", "c");
    assertThat(graph.getEdgeWeight(graph.getEdge("a", "b"))).isEqualTo(2.5);
  }

  @Test
  void whatWouldBeLostIsRefused() throws IOException {
    Graph<Integer, DefaultWeightedEdge> graph = biclique(true, true);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedGraph.of(graph, v -> "" + v / 2))
        .withMessageContaining("two vertices are named");
    DefaultWeightedEdge parallel = graph.addEdge(1, 31);
    NamedGraph multigraph = stored(NamedGraph.of(graph, Object::toString));
    assertThat(multigraph.graph().edgeCount()).isEqualTo(901);
    assertThatIllegalArgumentException()
        .isThrownBy(multigraph::toGraph)
        .withMessageContaining("from 1 to 31");
    graph.setEdgeWeight(parallel, Double.POSITIVE_INFINITY);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NamedGraph.of(graph, Object::toString))
        .withMessageContaining("(1 : 31) weighs Infinity");
  }
}
