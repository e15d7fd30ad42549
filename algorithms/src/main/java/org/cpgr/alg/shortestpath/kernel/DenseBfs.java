package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.storage.BitMatrix;

/**
 * Breadth-first search on a bit matrix, with each level held as a set of bits. One instance serves
 * one thread.
 *
 * <p>A level first removes the rows of the frontier from the set of uncovered vertices. In a dense
 * graph a few rows cover nearly all that can be covered. The few vertices left then test their own
 * columns against the frontier, as in a direction-optimising search. Each row or column costs n /
 * 64 operations.
 */
final class DenseBfs {
  private static final int ROWS_BETWEEN_COUNTS = 8;

  private final BitMatrix out;
  private final BitMatrix in;
  private final int leftCount;

  /**
   * The vertices that a level can hold: in a bipartite graph each side in turn, and otherwise all.
   */
  private final long[][] sides;

  private final long[] unseen;

  /** The unseen vertices of the next side that no row has covered yet. */
  private final long[] uncovered;

  private final long[] frontier;
  private int frontierSize;
  private int side;

  DenseBfs(BitMatrix out, BitMatrix in, int leftCount) {
    this.out = out;
    this.in = in;
    this.leftCount = leftCount;
    int vertices = out.rowCount();
    unseen = new long[BitMatrix.wordsFor(vertices)];
    uncovered = new long[unseen.length];
    frontier = new long[unseen.length];
    sides =
        new long[][] {range(0, leftCount == 0 ? vertices : leftCount), range(leftCount, vertices)};
  }

  private long[] range(int from, int to) {
    BitSet bits = new BitSet();
    bits.set(from, to);
    return Arrays.copyOf(bits.toLongArray(), unseen.length);
  }

  void start(int source) {
    Arrays.fill(unseen, -1L);
    Arrays.fill(frontier, 0);
    unseen[source >>> 6] ^= 1L << source;
    frontier[source >>> 6] = 1L << source;
    frontierSize = 1;
    side = source < leftCount ? 0 : 1;
  }

  long[] frontier() {
    return frontier;
  }

  int frontierSize() {
    return frontierSize;
  }

  /** Moves the frontier one level on, and returns whether it holds any vertex. */
  boolean advance() {
    side ^= 1;
    long[] nextSide = sides[side];
    for (int word = 0; word < unseen.length; word++) {
      uncovered[word] = unseen[word] & nextSide[word];
    }
    if (!coverByRows()) {
      coverByColumns();
    }
    for (int word = 0; word < unseen.length; word++) {
      frontier[word] = unseen[word] & nextSide[word] & ~uncovered[word];
      unseen[word] &= ~frontier[word];
    }
    frontierSize = BitMatrix.cardinality(frontier);
    return frontierSize > 0;
  }

  /**
   * Returns false if it stopped early, because rows covered little and fewer columns than rows
   * remain.
   */
  private boolean coverByRows() {
    int rowsDone = 0;
    int leftBefore = Integer.MAX_VALUE;
    for (int word = 0; word < frontier.length; word++) {
      for (long bits = frontier[word]; bits != 0; bits &= bits - 1) {
        if (rowsDone++ % ROWS_BETWEEN_COUNTS == 0) {
          int left = BitMatrix.cardinality(uncovered);
          boolean stalled = left == 0 || leftBefore - left < ROWS_BETWEEN_COUNTS;
          if (stalled && left <= frontierSize - rowsDone) {
            return false;
          }
          leftBefore = left;
        }
        long[] row = out.row(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
        for (int i = 0; i < row.length; i++) {
          uncovered[i] &= ~row[i];
        }
      }
    }
    return true;
  }

  private void coverByColumns() {
    for (int word = 0; word < uncovered.length; word++) {
      for (long bits = uncovered[word]; bits != 0; bits &= bits - 1) {
        if (meetsFrontier(in.row(word * Long.SIZE + Long.numberOfTrailingZeros(bits)))) {
          uncovered[word] ^= Long.lowestOneBit(bits);
        }
      }
    }
  }

  private boolean meetsFrontier(long[] column) {
    for (int i = 0; i < column.length; i++) {
      if ((column[i] & frontier[i]) != 0) {
        return true;
      }
    }
    return false;
  }
}
