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
 * The vertices of a bipartite graph, numbered left side first, then right side, then the strays
 * that are on neither. Strays have no neighbours, and pass for right vertices among the ints.
 *
 * @param <V> the vertex type
 */
public record Sides<V>(VertexIndex<V> vertices, int leftCount, int rightCount) {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int STRAY = 2;

  /**
   * Numbers the vertices of a graph; within a side they keep the graph's order.
   *
   * @throws IllegalArgumentException if a vertex is on both sides, or a side has a non-vertex
   */
  public static <V> Sides<V> of(Iterable<V> all, Set<V> left, Set<V> right) {
    List<List<V>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    IntArrayList partAt = new IntArrayList();
    for (V vertex : all) {
      boolean isLeft = left.contains(vertex);
      boolean isRight = right.contains(vertex);
      if (isLeft && isRight) {
        throw new IllegalArgumentException("vertex " + vertex + " is on both sides");
      }
      int part = isLeft ? LEFT : isRight ? RIGHT : STRAY;
      parts.get(part).add(vertex);
      partAt.add(part);
    }
    int leftCount = parts.get(LEFT).size();
    int rightCount = parts.get(RIGHT).size();
    int[] nextNumber = {0, leftCount, leftCount + rightCount};
    int[] graphOrder = new int[partAt.size()];
    for (int position = 0; position < graphOrder.length; position++) {
      graphOrder[position] = nextNumber[partAt.getInt(position)]++;
    }
    List<V> numbered = new ArrayList<>(graphOrder.length);
    parts.forEach(numbered::addAll);
    VertexIndex<V> vertices = new VertexIndex<>(numbered, graphOrder);
    if (leftCount < left.size() || rightCount < right.size()) {
      left.forEach(vertices::numberOf);
      right.forEach(vertices::numberOf);
    }
    return new Sides<>(vertices, leftCount, rightCount);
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
  public HubGraph orient(HubGraph star, int[] newNumber) {
    return Orientation.bySides(star, newNumber, leftCount, rightCount, this::checkEdge);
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
