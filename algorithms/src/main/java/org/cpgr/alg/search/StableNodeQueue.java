package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * A priority queue for Dijkstra's algorithm in which nodes with equal keys leave in the order in
 * which they got those keys.
 *
 * <p>This fixes which of several shortest paths a search finds. The choice depends on the order of
 * each node's arcs, but not on how the nodes are numbered, and not on whether the search also
 * visits nodes that lie on no shortest path to its target. So a search of a JGraphT graph and a
 * pruned search of its copy find the same path.
 *
 * <p>No key may be less than that of the node taken last.
 */
public final class StableNodeQueue {
  private final NodeHeap heap;

  /** For each node, the value of the clock when it got its key. */
  private int[] times;

  private int clock;

  /** The nodes that tie for the least key, each with its time in the upper half, in order. */
  private final LongArrayList tied = new LongArrayList();

  private int nextTied;

  /** Takes over a heap for the nodes below this count. */
  public StableNodeQueue(NodeHeap heap, int nodeCount) {
    this.heap = heap;
    this.times = new int[nodeCount];
  }

  /** Makes room for the nodes below this count. */
  public void ensureCapacity(int nodeCount) {
    if (nodeCount > times.length) {
      times = IntArrays.grow(times, 2 * nodeCount);
      heap.ensureCapacity(times.length);
    }
  }

  /** Adds a node, or lowers its key. */
  public void put(int node, double key) {
    times[node] = clock++;
    heap.put(node, key);
  }

  /** Returns whether no node is left. */
  public boolean isEmpty() {
    return heap.size() == 0 && nextTied >= tied.size();
  }

  /** Removes and returns the next node, or returns -1 if there is none. */
  public int take() {
    if (nextTied < tied.size()) {
      return (int) tied.getLong(nextTied++);
    }
    if (heap.size() == 0) {
      return -1;
    }
    double key = heap.leastKey();
    int node = heap.takeLeast();
    return heap.leastKey() == key ? takeFirstOfTied(node, key) : node;
  }

  private int takeFirstOfTied(int taken, double key) {
    tied.clear();
    for (int node = taken; node >= 0; node = heap.leastKey() == key ? heap.takeLeast() : -1) {
      tied.add((long) times[node] << Integer.SIZE | node);
    }
    Arrays.sort(tied.elements(), 0, tied.size());
    nextTied = 1;
    return (int) tied.getLong(0);
  }

  /** Removes all nodes. */
  public void clear() {
    heap.clear();
    tied.clear();
    clock = 0;
  }
}
