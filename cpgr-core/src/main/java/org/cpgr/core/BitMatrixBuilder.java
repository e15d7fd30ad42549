package org.cpgr.core;

import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.Shape;

/**
 * Builds a dense {@link HubGraph} with one bit for each pair of vertices, so a billion pairs take
 * 128 MB. An edge added twice counts once. A builder builds one graph, which takes over its matrix.
 *
 * <pre>{@code
 * HubGraph g = BitMatrixBuilder.undirected(3).addEdge(0, 1).addEdge(1, 2).build();
 * }</pre>
 */
public final class BitMatrixBuilder {
  private final Shape shape;
  private final BitMatrix matrix;
  private boolean built;

  private BitMatrixBuilder(Shape shape) {
    this.shape = shape;
    this.matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
  }

  /** Starts a directed graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static BitMatrixBuilder directed(int vertexCount) {
    return new BitMatrixBuilder(Shape.directed(vertexCount));
  }

  /** Starts an undirected graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static BitMatrixBuilder undirected(int vertexCount) {
    return new BitMatrixBuilder(Shape.undirected(vertexCount));
  }

  /** Starts a bipartite graph whose right vertices are numbered from {@code leftCount}. */
  public static BitMatrixBuilder bipartite(int leftCount, int rightCount) {
    return new BitMatrixBuilder(Shape.bipartite(leftCount, rightCount));
  }

  /**
   * Adds an edge.
   *
   * @throws IllegalArgumentException if an end is no vertex, or is on the wrong side
   * @throws IllegalStateException after {@link #build}
   */
  public BitMatrixBuilder addEdge(int source, int target) {
    if (built) {
      throw new IllegalStateException("the graph is already built; start a new builder");
    }
    shape.checkEdge(source, target);
    matrix.set(source, target - shape.firstTarget());
    if (shape.kind() == GraphKind.UNDIRECTED) {
      matrix.set(target, source);
    }
    return this;
  }

  /** Returns the graph. */
  public HubGraph build() {
    built = true;
    return new BitGraph(shape, matrix);
  }
}
