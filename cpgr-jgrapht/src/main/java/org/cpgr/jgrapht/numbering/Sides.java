package org.cpgr.jgrapht.numbering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.Orientation;
import org.cpgr.core.storage.Shape;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a bipartite graph, numbered left side first, then right side, then those that are
 * on neither side. These last have no neighbours, and the kernels treat them as right vertices.
 *
 * @param <V> the vertex type
 */
public record Sides<V>(VertexIndex<V> vertices, int leftCount, int rightCount) {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int NEITHER = 2;

  /**
   * Numbers the vertices of a graph; within a side they keep the graph's order.
   *
   * @throws IllegalArgumentException if a vertex is on both sides, or a side has a non-vertex
   */
  public static <V> Sides<V> of(Iterable<V> all, Set<V> left, Set<V> right) {
    List<V> inGraphOrder = new ArrayList<>(left.size() + right.size());
    IntArrayList parts = new IntArrayList(left.size() + right.size());
    int[] counts = new int[NEITHER + 1];
    for (V vertex : all) {
      int part = left.contains(vertex) ? LEFT : right.contains(vertex) ? RIGHT : NEITHER;
      inGraphOrder.add(vertex);
      parts.add(part);
      counts[part]++;
    }
    int[] nextNumber = {0, counts[LEFT], counts[LEFT] + counts[RIGHT]};
    int[] graphOrder = new int[parts.size()];
    List<V> numbered = new ArrayList<>(inGraphOrder);
    for (int position = 0; position < graphOrder.length; position++) {
      graphOrder[position] = nextNumber[parts.getInt(position)]++;
      numbered.set(graphOrder[position], inGraphOrder.get(position));
    }
    VertexIndex<V> vertices = new VertexIndex<>(numbered, graphOrder);
    if (counts[LEFT] < left.size() || counts[RIGHT] < right.size()) {
      for (V vertex : numbered.subList(0, counts[LEFT])) {
        if (right.contains(vertex)) {
          throw new IllegalArgumentException("vertex " + vertex + " is on both sides");
        }
      }
      left.forEach(vertices::numberOf);
      right.forEach(vertices::numberOf);
    }
    return new Sides<>(vertices, counts[LEFT], counts[RIGHT]);
  }

  /** Throws an {@link IllegalArgumentException} unless the graph is undirected. */
  public static void requireUndirected(Graph<?, ?> graph) {
    if (!Objects.requireNonNull(graph, "graph").getType().isUndirected()) {
      throw new IllegalArgumentException(
          "the graph must be undirected; wrap it in an AsUndirectedGraph");
    }
  }

  /** Returns the shape of the bipartite graph over ints. */
  public Shape shape() {
    return Shape.bipartite(leftCount, vertices.size() - leftCount);
  }

  /** Returns whether the other has the same sides under the same numbers. */
  public boolean numbersLike(@Nullable Sides<V> other) {
    return equals(other)
        || (other != null
            && leftCount == other.leftCount
            && rightCount == other.rightCount
            && vertices.asList().equals(other.vertices.asList()));
  }

  /** Returns whether the vertex with this number is on the left side. */
  public boolean isLeft(int number) {
    return number < leftCount;
  }

  /** Returns whether the vertex with this number is on the right side. */
  public boolean isRight(int number) {
    return number >= leftCount && number < leftCount + rightCount;
  }

  /**
   * Returns an undirected G* as a bipartite one without loops, in which vertex v is {@code
   * newNumber[v]}, its number among the sides.
   *
   * @throws IllegalArgumentException if an edge other than a loop does not join the sides
   */
  public HubGraph orient(HubGraph graph, int[] newNumber) {
    return Orientation.bySides(graph, newNumber, leftCount, rightCount, this::checkEdge);
  }

  /** Throws an {@link IllegalArgumentException} unless one is on the left and one on the right. */
  public void checkEdge(int u, int v) {
    int low = Math.min(u, v);
    int high = Math.max(u, v);
    if (!isLeft(low) || !isRight(high)) {
      String fault =
          isLeft(high) || isRight(high)
              ? "both are on the " + (isLeft(high) ? "left" : "right") + " side"
              : vertices.get(high) + " is on neither side";
      throw new IllegalArgumentException(
          "an edge joins " + vertices.get(u) + " and " + vertices.get(v) + ", but " + fault);
    }
  }
}
