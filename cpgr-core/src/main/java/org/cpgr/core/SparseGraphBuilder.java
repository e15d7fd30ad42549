package org.cpgr.core;

import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * Builds a {@link HubGraph} from single edges, in linear time and memory. For a graph that has more
 * than one pair in 32 as an edge, {@link BitMatrixBuilder} takes less memory.
 *
 * <pre>{@code
 * // Left vertices 0 and 1, right vertices 2, 3 and 4.
 * HubGraph g = SparseGraphBuilder.bipartite(2, 3).addEdge(0, 2).addEdge(1, 4).build();
 * }</pre>
 */
public final class SparseGraphBuilder {
  private final Shape shape;
  private final WeightedEdgeBuffer edges = new WeightedEdgeBuffer();
  private boolean mergeRepeats;

  private SparseGraphBuilder(Shape shape) {
    this.shape = shape;
  }

  /** Starts a directed graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static SparseGraphBuilder directed(int vertexCount) {
    return new SparseGraphBuilder(Shape.directed(vertexCount));
  }

  /** Starts an undirected graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static SparseGraphBuilder undirected(int vertexCount) {
    return new SparseGraphBuilder(Shape.undirected(vertexCount));
  }

  /** Starts a bipartite graph whose right vertices are numbered from {@code leftCount}. */
  public static SparseGraphBuilder bipartite(int leftCount, int rightCount) {
    return new SparseGraphBuilder(Shape.bipartite(leftCount, rightCount));
  }

  /**
   * Makes an edge that is added several times count once, at its least weight. By default repeats
   * are parallel.
   */
  public SparseGraphBuilder mergeRepeats() {
    mergeRepeats = true;
    return this;
  }

  /**
   * Adds an edge.
   *
   * @throws IllegalArgumentException if an end is no vertex, or is on the wrong side
   */
  public SparseGraphBuilder addEdge(int source, int target) {
    shape.checkEdge(source, target);
    edges.add(source, target);
    return this;
  }

  /**
   * Adds an edge with a weight, which makes the graph a weighted one. Edges that are added without
   * a weight weigh 1.
   *
   * @throws IllegalArgumentException if an end is no vertex or is on the wrong side, or the weight
   *     is not finite
   */
  public SparseGraphBuilder addEdge(int source, int target, double weight) {
    shape.checkEdge(source, target);
    edges.add(source, target, WeightedEdgeBuffer.checked(weight));
    return this;
  }

  /** Returns the graph of the edges added so far. */
  public HubGraph build() {
    return edges.toGraph(shape, mergeRepeats ? Math::min : null, shape.isUndirected());
  }
}
