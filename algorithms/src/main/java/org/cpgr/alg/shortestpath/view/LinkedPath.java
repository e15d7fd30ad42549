package org.cpgr.alg.shortestpath.view;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
      if (!graph.stillHas(part.edge(), part.before.end, part.end, part.lastWeight)) {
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
      return toGraphPath(graph);
    }
  }

  /** Returns a new path with this weight. */
  GraphPath<V, E> toGraphPath(Graph<V, E> graph, double weight) {
    GraphWalk<V, E> walk = toGraphPath(graph);
    walk.setWeight(weight);
    return walk;
  }

  /** Returns a new path with the weight that it had. The caller may change its lists. */
  GraphWalk<V, E> toGraphPath(Graph<V, E> graph) {
    return Objects.requireNonNull(toGraphPathIfIntact(graph, null));
  }

  /** As {@link #toGraphPath}, but null unless it {@link #isIntact}. One pass does both. */
  @SuppressWarnings("unchecked") // The array never leaves the list that wraps it.
  @Nullable GraphWalk<V, E> toGraphPathIfIntact(
      Graph<V, E> graph, @Nullable GraphComparison<V, E> check) {
    double weight = 0;
    E[] edges = (E[]) new Object[length];
    LinkedPath<V, E> part = this;
    for (; part.before != null; part = part.before) {
      E edge = part.edge();
      if (check != null && !check.stillHas(edge, part.before.end, part.end, part.lastWeight)) {
        return null;
      }
      edges[part.length - 1] = edge;
      weight += part.lastWeight;
    }
    return new Walk<>(graph, part.end, this, ObjectArrayList.wrap(edges), weight);
  }

  /** A walk that lists its vertices only when asked, and then needs no help from the graph. */
  private static final class Walk<V, E> extends GraphWalk<V, E> {
    private static final long serialVersionUID = 1L;

    /** Both are null after deserialisation. */
    private final transient @Nullable LinkedPath<V, E> path;

    private transient @Nullable List<V> vertices;

    Walk(Graph<V, E> graph, V start, LinkedPath<V, E> path, List<E> edges, double weight) {
      super(graph, start, path.end, edges, weight);
      this.path = path;
      // GraphWalk prints its edges unless it has this list, and without an edge JGraphT's has it.
      vertexList = edges.isEmpty() ? getVertexList() : null;
    }

    @Override
    public synchronized List<V> getVertexList() {
      if (vertices == null && path != null) {
        vertices = new ArrayList<>(path.length + 1);
        for (LinkedPath<V, E> part = path; part != null; part = part.before) {
          vertices.add(part.end);
        }
        Collections.reverse(vertices);
      }
      return vertices != null ? vertices : super.getVertexList();
    }
  }
}
