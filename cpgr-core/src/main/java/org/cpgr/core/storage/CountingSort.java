package org.cpgr.core.storage;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.util.Limits;

/** Sorts by small keys, stably and in linear time. */
public final class CountingSort {
  private CountingSort() {}

  /** Returns for each key below {@code keyCount} the items that have it, in the given order. */
  public static Adjacency group(int[] items, int[] keyOfItem, int keyCount) {
    int[] starts = new int[keyCount + 1];
    for (int item : items) {
      starts[keyOfItem[item] + 1]++;
    }
    int[] sorted = Adjacency.allocate(starts);
    int[] next = Arrays.copyOf(starts, keyCount);
    for (int item : items) {
      sorted[next[keyOfItem[item]]++] = item;
    }
    return new Adjacency(starts, sorted);
  }

  /** Returns for each key below {@code keyCount} the indexes that have it, ascending. */
  public static Adjacency group(int[] keys, int keyCount) {
    return group(indexes(keys.length), keys, keyCount);
  }

  /**
   * Returns {@code 0 .. count - 1} by ascending key. All keys of {@code count} or more are taken as
   * equal.
   */
  public static int[] ascending(int count, IntUnaryOperator keyOf) {
    int[] keys = new int[count];
    int largest = 0;
    for (int i = 0; i < count; i++) {
      keys[i] = Math.min(keyOf.applyAsInt(i), count);
      largest = Math.max(largest, keys[i]);
    }
    return group(keys, largest + 1).heads();
  }

  /** Returns {@code 0 .. count - 1}. */
  public static int[] indexes(int count) {
    int[] indexes = Limits.newArcArray(count);
    for (int i = 0; i < count; i++) {
      indexes[i] = i;
    }
    return indexes;
  }
}
