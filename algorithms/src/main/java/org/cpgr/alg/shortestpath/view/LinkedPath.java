package org.cpgr.alg.shortestpath.view;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Objects;
import org.cpgr.jgrapht.numbering.GraphComparison;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * A path of the caller's own vertices and edges, held as its last edge and the path before that.
 * The paths of a tree share their beginnings. Immutable.
 *
 * <p>Weights are added from the end of the path, as in JGraphT's {@code GraphPath}s.
 */
final class LinkedPath<V, E> {
  final V end;
  private final @Nullable LinkedPath<V, E> before;
  private final @Nullable E lastEdge;

  /** The weight that the last edge had when the path was found. */
  final double lastWeight;

  private final int length;

  /** Creates the path that has no edge. */
  LinkedPath(V start) {
    end = start;
    before = null;
    lastEdge = null;
    lastWeight = 0;
    length = 0;
  }

  /** Creates the path that follows another one and then an edge to {@code end}. */
  LinkedPath(LinkedPath<V, E> before, E lastEdge, double lastWeight, V end) {
    this.end = end;
    this.before = before;
    this.lastEdge = lastEdge;
    this.lastWeight = lastWeight;
    this.length = before.length + 1;
  }

  private E edge() {
    return Objects.requireNonNull(lastEdge);
  }

  /** Returns the path without its last edge, or null if it has no edge. */
  @Nullable LinkedPath<V, E> before() {
    return before;
  }

  /** Returns the second vertex, or null if the path has no edge. */
  @Nullable V firstHop() {
    V hop = null;
    for (LinkedPath<V, E> part = this; part.before != null; part = part.before) {
      hop = part.end;
    }
    return hop;
  }

  /** Returns the last vertex but one, or null if the path has no edge. */
  @Nullable V lastHop() {
    return before == null ? null : before.end;
  }

  /** Returns the weight that the path had when it was found. */
  double weight() {
    double sum = 0;
    for (LinkedPath<V, E> part = this; part.before != null; part = part.before) {
      sum += part.lastWeight;
    }
    return sum;
  }

  /** Returns the weight that the edges have in the graph now. */
  double weightIn(Graph<V, E> graph) {
    double sum = 0;
    for (LinkedPath<V, E> part = this; part.before != null; part = part.before) {
      sum += graph.getEdgeWeight(part.edge());
    }
    return sum;
  }

  /** Returns whether the graph still has every edge of the path, as it was. */
  boolean isIntact(GraphComparison<V, E> graph) {
    for (LinkedPath<V, E> part = this; part.before != null; part = part.before) {
      if (!graph.hasEdge(part.edge(), part.before.end, part.end, part.lastWeight)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a path that was kept in a tree or a table. As in JGraphT, it has the edges that were
   * found and the weights that they have now. If the graph no longer knows one of the edges, the
   * path keeps the weight that it had.
   */
  GraphPath<V, E> toReweighedGraphPath(Graph<V, E> graph) {
    try {
      return toGraphPath(graph, weightIn(graph));
    } catch (IllegalArgumentException edgeIsGone) {
      return toGraphPath(graph, weight());
    }
  }

  /** Returns a new path, whose lists the caller may change. */
  @SuppressWarnings("unchecked") // The arrays never leave the lists that wrap them.
  GraphPath<V, E> toGraphPath(Graph<V, E> graph, double weight) {
    V[] vertices = (V[]) new Object[length + 1];
    E[] edges = (E[]) new Object[length];
    LinkedPath<V, E> part = this;
    for (int place = length; part.before != null; part = part.before) {
      vertices[place--] = part.end;
      edges[place] = part.edge();
    }
    vertices[0] = part.end;
    return new GraphWalk<>(
        graph, part.end, end, ObjectArrayList.wrap(vertices), ObjectArrayList.wrap(edges), weight);
  }
}
