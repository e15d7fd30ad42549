package org.cpgr.io.assembly;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.io.names.NameTable;

/**
 * Uses the names of an edge list as vertex numbers, as long as all names are small numbers. Looking
 * each up in a large table would cost a cache miss, more than parsing the line. At the end a
 * number's vertex is its rank in a set of bits, which stays in the cache.
 */
public final class NumericIds {
  private static final int NUMBER_BITS = 28;

  /**
   * Less than the interval of {@link EdgeStore}, so that ids are compact before it moves to bits.
   */
  private static final int EDGES_BETWEEN_REVIEWS = 1 << 21;

  private final NameTable sources;
  private final NameTable targets;
  private final PendingGraph pending;
  private final BitSet sourceNumbers = new BitSet();
  private final BitSet targetNumbers;
  private long edges;
  private boolean active = true;

  /** The two tables are empty, and the same unless the graph has two sides. */
  public NumericIds(NameTable sources, NameTable targets, PendingGraph pending) {
    this.sources = sources;
    this.targets = targets;
    this.pending = pending;
    this.targetNumbers = sources.equals(targets) ? sourceNumbers : new BitSet();
  }

  /**
   * Returns whether the next edge is to be added under these numbers. If not, the tables give the
   * vertices from now on. A negative end stands for a name that is no number.
   */
  public boolean accept(long source, long target) {
    if (active && ((source | target) >>> NUMBER_BITS != 0 || turnsOutDense())) {
      active = false;
      // The names keep the order in which they came.
      pending.renumber(sources::add, targets::add);
      sourceNumbers.stream().forEach(sources::add);
      targetNumbers.stream().forEach(targets::add);
    }
    if (active) {
      sourceNumbers.set((int) source);
      targetNumbers.set((int) target);
    }
    return active;
  }

  /** A dense graph is stored as bits, which needs compact ids. Its tables are small anyway. */
  private boolean turnsOutDense() {
    return ++edges % EDGES_BETWEEN_REVIEWS == 0
        && BitMatrix.isSmallerThanLists(
            sourceNumbers.cardinality(), targetNumbers.cardinality(), edges);
  }

  /** Gives the vertices their final numbers, at the end of the file. */
  public void finish() {
    if (active) {
      IntUnaryOperator sourceRanks = enter(sourceNumbers, sources);
      IntUnaryOperator targetRanks =
          sources.equals(targets) ? sourceRanks : enter(targetNumbers, targets);
      if (sourceNumbers.length() > sources.size() || targetNumbers.length() > targets.size()) {
        pending.renumber(sourceRanks, targetRanks);
      }
    }
  }

  /** Fills an empty table in ascending order, and returns the map from a number to its entry. */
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
