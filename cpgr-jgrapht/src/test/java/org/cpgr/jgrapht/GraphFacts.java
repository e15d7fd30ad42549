package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/** Comparisons between JGraphT graphs that have different edge objects. */
final class GraphFacts {
  private GraphFacts() {}

  /** Returns the ends of each edge, sorted, and of an undirected edge in both orders. */
  static <V, E> List<String> arcsOf(Graph<V, E> graph) {
    List<String> arcs = new ArrayList<>();
    for (E edge : graph.edgeSet()) {
      arcs.add(graph.getEdgeSource(edge) + ">" + graph.getEdgeTarget(edge));
      if (graph.getType().isUndirected()) {
        arcs.add(graph.getEdgeTarget(edge) + ">" + graph.getEdgeSource(edge));
      }
    }
    return arcs.stream().sorted().toList();
  }

  /** Checks that a view answers as it should, and refuses changes. */
  static <V, E> void assertActsLikeItsCopy(Graph<V, E> view) {
    assertAnswersLikeItsCopy(view);
    assertThat(view.getType().isModifiable()).isFalse();
    assertThatThrownBy(view::addVertex).isInstanceOf(UnsupportedOperationException.class);
  }

  /** Checks each query of a graph against an ordinary one that holds the same edge objects. */
  static <V, E> void assertAnswersLikeItsCopy(Graph<V, E> view) {
    Graph<V, E> copy =
        (view.getType().isDirected()
                ? GraphTypeBuilder.<V, E>directed()
                : GraphTypeBuilder.<V, E>undirected())
            .allowingSelfLoops(view.getType().isAllowingSelfLoops())
            .allowingMultipleEdges(view.getType().isAllowingMultipleEdges())
            .buildGraph();
    view.vertexSet().forEach(copy::addVertex);
    for (E edge : view.edgeSet()) {
      assertThat(copy.addEdge(view.getEdgeSource(edge), view.getEdgeTarget(edge), edge)).isTrue();
      assertThat(view.containsEdge(edge)).isTrue();
    }
    assertThat(view.edgeSet().size()).isEqualTo(copy.edgeSet().size());
    assertThat(view.iterables().edgeCount()).isEqualTo(copy.edgeSet().size());
    for (V u : view.vertexSet()) {
      assertThat(queriesAt(view, u)).isEqualTo(queriesAt(copy, u));
    }
  }

  private static <V, E> List<Object> queriesAt(Graph<V, E> graph, V u) {
    List<Object> answers = new ArrayList<>();
    answers.add(List.of(graph.degreeOf(u), graph.inDegreeOf(u), graph.outDegreeOf(u)));
    answers.add(graph.edgesOf(u).size());
    answers.add(new HashSet<>(graph.edgesOf(u)));
    answers.add(new HashSet<>(graph.incomingEdgesOf(u)));
    answers.add(new HashSet<>(graph.outgoingEdgesOf(u)));
    Set<E> leaving = graph.outgoingEdgesOf(u);
    answers.add(graph.edgesOf(u).stream().filter(leaving::contains).count());
    for (V v : graph.vertexSet()) {
      answers.add(graph.getEdge(u, v));
      answers.add(new HashSet<>(graph.getAllEdges(u, v)));
    }
    return answers;
  }
}
