package org.cpgr.core.compact;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListSorter;
import org.cpgr.core.util.Limits;

/** A growable list of heads, with a weight beside each if the graph has weights. */
public final class HeadList {
  private static final double[] NO_WEIGHTS = {};
  private static final int LONGEST_FOR_INSERTION = 16;

  /** Heads whose average gap is at most this are sorted by way of a bit set. */
  private static final int WIDEST_GAP_FOR_BITS = 512;

  final boolean weighted;
  int[] heads;
  double[] weights;
  int size;

  HeadList(boolean weighted, int capacity) {
    this.weighted = weighted;
    heads = new int[capacity];
    weights = weighted ? new double[capacity] : NO_WEIGHTS;
  }

  /** Returns the number of heads. */
  public int size() {
    return size;
  }

  /** Returns the head at a place. */
  public int head(int place) {
    return heads[place];
  }

  /** Returns the weight at a place, or 0 if the list has no weights. */
  public double weight(int place) {
    return weighted ? weights[place] : 0;
  }

  void reserve(int more) {
    if (more > heads.length - size) {
      int capacity = Limits.checkArcs((long) size + more + size / 2);
      weights = weighted ? Arrays.copyOf(weights, capacity) : weights;
      heads = Arrays.copyOf(heads, capacity);
    }
  }

  void add(int head, double weight) {
    reserve(1);
    set(size++, head, weight);
  }

  void set(int place, int head, double weight) {
    heads[place] = head;
    if (weighted) {
      weights[place] = weight;
    }
  }

  /** Appends a range of arcs, each heavier by {@code before}. */
  void addAll(int[] someHeads, double[] theirWeights, int from, int count, double before) {
    reserve(count);
    System.arraycopy(someHeads, from, heads, size, count);
    for (int i = 0; weighted && i < count; i++) {
      weights[size + i] = before + theirWeights[from + i];
    }
    size += count;
  }

  /** Replaces the content by a copy of one node's list. */
  void load(Adjacency arcs, int node) {
    size = 0;
    addAll(
        arcs.heads(),
        weighted ? arcs.weights() : NO_WEIGHTS,
        arcs.offsets()[node],
        arcs.degree(node),
        0);
  }

  /** Puts the heads in ascending order, and keeps only the lightest of equal ones. */
  void sort() {
    int ascending = 1;
    while (ascending < size && heads[ascending - 1] < heads[ascending]) {
      ascending++;
    }
    if (ascending >= size) {
      return;
    }
    if (ascending > size / 2 && ascending > LONGEST_FOR_INSERTION) {
      mergeFrom(ascending);
      return;
    }
    if (weighted) {
      sortWithWeights();
      return;
    }
    // Hubs and vertices are sorted apart, since together they span too wide a range for a bit set.
    int hubs = 0;
    for (int i = 0; i < size; i++) {
      int head = heads[i];
      if (head < 0) {
        heads[i] = heads[hubs];
        heads[hubs++] = head;
      }
    }
    size = sortRange(hubs, size, sortRange(0, hubs, 0));
  }

  /**
   * Sorts the heads from a place on, and merges them into the ascending heads before it. This is
   * quick after a few changes to a long row.
   */
  private void mergeFrom(int place) {
    HeadList rest = new HeadList(weighted, size - place);
    rest.addAll(heads, weights, place, size - place, 0);
    rest.sort();
    int end = place + rest.size;
    int first = end;
    int left = place;
    for (int i = rest.size - 1; i >= 0; i--) {
      int head = rest.heads[i];
      for (; left > 0 && heads[left - 1] > head; left--) {
        set(--first, heads[left - 1], weight(left - 1));
      }
      boolean isRepeat = left > 0 && heads[left - 1] == head;
      double weight = isRepeat ? Math.min(weight(--left), rest.weight(i)) : rest.weight(i);
      set(--first, head, weight);
    }
    size = left;
    if (first == left) {
      size = end;
    } else {
      addAll(heads, weights, first, end - first, 0);
    }
  }

  /** Sorts a range, moves its distinct heads down to {@code to}, and returns their end. */
  private int sortRange(int from, int end, int to) {
    if (end - from <= LONGEST_FOR_INSERTION) {
      ListSorter.insertionSort(heads, from, from + 1, end);
      return ListSorter.moveDistinct(heads, from, end, to);
    }
    int least = heads[from];
    int greatest = least;
    for (int i = from; i < end; i++) {
      least = Math.min(least, heads[i]);
      greatest = Math.max(greatest, heads[i]);
    }
    if ((greatest - least) / WIDEST_GAP_FOR_BITS > end - from) {
      Arrays.sort(heads, from, end);
      return ListSorter.moveDistinct(heads, from, end, to);
    }
    long[] bits = new long[(greatest - least) / Long.SIZE + 1];
    for (int i = from; i < end; i++) {
      bits[(heads[i] - least) >>> 6] |= 1L << (heads[i] - least);
    }
    int next = to;
    for (int word = 0; word < bits.length; word++) {
      for (long left = bits[word]; left != 0; left &= left - 1) {
        heads[next++] = least + word * Long.SIZE + Long.numberOfTrailingZeros(left);
      }
    }
    return next;
  }

  private void sortWithWeights() {
    long[] headsAndPlaces = new long[size];
    Arrays.setAll(headsAndPlaces, place -> ((long) heads[place] << Integer.SIZE) | place);
    Arrays.sort(headsAndPlaces);
    double[] unsorted = Arrays.copyOf(weights, size);
    size = 0;
    for (long headAndPlace : headsAndPlaces) {
      int head = (int) (headAndPlace >> Integer.SIZE);
      double weight = unsorted[(int) headAndPlace];
      if (size > 0 && heads[size - 1] == head) {
        weights[size - 1] = Math.min(weights[size - 1], weight);
      } else {
        set(size++, head, weight);
      }
    }
  }
}
