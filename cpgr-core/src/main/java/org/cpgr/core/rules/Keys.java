package org.cpgr.core.rules;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.cpgr.core.storage.CountingSort;

/**
 * Columns of keys. A key is a number that stands for a value, so that equal values have equal keys.
 * A negative key is a missing value.
 */
public final class Keys {
  /** The key of a missing value. */
  public static final int MISSING = -1;

  private Keys() {}

  /**
   * Returns a key for the two keys of each row, which is missing if either is. The new keys count
   * from 0 in the order of the rows.
   */
  public static int[] combine(int[] first, int[] second) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int[] combined = new int[first.length];
    for (int row = 0; row < combined.length; row++) {
      long both = (long) first[row] << Integer.SIZE | second[row];
      combined[row] =
          both < 0 ? MISSING : numbers.computeIfAbsent(both, (long unused) -> numbers.size());
    }
    return combined;
  }

  /** Returns for each value the number of distinct smaller ones. NaN is a missing value. */
  public static int[] ranks(double[] values) {
    int[] order = CountingSort.indexes(values.length);
    DoubleArrays.radixSortIndirect(order, values, false);
    int[] ranks = new int[values.length];
    Arrays.fill(ranks, MISSING);
    int rank = -1;
    double previous = Double.NaN;
    for (int row : order) {
      if (!Double.isNaN(values[row])) {
        rank += values[row] == previous ? 0 : 1;
        ranks[row] = rank;
        previous = values[row];
      }
    }
    return ranks;
  }

  /** Returns one more than the greatest key. */
  public static int count(int[] keys) {
    return Arrays.stream(keys).max().orElse(MISSING) + 1;
  }
}
