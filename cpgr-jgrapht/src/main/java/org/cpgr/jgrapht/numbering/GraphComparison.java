package org.cpgr.jgrapht.numbering;

import java.util.Objects;
import java.util.Set;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.util.UnmodifiableUnionSet;

/**
 * Compares a JGraphT graph, which does not say when it changes, with what was read from it earlier.
 * Any number of threads may compare while none changes the graph.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class GraphComparison<V, E> {
  private final Graph<V, E> graph;
  private final VertexIndex<V> vertices;
  private final EdgeTable<E> edges;
  private final boolean comparesWeights;
  private final boolean knowsItsSize;

  /** Takes a graph and the vertices and edges that were read from it. */
  public GraphComparison(
      Graph<V, E> graph, VertexIndex<V> vertices, EdgeTable<E> edges, boolean comparesWeights) {
    this.graph = graph;
    this.vertices = vertices;
    this.edges = edges;
    this.comparesWeights = comparesWeights;
    this.knowsItsSize = knowsItsSize(graph);
  }

  /**
   * Returns whether a graph can count its vertices and edges in constant time. A mask or a union
   * cannot, and neither can a view of one, which is recognised by the class of its vertex set.
   */
  public static boolean knowsItsSize(Graph<?, ?> graph) {
    Set<?> vertices = graph.vertexSet();
    return !(vertices instanceof UnmodifiableUnionSet
        || vertices.getClass().getName().equals("org.jgrapht.graph.MaskVertexSet"));
  }

  /** Returns whether the graph is known to have another number of vertices or edges. O(1). */
  public boolean hasOtherSize() {
    return knowsItsSize
        && (graph.vertexSet().size() != vertices.size() || edgeCount() != edges.size());
  }

  /** Outside JGraphT's own stored graphs, asking for the edge set may build it. */
  private long edgeCount() {
    return graph instanceof AbstractBaseGraph
        ? graph.edgeSet().size()
        : graph.iterables().edgeCount();
  }

  /**
   * Returns whether the graph has the same edges in the same order, with the same ends and weights.
   * This is one pass over the edges, so it says nothing about which vertices have no edge.
   */
  public boolean hasSameEdges() {
    int number = 0;
    for (E edge : graph.iterables().edges()) {
      if (number % EdgeTable.EDGES_PER_TASK == 0) {
        Parallel.checkInterrupt();
      }
      if (number == edges.size()
          || !Objects.equals(edge, edges.edge(number))
          || !matches(
              edge,
              vertices.get(edges.source(number)),
              vertices.get(edges.target(number)),
              edges.weight(number))) {
        return false;
      }
      number++;
    }
    return number == edges.size();
  }

  /** Returns whether the graph has this edge, from one vertex to the other and with this weight. */
  public boolean hasEdge(E edge, V from, V to, double weight) {
    return graph.containsEdge(edge) && matches(edge, from, to, weight);
  }

  /** The ends count too, because an edge object may have been removed and added elsewhere. */
  @SuppressWarnings("ReferenceEquality")
  private boolean matches(E edge, V from, V to, double weight) {
    if (comparesWeights && graph.getEdgeWeight(edge) != weight) {
      return false;
    }
    V source = graph.getEdgeSource(edge);
    V target = graph.getEdgeTarget(edge);
    // Most graphs return the very objects, which spares a look into each vertex.
    if ((source == from && target == to)
        || (!edges.isDirected() && source == to && target == from)) {
      return true;
    }
    return (from.equals(source) && to.equals(target))
        || (!edges.isDirected() && from.equals(target) && to.equals(source));
  }
}
