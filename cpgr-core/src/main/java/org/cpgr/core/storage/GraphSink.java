package org.cpgr.core.storage;

import org.jspecify.annotations.Nullable;

/**
 * Collects the arcs of a simple graph without hubs, as a bit matrix if that is the smaller form.
 */
public final class GraphSink {
  private final Shape shape;
  private final @Nullable BitMatrix matrix;
  private final EdgeBuffer pairs = new EdgeBuffer();

  /** Starts a graph of about this many arcs. An undirected edge must be added from both ends. */
  public GraphSink(Shape shape, long expectedArcs) {
    this.shape = shape;
    boolean dense =
        expectedArcs > 0
            && BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), expectedArcs);
    this.matrix = dense ? new BitMatrix(shape.sourceCount(), shape.targetCount()) : null;
  }

  /** Adds an arc. One that is added again counts once. */
  public void add(int source, int target) {
    if (matrix != null) {
      matrix.set(source, target - shape.firstTarget());
    } else {
      pairs.add(source, target);
    }
  }

  /** Returns the graph, which takes over the arcs. */
  public StoredGraph toGraph() {
    return matrix != null ? new BitGraph(shape, matrix) : pairs.toGraph(shape, true, false);
  }
}
