package org.cpgr.io.assembly;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.EdgeBuffer.PairConsumer;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * Collects the entries of an adjacency matrix of unknown size. They start as a list. Once millions
 * have been read and they take more room than a bit matrix would, they move to one. Later entries
 * outside that matrix go to the list again, so a sparse graph with a dense corner stays sparse.
 * Entries with weights never move.
 */
final class EdgeStore {
  private static final int ENTRIES_BETWEEN_REVIEWS = 1 << 22;

  /** The bits that the array of a row takes besides its words. */
  private static final int ROW_OVERHEAD = 192;

  private final int reviewInterval;
  private WeightedEdgeBuffer listed = new WeightedEdgeBuffer();
  private long[][] bitRows = new long[0][];
  private int bitColumns;
  private int lastRow;
  private int lastColumn;
  private int untilReview;
  private long entryCount;

  EdgeStore() {
    this(ENTRIES_BETWEEN_REVIEWS);
  }

  EdgeStore(int reviewInterval) {
    this.reviewInterval = reviewInterval;
    this.untilReview = reviewInterval;
  }

  /** Adds an entry. The columns of a bipartite graph count from 0, as its rows do. */
  void add(int row, int column) {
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

  /** Returns a store with these entries under new numbers, which may be this one. */
  EdgeStore renumbered(IntUnaryOperator rows, IntUnaryOperator columns) {
    if (bitRows.length > 0) {
      EdgeStore other = new EdgeStore(reviewInterval);
      drain((row, column) -> other.add(rows.applyAsInt(row), columns.applyAsInt(column)));
      other.entryCount = entryCount;
      return other;
    }
    lastRow = 0;
    lastColumn = 0;
    listed
        .pairs()
        .renumber(
            row -> {
              int renumbered = rows.applyAsInt(row);
              lastRow = Math.max(lastRow, renumbered);
              return renumbered;
            },
            column -> {
              int renumbered = columns.applyAsInt(column);
              lastColumn = Math.max(lastColumn, renumbered);
              return renumbered;
            });
    return this;
  }

  /** Moves the entries to another store, if asked each with its mirror image. */
  void moveTo(EdgeStore other, boolean mirrored) {
    WeightedEdgeBuffer entries = listed;
    int[] next = {0};
    drain(
        (row, column) -> {
          double weight = entries.weight(next[0]++);
          other.add(row, column, weight, entries.isWeighted());
          if (mirrored && row != column) {
            other.add(column, row, weight, entries.isWeighted());
          }
        });
  }

  /** Adds an entry, with its weight only if the graph is to have weights. */
  void add(int row, int column, double weight, boolean weighted) {
    if (weighted) {
      entryCount++;
      listed.add(row, column, weight);
    } else {
      add(row, column);
    }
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
    listed.pairs().forEach((row, column) -> rows[row][column >>> 6] |= 1L << column);
    listed = new WeightedEdgeBuffer();
  }

  /** Returns the number of entries added, repeats included. */
  long entryCount() {
    return entryCount;
  }

  /** Hands over each entry, perhaps without its repeats, and leaves the store empty. */
  private void drain(PairConsumer consumer) {
    drainBits(consumer);
    listed.pairs().forEach(consumer);
    listed = new WeightedEdgeBuffer();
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

  /**
   * Returns the graph of the entries without repeats, and leaves the store empty.
   *
   * @param mirrored whether each entry also stands for its reverse arc
   * @param merge gives the weight of a repeated entry
   */
  HubGraph toGraph(Shape shape, boolean mirrored, boolean weighted, DoubleBinaryOperator merge) {
    if (weighted) {
      listed.requireWeights();
    } else if (bitRows.length > 0) {
      long distinct = listed.pairs().size();
      for (long[] row : bitRows) {
        distinct += BitMatrix.cardinality(row);
      }
      if (BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), distinct)) {
        return toBits(shape, mirrored);
      }
      drainBits(listed::add);
    }

    if (shape.firstTarget() > 0) {
      listed.pairs().shiftTargets(shape.firstTarget());
    }
    HubGraph graph = listed.toGraph(shape, merge, mirrored);
    listed = new WeightedEdgeBuffer();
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
