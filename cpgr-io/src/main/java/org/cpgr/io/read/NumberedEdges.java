package org.cpgr.io.read;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;

/**
 * Holds back the edges of a list for as long as all its names are small numbers. Looking each up in
 * a large table would cost a cache miss, more than parsing the line. At the end a number's vertex
 * is its rank in a set of bits, which stays in the cache.
 */
final class NumberedEdges {
  private static final int NUMBER_BITS = 28;
  private static final int EDGES_BETWEEN_REVIEWS = 1 << 22;

  private final NameTable sources;
  private final NameTable targets;
  private final Draft draft;
  private final BitSet sourceNumbers = new BitSet();
  private final BitSet targetNumbers;
  private EdgeBuffer held = new EdgeBuffer();
  private int untilReview = EDGES_BETWEEN_REVIEWS;
  private boolean holding = true;

  /** The two tables are the same unless the graph has two sides. */
  NumberedEdges(NameTable sources, NameTable targets, Draft draft) {
    this.sources = sources;
    this.targets = targets;
    this.draft = draft;
    this.targetNumbers = sources.equals(targets) ? sourceNumbers : new BitSet();
  }

  /** Takes an edge, unless an end is negative or too large, or the holding has ended. */
  boolean offer(long source, long target) {
    if (!holding || (source | target) >>> NUMBER_BITS != 0) {
      return false;
    }
    sourceNumbers.set((int) source);
    targetNumbers.set((int) target);
    held.add((int) source, (int) target);
    if (--untilReview == 0) {
      untilReview = EDGES_BETWEEN_REVIEWS;
      // A dense graph must not pile up as a list, and its tables are small anyway.
      int rows = sourceNumbers.cardinality();
      if (BitMatrix.isSmallerThanLists(rows, targetNumbers.cardinality(), held.size())) {
        release();
      }
    }
    return true;
  }

  /** Ends the holding before another use of the tables, so that names keep their order. */
  void release() {
    if (holding) {
      holding = false;
      held.forEach((source, target) -> draft.add(sources.add(source), targets.add(target)));
      held = new EdgeBuffer();
    }
  }

  /** Ends the holding at the end of the file. */
  void finish() {
    if (holding) {
      IntUnaryOperator sourceRanks = enter(sourceNumbers, sources);
      held.renumber(
          sourceRanks, sources.equals(targets) ? sourceRanks : enter(targetNumbers, targets));
      draft.setEdges(held);
    }
  }

  /** Fills an empty table in ascending order, and returns the way from a number to its entry. */
  private static IntUnaryOperator enter(BitSet numbers, NameTable table) {
    numbers.stream().forEach(table::add);
    long[] words = numbers.toLongArray();
    int[] before = new int[words.length];
    for (int i = 1; i < words.length; i++) {
      before[i] = before[i - 1] + Long.bitCount(words[i - 1]);
    }
    return number -> before[number >>> 6] + Long.bitCount(words[number >>> 6] & ~(-1L << number));
  }
}
