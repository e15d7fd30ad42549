package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.util.Limits;

/**
 * Sorts adjacency lists in place, which needs no second copy of the arcs and stays in the cache.
 * Short lists get an insertion sort and long ones a least-significant-digit radix sort. Neither
 * branches on the data, because on random heads a library sort spends most of its time on
 * mispredicted branches.
 */
public final class ListSorter {
  private static final int LONGEST_FOR_INSERTION = 40;
  private static final int DIGIT_BITS = 8;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private final int[] heads;

  /** The radix sort's arrays, which are allocated only when a long list needs them. */
  private int[] digitStarts = IntArrays.EMPTY_ARRAY;

  private int[] scratch = IntArrays.EMPTY_ARRAY;

  private ListSorter(int[] heads) {
    this.heads = heads;
  }

  /** Returns the lists in ascending order, without repeats if asked. Takes over their arrays. */
  static Adjacency sort(Adjacency lists, boolean dropRepeats) {
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    ListSorter sorter = new ListSorter(heads);
    int kept = 0;
    for (int node = 0; node < lists.nodeCount(); node++) {
      int start = offsets[node];
      int end = offsets[node + 1];
      sorter.sortRange(start, end);
      offsets[node] = kept;
      kept = dropRepeats ? moveDistinct(heads, start, end, kept) : end;
    }
    offsets[lists.nodeCount()] = kept;
    return new Adjacency(offsets, kept < heads.length ? Arrays.copyOf(heads, kept) : heads);
  }

  private void sortRange(int start, int end) {
    int ascendingEnd = start + 1;
    while (ascendingEnd < end && heads[ascendingEnd - 1] <= heads[ascendingEnd]) {
      ascendingEnd++;
    }
    if (end - start <= LONGEST_FOR_INSERTION) {
      insertionSort(heads, start, ascendingEnd, end);
    } else if (ascendingEnd < end) {
      radixSort(start, end - start);
    }
  }

  /** Sorts a short range of which the part before {@code ascendingEnd} is sorted already. */
  public static void insertionSort(int[] heads, int start, int ascendingEnd, int end) {
    for (int next = ascendingEnd; next < end; next++) {
      int carried = heads[next];
      for (int at = start; at < next; at++) {
        int head = heads[at];
        heads[at] = Math.min(head, carried);
        carried = Math.max(head, carried);
      }
      heads[next] = carried;
    }
  }

  private void radixSort(int start, int length) {
    if (scratch.length < length) {
      digitStarts = new int[DIGIT_MASK + 2];
      scratch = Limits.newArcArray(Math.min(heads.length, length + length / 4L));
    }
    int usedBits = 0;
    for (int i = 0; i < length; i++) {
      usedBits |= heads[start + i];
    }
    for (int shift = 0; shift < Integer.SIZE && usedBits >>> shift != 0; shift += DIGIT_BITS) {
      sortByDigit(start, length, shift);
    }
  }

  private void sortByDigit(int start, int length, int shift) {
    System.arraycopy(heads, start, scratch, 0, length);
    Arrays.fill(digitStarts, 0);
    for (int i = 0; i < length; i++) {
      digitStarts[((scratch[i] >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 0, sum = start; digit <= DIGIT_MASK; digit++) {
      sum += digitStarts[digit];
      digitStarts[digit] = sum;
    }
    for (int i = 0; i < length; i++) {
      heads[digitStarts[(scratch[i] >>> shift) & DIGIT_MASK]++] = scratch[i];
    }
  }

  /** Moves the distinct heads of a sorted range down to {@code to}, and returns their new end. */
  public static int moveDistinct(int[] heads, int start, int end, int to) {
    int kept = to;
    int previous = Integer.MIN_VALUE;
    for (int arc = start; arc < end; arc++) {
      if (heads[arc] != previous) {
        previous = heads[arc];
        heads[kept++] = previous;
      }
    }
    return kept;
  }
}
