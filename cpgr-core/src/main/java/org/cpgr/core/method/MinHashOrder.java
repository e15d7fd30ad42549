package org.cpgr.core.method;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.cpgr.core.internal.Adjacency;

/** Orders lists so that similar ones are mostly adjacent, in one pass over the arcs. */
public final class MinHashOrder {
  private MinHashOrder() {}

  /** Returns the nodes whose lists are not empty, ascending. */
  public static int[] given(Adjacency lists) {
    int[] rows = new int[lists.nodeCount() + 1];
    int count = 0;
    for (int node = 0; node < lists.nodeCount(); node++) {
      rows[count] = node;
      count += Integer.signum(lists.degree(node));
    }
    return Arrays.copyOf(rows, count);
  }

  /**
   * Sorts rows by two of their heads: those that two hash functions put first. Sorting by the heads
   * rather than by their hashes keeps whatever locality the numbering has.
   *
   * @param withSelf whether each row counts as its own head, so that a clique's rows are equal
   */
  public static int[] sort(Adjacency lists, int[] rows, boolean withSelf, long seed) {
    long salt = HashCommon.murmurHash3(seed + 1);
    int offset = (int) salt;
    int firstFactor = 0x9E3779B1;
    int secondFactor = 0x85EBCA6B;
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    int[] firstKey = new int[lists.nodeCount()];
    int[] secondKey = new int[lists.nodeCount()];
    int firstInverse = inverse(firstFactor);
    int secondInverse = inverse(secondFactor);
    for (int row : rows) {
      int start = withSelf ? row : heads[offsets[row]];
      int first = start * firstFactor + offset;
      int second = start * secondFactor + offset;
      for (int arc = offsets[row], end = offsets[row + 1]; arc < end; arc++) {
        first = Math.min(first, heads[arc] * firstFactor + offset);
        second = Math.min(second, heads[arc] * secondFactor + offset);
      }
      firstKey[row] = (first - offset) * firstInverse;
      secondKey[row] = (second - offset) * secondInverse;
    }
    return stableSort(stableSort(rows, secondKey), firstKey);
  }

  /** Returns the inverse of an odd number modulo 2^32, by Newton's iteration. */
  private static int inverse(int odd) {
    int inverse = odd;
    for (int goodBits = 3; goodBits < Integer.SIZE; goodBits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  private static int[] stableSort(int[] rows, int[] keyOfRow) {
    int[] next = new int[keyOfRow.length + 1];
    for (int row : rows) {
      next[keyOfRow[row] + 1]++;
    }
    int[] sorted = Adjacency.allocate(next);
    for (int row : rows) {
      sorted[next[keyOfRow[row]]++] = row;
    }
    return sorted;
  }
}
