package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.util.Limits;

/**
 * Sorted lists of heads, stored end to end in one array that only grows.
 *
 * <p>A list is identified by the index of the cell that holds its length. Its heads follow in
 * ascending order. The head that stands for a hub is the negated index of the hub's list, so the
 * hubs of a list come before its vertices. The cells before a hub's list summarize the vertices
 * that it leads to, by their range and a 64-bit Bloom filter, which lets a search skip most hubs.
 */
final class ListPool {
  /** The list without heads. */
  static final int EMPTY = 0;

  /** The cells that a hub takes before its list. */
  static final int HEADER = 6;

  /**
   * The cells of a hub's header, relative to its list. {@link #indexOf} and {@link #width} explain
   * the first two.
   */
  private static final int INDEX = -1;

  private static final int WIDTH = -2;
  private static final int LOWEST = -3;
  private static final int HIGHEST = -4;

  /** The Bloom filter: two cells, with one bit set for each vertex that the hub leads to. */
  private static final int SIGNATURE = -6;

  private static final int GOLDEN_RATIO = 0x9E3779B1;
  private static final int TREE_FANOUT = 4;

  final boolean weighted;
  int[] cells;
  double[] weights;
  private int used = 1;

  /** By index, the list of each hub. */
  private final IntArrayList hubs;

  /** The indexes of the hubs that {@link #split} made. */
  private final BitSet treeHubs;

  ListPool(boolean weighted, long capacity, int hubCapacity) {
    this.weighted = weighted;
    cells = Limits.newArcArray(capacity + used);
    weights = Limits.newWeightArray(weighted ? cells.length : 0);
    hubs = new IntArrayList(hubCapacity);
    treeHubs = new BitSet();
  }

  /** Shares the lists of another pool, of which only one may be added to from now on. */
  ListPool(ListPool other) {
    weighted = other.weighted;
    cells = other.cells;
    weights = other.weights;
    used = other.used;
    hubs = other.hubs.clone();
    treeHubs = (BitSet) other.treeHubs.clone();
  }

  int length(int list) {
    return cells[list];
  }

  /** Returns the cell after the last head of a list. */
  int end(int list) {
    return list + 1 + cells[list];
  }

  /** Returns the cell after the last hub of a list. */
  int endOfHubs(int list) {
    int at = list + 1;
    for (int end = end(list); at < end && cells[at] < 0; ) {
      at++;
    }
    return at;
  }

  boolean hasMoreHubsThan(int list, int count) {
    return cells[list] > count && cells[list + 1 + count] < 0;
  }

  /** Returns the number of hubs in a list, by binary search. */
  int hubCount(int list) {
    int firstVertex = Arrays.binarySearch(cells, list + 1, end(list), 0);
    return (firstVertex < 0 ? -1 - firstVertex : firstVertex) - list - 1;
  }

  double weight(int cell) {
    return weighted ? weights[cell] : 0;
  }

  int hubCount() {
    return hubs.size();
  }

  /** Returns the index of a hub, counted from 0 in the order of creation. */
  int indexOf(int hub) {
    return cells[INDEX - hub];
  }

  int hubAt(int index) {
    return -hubs.getInt(index);
  }

  /** Returns the number of paths from a head to vertices, capped at the largest int. */
  int width(int head) {
    return head < 0 ? cells[WIDTH - head] : 1;
  }

  /** Returns the indexes of the hubs, each after those that it points at. */
  int[] childrenFirst() {
    int[] order = new int[hubCount()];
    int nextTreeHub = 0;
    int nextOther = treeHubs.cardinality();
    for (int index = 0; index < order.length; index++) {
      order[treeHubs.get(index) ? nextTreeHub++ : nextOther++] = index;
    }
    return order;
  }

  /** Appends the heads of a list to another, each heavier by {@code before}. */
  void copy(int list, double before, HeadList into) {
    into.addAll(cells, weights, list + 1, cells[list], before);
  }

  /** Stores ascending heads, and returns their list. */
  int addList(HeadList sorted) {
    return sorted.size == 0 ? EMPTY : append(sorted, 0);
  }

  /** Stores ascending heads, and returns the head that stands for them all. */
  int addHub(HeadList sorted) {
    int list = append(sorted, HEADER);
    long width = 0;
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    cells[list + SIGNATURE] = 0;
    cells[list + SIGNATURE + 1] = 0;
    for (int i = 0; i < sorted.size; i++) {
      int head = sorted.heads[i];
      width += width(head);
      lowest = Math.min(lowest, head < 0 ? cells[LOWEST - head] : head);
      highest = Math.max(highest, head < 0 ? cells[HIGHEST - head] : head);
      if (head < 0) {
        cells[list + SIGNATURE] |= cells[SIGNATURE - head];
        cells[list + SIGNATURE + 1] |= cells[SIGNATURE + 1 - head];
      } else {
        cells[list + SIGNATURE + (hash(head) >>> 5)] |= 1 << hash(head);
      }
    }
    cells[list + INDEX] = hubs.size();
    cells[list + WIDTH] = (int) Math.min(width, Integer.MAX_VALUE);
    cells[list + LOWEST] = lowest;
    cells[list + HIGHEST] = highest;
    hubs.add(list);
    return -list;
  }

  private static int hash(int vertex) {
    return (vertex * GOLDEN_RATIO) >>> 26;
  }

  private int append(HeadList sorted, int header) {
    long needed = (long) used + header + 1 + sorted.size;
    if (needed > cells.length) {
      int capacity = (int) Math.min(Limits.MAX_ARRAY, Limits.checkArcs(needed) + used / 2L);
      weights = weighted ? Arrays.copyOf(weights, capacity) : weights;
      cells = Arrays.copyOf(cells, capacity);
    }
    int list = used + header;
    write(list, sorted);
    used = (int) needed;
    return list;
  }

  private void write(int list, HeadList sorted) {
    cells[list] = sorted.size;
    System.arraycopy(sorted.heads, 0, cells, list + 1, sorted.size);
    if (weighted) {
      System.arraycopy(sorted.weights, 0, weights, list + 1, sorted.size);
    }
  }

  /** Takes a head out of the list of a row, if it is there. */
  void remove(int list, int head) {
    int at = find(list, head);
    if (at < 0) {
      return;
    }
    System.arraycopy(cells, at + 1, cells, at, end(list) - at - 1);
    if (weighted) {
      System.arraycopy(weights, at + 1, weights, at, end(list) - at - 1);
    }
    cells[list]--;
  }

  /**
   * Puts a tree of small hubs between a hub and its vertices, if they are many. A row can then
   * reach all of them but one by a logarithmic number of arcs. G stays as it is.
   */
  void split(int hub) {
    int firstVertex = endOfHubs(-hub);
    if (end(-hub) - firstVertex <= 2 * TREE_FANOUT) {
      return;
    }
    HeadList level = new HeadList(weighted, 0);
    level.addAll(cells, weights, firstVertex, end(-hub) - firstVertex, 0);
    HeadList children = new HeadList(weighted, TREE_FANOUT);
    while (level.size > TREE_FANOUT) {
      int made = 0;
      for (int first = 0; first < level.size; first += TREE_FANOUT) {
        children.size = 0;
        int length = Math.min(TREE_FANOUT, level.size - first);
        children.addAll(level.heads, level.weights, first, length, 0);
        children.sort();
        level.set(made++, addHub(children), 0);
        treeHubs.set(hubCount() - 1);
      }
      level.size = made;
    }
    level.addAll(cells, weights, 1 - hub, firstVertex - 1 + hub, 0);
    level.sort();
    write(-hub, level);
  }

  /** Returns false only if the hub does not lead to the vertex. */
  boolean mayReach(int hub, int vertex) {
    int hash = hash(vertex);
    return (cells[SIGNATURE - hub + (hash >>> 5)] & (1 << hash)) != 0
        && vertex >= cells[LOWEST - hub]
        && vertex <= cells[HIGHEST - hub];
  }

  /** Returns the cell in which a list has the head, or a negative number. */
  int find(int list, int head) {
    int at = list + 1;
    int length = cells[list];
    if (length == 0 || cells[list + length] < head) {
      return -1;
    }
    // This binary search has no branch that depends on the data.
    for (; length > 1; length -= length / 2) {
      at = cells[at + length / 2] <= head ? at + length / 2 : at;
    }
    return cells[at] == head ? at : -1;
  }

  /** Returns whether a list leads to the vertex, directly or through hubs. */
  boolean reaches(int start, int vertex) {
    int[] pending = IntArrays.EMPTY_ARRAY;
    int waiting = 0;
    for (int list = start; find(list, vertex) < 0; ) {
      int next = EMPTY;
      for (int at = list + 1, end = end(list); at < end && cells[at] < 0; at++) {
        if (mayReach(cells[at], vertex)) {
          if (next != EMPTY) {
            pending = waiting < pending.length ? pending : Arrays.copyOf(pending, 2 * waiting + 12);
            pending[waiting++] = next;
          }
          next = -cells[at];
        }
      }
      if (next == EMPTY && waiting == 0) {
        return false;
      }
      list = next != EMPTY ? next : pending[--waiting];
    }
    return true;
  }

  /** Returns the weight of the lightest path from a list to the vertex, or infinity. */
  double lightest(int start, double weightSoFar, int vertex, boolean mayOverlap) {
    double least = Double.POSITIVE_INFINITY;
    HeadList pending = new HeadList(true, TREE_FANOUT);
    pending.add(-start, weightSoFar);
    while (pending.size > 0 && (mayOverlap || least == Double.POSITIVE_INFINITY)) {
      int list = -pending.heads[--pending.size];
      double before = pending.weights[pending.size];
      int found = find(list, vertex);
      least = found < 0 ? least : Math.min(least, before + weights[found]);
      for (int at = list + 1, end = end(list); at < end && cells[at] < 0; at++) {
        if (mayReach(cells[at], vertex)) {
          pending.add(cells[at], before + weights[at]);
        }
      }
    }
    return least;
  }
}
