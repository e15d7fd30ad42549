package org.cpgr.core.internal;

import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/** A dense graph without hubs: bit (s, c) is the arc from s to {@code shape.firstTarget() + c}. */
public final class BitGraph implements HubGraph {
  private final Shape shape;
  private final BitMatrix matrix;
  private final long arcCount;
  private final long loopCount;

  /** Takes over a matrix of sources by targets, which is symmetric if the shape is undirected. */
  public BitGraph(Shape shape, BitMatrix matrix) {
    this.shape = shape;
    this.matrix = matrix;
    long arcs = 0;
    long loops = 0;
    for (int source = 0; source < matrix.rowCount(); source++) {
      arcs += BitMatrix.cardinality(matrix.row(source));
      if (shape.kind() != GraphKind.BIPARTITE && matrix.get(source, source)) {
        loops++;
      }
    }
    this.arcCount = arcs;
    this.loopCount = loops;
  }

  /** Returns the matrix of sources by targets. */
  public BitMatrix matrix() {
    return matrix;
  }

  /** Returns the same graph as lists, or refuses if they cannot be held. */
  public ListGraph toLists() {
    int[] heads = Limits.newArcArray(arcCount);
    int[] offsets = new int[vertexCount() + 1];
    for (int v = 0; v < vertexCount(); v++) {
      offsets[v + 1] =
          v < matrix.rowCount()
              ? BitMatrix.listBits(matrix.row(v), shape.firstTarget(), heads, offsets[v])
              : offsets[v];
    }
    return ListGraph.withoutHubs(shape, new Adjacency(offsets, heads));
  }

  @Override
  public GraphKind kind() {
    return shape.kind();
  }

  @Override
  public int vertexCount() {
    return shape.vertexCount();
  }

  @Override
  public int leftCount() {
    return shape.leftCount();
  }

  @Override
  public int hubCount() {
    return 0;
  }

  @Override
  public long arcCount() {
    return arcCount;
  }

  @Override
  public long storedArcCount() {
    return arcCount;
  }

  @Override
  public long loopCount() {
    return loopCount;
  }

  @Override
  public boolean hasOverlaps() {
    return false;
  }

  @Override
  public boolean hasHelperLoop(int vertex) {
    shape.checkVertex(vertex);
    return false;
  }

  @Override
  public int[] successors(int node) {
    return neighbors(node);
  }

  @Override
  public int[] neighbors(int vertex) {
    shape.checkVertex(vertex);
    if (vertex >= matrix.rowCount()) {
      return new int[0];
    }
    int[] heads = new int[BitMatrix.cardinality(matrix.row(vertex))];
    BitMatrix.listBits(matrix.row(vertex), shape.firstTarget(), heads, 0);
    return heads;
  }

  @Override
  public HubGraph transpose() {
    return switch (kind()) {
      case UNDIRECTED -> this;
      case DIRECTED -> new BitGraph(shape, matrix.transposed());
      case BIPARTITE ->
          fitsSquare() ? new BitGraph(shape.transposed(), rightToLeft()) : toLists().transpose();
    };
  }

  /** Returns whether a matrix over both sides is still the smaller form; not if one is tiny. */
  boolean fitsSquare() {
    return BitMatrix.isSmallerThanLists(vertexCount(), vertexCount(), 4 * arcCount);
  }

  /** Returns a matrix over both sides of a bipartite graph that has its arcs reversed. */
  BitMatrix rightToLeft() {
    BitMatrix square = new BitMatrix(vertexCount(), vertexCount());
    BitMatrix columns = matrix.transposed();
    for (int column = 0; column < columns.rowCount(); column++) {
      square.orShifted(leftCount() + column, columns.row(column), 0);
    }
    return square;
  }

  @Override
  public HubGraph expand() {
    return this;
  }

  @Override
  public String toString() {
    return Graphs.describe(this);
  }
}
