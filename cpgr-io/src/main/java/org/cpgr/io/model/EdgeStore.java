package org.cpgr.io.model;

import java.util.Arrays;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.EdgeBuffer.PairConsumer;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;

/**
 * Collects the entries of an adjacency matrix of unknown size. They start as a list, and move to
 * bits once millions of them, really read, take more room than bits would. Entries outside the
 * rectangle of bits go to the list again, so a sparse graph with a dense corner stays sparse.
 */
public final class EdgeStore {
  private static final int ENTRIES_BETWEEN_REVIEWS = 1 << 22;

  /** What the array of a row costs besides its words, in bits. */
  private static final int ROW_OVERHEAD = 192;

  private final int reviewInterval;
  private EdgeBuffer listed = new EdgeBuffer();
  private long[][] bitRows = new long[0][];
  private int bitColumns;
  private int lastRow;
  private int lastColumn;
  private int untilReview;
  private long entryCount;

  /** Creates an empty store. */
  public EdgeStore() {
    this(ENTRIES_BETWEEN_REVIEWS);
  }

  EdgeStore(int reviewInterval) {
    this.reviewInterval = reviewInterval;
    this.untilReview = reviewInterval;
  }

  /** Adds an entry. The columns of a bipartite graph count from 0, as its rows do. */
  public void add(int row, int column) {
    entryCount++;
    if (row < bitRows.length && column < bitColumns) {
      bitRows[row][column >>> 6] |= 1L << column;
      return;
    }
    listed.add(row, column);
    lastRow = Math.max(lastRow, row);
    lastColumn = Math.max(lastColumn, column);
    if (--untilReview == 0) {
      untilReview = reviewInterval;
      Parallel.checkInterrupt();
      if (BitMatrix.isSmallerThanLists(lastRow + 1L, lastColumn + ROW_OVERHEAD, entryCount)) {
        moveToBits();
      }
    }
  }

  /** Takes over a list of entries as the whole content of a store to which nothing is added. */
  static EdgeStore of(EdgeBuffer entries) {
    EdgeStore store = new EdgeStore();
    store.listed = entries;
    store.entryCount = entries.size();
    return store;
  }

  private void moveToBits() {
    int words = BitMatrix.wordsFor(lastColumn + 1);
    long newWords = (lastRow + 1L) * words - (long) bitRows.length * (bitColumns / Long.SIZE);
    Limits.requireHeap(Long.BYTES * newWords, "holding the edges as bits");
    long[][] rows = Arrays.copyOf(bitRows, lastRow + 1);
    bitRows = rows;
    bitColumns = words * Long.SIZE;
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] == null || rows[row].length < words) {
        rows[row] = rows[row] == null ? new long[words] : Arrays.copyOf(rows[row], words);
      }
    }
    listed.forEach((row, column) -> rows[row][column >>> 6] |= 1L << column);
    listed = new EdgeBuffer();
  }

  /** Returns the number of entries added, repeats included. */
  public long entryCount() {
    return entryCount;
  }

  /** Hands over each entry, perhaps without its repeats, and leaves the store empty. */
  public void drain(PairConsumer consumer) {
    drainBits(consumer);
    listed.forEach(consumer);
    listed = new EdgeBuffer();
  }

  private void drainBits(PairConsumer consumer) {
    int[] columns = new int[bitColumns];
    for (int row = 0; row < bitRows.length; row++) {
      Parallel.checkInterrupt();
      int count = BitMatrix.listBits(bitRows[row], 0, columns, 0);
      for (int i = 0; i < count; i++) {
        consumer.accept(row, columns[i]);
      }
    }
    bitRows = new long[0][];
  }

  /** Returns the graph of the entries without repeats, and leaves the store empty. */
  public HubGraph toGraph(Shape shape) {
    return toGraph(shape, shape.kind() == GraphKind.UNDIRECTED);
  }

  /** An undirected graph need not be {@code mirrored} if each edge was added from both ends. */
  HubGraph toGraph(Shape shape, boolean mirrored) {
    if (bitRows.length > 0) {
      long distinct = listed.size();
      for (long[] row : bitRows) {
        distinct += BitMatrix.cardinality(row);
      }
      if (BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), distinct)) {
        return toBits(shape, mirrored);
      }
      drainBits(listed::add);
    }
    if (shape.firstTarget() > 0) {
      listed.shiftTargets(shape.firstTarget());
    }
    HubGraph graph = listed.toGraph(shape, true, mirrored);
    listed = new EdgeBuffer();
    return graph;
  }

  private BitGraph toBits(Shape shape, boolean mirrored) {
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int row = 0; row < bitRows.length; row++) {
      matrix.orShifted(row, bitRows[row], 0);
    }
    bitRows = new long[0][];
    drain(matrix::set);
    if (mirrored) {
      BitMatrix mirror = matrix.transposed();
      for (int row = 0; row < mirror.rowCount(); row++) {
        matrix.orShifted(row, mirror.row(row), 0);
      }
    }
    return new BitGraph(shape, matrix);
  }
}
