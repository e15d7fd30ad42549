package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Function;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;

/**
 * A dense graph without hubs: bit (s, c) is the arc from s to {@code shape().firstTarget() + c}.
 */
public final class BitGraph extends StoredGraph {

  private final BitMatrix matrix;
  private final long arcCount;
  private final long loopCount;

  /** Takes over a matrix of sources by targets, which is symmetric if the shape is undirected. */
  public BitGraph(Shape shape, BitMatrix matrix) {
    super(shape);
    this.matrix = matrix;
    long arcs = 0;
    long loops = 0;
    for (int source = 0; source < matrix.rowCount(); source++) {
      arcs += BitMatrix.cardinality(matrix.row(source));
      if (shape().kind() != GraphKind.BIPARTITE && matrix.get(source, source)) {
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

  @Override
  public ListGraph lists() {
    int[] heads = Limits.newArcArray(arcCount);
    int[] offsets = new int[vertexCount() + 1];
    for (int v = 0; v < vertexCount(); v++) {
      offsets[v + 1] =
          v < matrix.rowCount()
              ? BitMatrix.listBits(matrix.row(v), shape().firstTarget(), heads, offsets[v])
              : offsets[v];
    }
    return ListGraph.withoutHubs(shape(), new Adjacency(offsets, heads));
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
    shape().checkVertex(vertex);
    return false;
  }

  @Override
  public int[] successors(int node) {
    return neighbors(node);
  }

  @Override
  public int[] neighbors(int vertex) {
    shape().checkVertex(vertex);
    if (vertex >= matrix.rowCount()) {
      return new int[0];
    }
    int[] heads = new int[BitMatrix.cardinality(matrix.row(vertex))];
    BitMatrix.listBits(matrix.row(vertex), shape().firstTarget(), heads, 0);
    return heads;
  }

  @Override
  public BitGraph bits() {
    return this;
  }

  @Override
  public <T> T byForm(Function<ListGraph, T> onLists, Function<BitGraph, T> onBits) {
    return onBits.apply(this);
  }

  @Override
  public boolean hasDirectLoop(int vertex) {
    return loopCount > 0 && matrix.get(vertex, vertex);
  }

  @Override
  public NeighborReader newNeighborReader() {
    return vertex -> IntArrayList.wrap(neighbors(vertex));
  }

  @Override
  public Discovery newDiscovery() {
    return this::discover;
  }

  private void discover(int vertex, long[] seen, IntArrayList found) {
    if (vertex >= matrix.rowCount()) {
      return;
    }
    long[] row = matrix.row(vertex);
    for (int i = 0, first = leftCount(); i < row.length; i++, first += Long.SIZE) {
      // The second word is shifted twice, because Java takes a shift by 64 as a shift by 0.
      long seenHere = seen[first >>> 6] >>> first | seen[(first >>> 6) + 1] << 1 << ~first;
      for (long fresh = row[i] & ~seenHere; fresh != 0; fresh &= fresh - 1) {
        int head = first + Long.numberOfTrailingZeros(fresh);
        seen[head >>> 6] |= 1L << head;
        found.add(head);
      }
    }
  }

  @Override
  public void checkLists() {
    // A matrix cannot point outside itself.
  }

  @Override
  public StoredGraph transpose() {
    return switch (kind()) {
      case UNDIRECTED -> this;
      case DIRECTED -> new BitGraph(shape(), matrix.transposed());
      case BIPARTITE ->
          fitsSquare() ? new BitGraph(shape().transposed(), rightToLeft()) : lists().transpose();
    };
  }

  /**
   * Returns whether a matrix over both sides is still smaller than lists. It is not if one side is
   * tiny.
   */
  private boolean fitsSquare() {
    return BitMatrix.isSmallerThanLists(vertexCount(), vertexCount(), 4 * arcCount);
  }

  /** Returns a matrix over both sides of a bipartite graph that has its arcs reversed. */
  private BitMatrix rightToLeft() {
    BitMatrix square = new BitMatrix(vertexCount(), vertexCount());
    BitMatrix columns = matrix.transposed();
    for (int column = 0; column < columns.rowCount(); column++) {
      square.orShifted(leftCount() + column, columns.row(column), 0);
    }
    return square;
  }

  @Override
  public StoredGraph expand() {
    return this;
  }

  @Override
  public boolean isWeighted() {
    return false;
  }

  @Override
  public BitGraph withoutWeights() {
    return this;
  }

  @Override
  public double[] successorWeights(int node) {
    return neighborWeights(node);
  }

  @Override
  public double[] neighborWeights(int vertex) {
    return Arrays.stream(neighbors(vertex)).mapToDouble(head -> 1).toArray();
  }
}
