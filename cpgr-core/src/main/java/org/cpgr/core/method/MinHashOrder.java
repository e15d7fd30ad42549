package org.cpgr.core.method;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;

/**
 * Orders lists so that similar ones are mostly adjacent, by MinHash (Broder). Under a random order
 * of the nodes, two lists have the same first head with a probability equal to their Jaccard
 * similarity, and likewise the same last head. The lists are sorted by those two heads, and then by
 * length.
 */
public final class MinHashOrder {
  private static final int FACTOR = 0x9E3779B1;

  /** The inverse of {@link #FACTOR} modulo 2^32, which turns a hash back into its head. */
  private static final int INVERSE = 0x0E8B2F51;

  private MinHashOrder() {}

  /** Returns the nodes whose lists are not empty, ascending. */
  public static int[] given(Adjacency lists) {
    int[] offsets = lists.offsets();
    int[] rows = new int[offsets.length];
    int count = 0;
    for (int node = 0; node + 1 < offsets.length; node++) {
      rows[count] = node;
      count += (offsets[node] - offsets[node + 1]) >>> 31;
    }
    return Arrays.copyOf(rows, count);
  }

  /**
   * Sorts ascending lists by their two ends, without reading the rest. The numbering of the nodes
   * serves as the random order, which works well unless nearly all rows have the same ends.
   *
   * @param withSelf whether each row counts as its own head, so that a clique's rows are equal
   */
  public static int[] byEnds(Adjacency lists, int[] rows, boolean withSelf) {
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    int[] lowest = new int[lists.nodeCount()];
    int[] highest = new int[lowest.length];
    for (int row : rows) {
      int first = heads[offsets[row]];
      int last = heads[offsets[row + 1] - 1];
      lowest[row] = withSelf ? Math.min(row, first) : first;
      highest[row] = withSelf ? Math.max(row, last) : last;
    }
    return sort(lists, rows, highest, lowest);
  }

  /**
   * Sorts any lists with a seeded hash, in one pass over the arcs. The keys are the heads rather
   * than their hashes, which keeps whatever locality the numbering has.
   */
  public static int[] byHash(Adjacency lists, int[] rows, boolean withSelf, long seed) {
    int salt = Long.hashCode(seed * 0xD1342543DE82EF95L);
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    int[] lowest = new int[lists.nodeCount()];
    int[] highest = new int[lowest.length];
    for (int row : rows) {
      int start = offsets[row];
      int extraHead = withSelf ? row : heads[start];
      long extremes = extremeHashes(heads, start, offsets[row + 1], extraHead, salt);
      lowest[row] = ((int) (extremes >> Integer.SIZE) - salt) * INVERSE;
      highest[row] = ((int) extremes - salt) * INVERSE;
    }
    return sort(lists, rows, lowest, highest);
  }

  /** Returns the least hash in the upper half of a word, and the greatest in the lower. */
  private static long extremeHashes(int[] heads, int start, int end, int extraHead, int salt) {
    int least = extraHead * FACTOR + salt;
    int greatest = least;
    for (int arc = start; arc < end; arc++) {
      int hash = heads[arc] * FACTOR + salt;
      least = Math.min(least, hash);
      greatest = Math.max(greatest, hash);
    }
    return (long) least << Integer.SIZE | Integer.toUnsignedLong(greatest);
  }

  private static int[] sort(Adjacency lists, int[] rows, int[] firstKey, int[] secondKey) {
    int[] length = new int[firstKey.length];
    for (int row : rows) {
      length[row] = Math.min(lists.degree(row), length.length - 1);
    }
    return stableSort(stableSort(stableSort(rows, length), secondKey), firstKey);
  }

  private static int[] stableSort(int[] rows, int[] keyOfRow) {
    return CountingSort.group(rows, keyOfRow, keyOfRow.length).heads();
  }
}
