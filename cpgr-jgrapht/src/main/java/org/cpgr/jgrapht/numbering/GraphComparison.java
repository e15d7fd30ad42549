package org.cpgr.jgrapht.numbering;

import java.util.Objects;
import java.util.Set;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.util.UnmodifiableUnionSet;
import org.jspecify.annotations.Nullable;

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
  private final boolean isStoredByJgrapht;
  private final boolean isWeighted;

  /** The sets of one of JGraphT's own stored graphs, which follow it. Otherwise null. */
  private final @Nullable Set<V> liveVertices;

  private final @Nullable Set<E> liveEdges;

  /** Takes a graph and the vertices and edges that were read from it. */
  public GraphComparison(
      Graph<V, E> graph, VertexIndex<V> vertices, EdgeTable<E> edges, boolean comparesWeights) {
    this.graph = graph;
    this.vertices = vertices;
    this.edges = edges;
    this.comparesWeights = comparesWeights;
    this.knowsItsSize = knowsItsSize(graph);
    this.isStoredByJgrapht = EdgeTable.allowsConcurrentReads(graph);
    this.liveVertices = isStoredByJgrapht ? graph.vertexSet() : null;
    this.liveEdges = isStoredByJgrapht ? graph.edgeSet() : null;
    this.isWeighted = graph.getType().isWeighted();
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
    if (liveVertices != null && liveEdges != null) {
      return liveVertices.size() != vertices.size() || liveEdges.size() != edges.size();
    }
    return knowsItsSize
        && (graph.vertexSet().size() != vertices.size()
            || graph.iterables().edgeCount() != edges.size());
  }

  /**
   * Returns whether the graph has the same edges in the same order, with the same ends and weights.
   * This is one pass over the edges, so it says nothing about which vertices have no edge.
   */
  public boolean hasSameEdges() {
    Parallel.checkInterrupt();
    int count = edges.size();
    int number = 0;
    for (E edge : graph.iterables().edges()) {
      if (number == count || !isSameEdge(edge, number) || !weighs(edge, edges.weight(number))) {
        return false;
      }
      number++;
    }
    return number == count;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isSameEdge(E edge, int number) {
    return hasFixedEnds(edge)
        ? edge == edges.edge(number)
        : edge.equals(edges.edge(number))
            && joins(edge, vertices.get(edges.source(number)), vertices.get(edges.target(number)));
  }

  /** Returns whether the graph still has an edge that led from one vertex to the other. */
  public boolean stillHas(E edge, V from, V to, double weight) {
    return graph.containsEdge(edge)
        && weighs(edge, weight)
        && (hasFixedEnds(edge) || joins(edge, from, to));
  }

  /**
   * JGraphT's own graphs store the ends of its default edges in the edge, and refuse to give it
   * others. Any other edge object may have been removed and added elsewhere.
   */
  private boolean hasFixedEnds(E edge) {
    return isStoredByJgrapht
        && (isWeighted ? edge instanceof DefaultWeightedEdge : edge instanceof DefaultEdge);
  }

  private boolean weighs(E edge, double weight) {
    return !comparesWeights || graph.getEdgeWeight(edge) == weight;
  }

  private boolean joins(E edge, V from, V to) {
    V source = graph.getEdgeSource(edge);
    V target = graph.getEdgeTarget(edge);
    return (Objects.equals(from, source) && Objects.equals(to, target))
        || (!edges.isDirected() && Objects.equals(from, target) && Objects.equals(to, source));
  }
}
