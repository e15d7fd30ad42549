package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * An indexed 4-ary min-heap of nodes, in which a key can change. Each change takes O(log n) time.
 * The order among equal keys is not defined; {@link StableNodeQueue} defines one.
 */
public final class NodeHeap {
  private static final int CHILDREN = 4;

  /** For each node, its place in the heap plus one, or 0 if it is not in the heap. */
  private int[] places;

  private int[] nodes = new int[CHILDREN];
  private double[] keys = new double[CHILDREN];
  private int size;

  /** Creates an empty heap for the nodes below this count. */
  public NodeHeap(int nodeCount) {
    places = new int[nodeCount];
  }

  /** Makes room for the nodes below this count. */
  void ensureCapacity(int nodeCount) {
    places = IntArrays.ensureCapacity(places, nodeCount);
  }

  /** Returns the number of nodes in the heap. */
  public int size() {
    return size;
  }

  /** Returns the least key, or infinity. */
  public double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  /** Adds the node, or changes its key. */
  public void put(int node, double key) {
    int place = places[node] - 1;
    if (place >= 0 && key > keys[place]) {
      sink(place, node, key);
      return;
    }
    if (place < 0) {
      if (size == nodes.length) {
        nodes = IntArrays.grow(nodes, size + 1);
        keys = Arrays.copyOf(keys, nodes.length);
      }
      place = size++;
    }
    while (place > 0 && keys[(place - 1) / CHILDREN] > key) {
      int parent = (place - 1) / CHILDREN;
      set(place, nodes[parent], keys[parent]);
      place = parent;
    }
    set(place, node, key);
  }

  /** Removes and returns a node with the least key. There must be one. */
  public int takeLeast() {
    int least = nodes[0];
    places[least] = 0;
    if (--size > 0) {
      sink(0, nodes[size], keys[size]);
    }
    return least;
  }

  /** Removes all nodes. */
  public void clear() {
    while (size > 0) {
      places[nodes[--size]] = 0;
    }
  }

  private void sink(int from, int node, double key) {
    int place = from;
    for (int first = CHILDREN * place + 1; first < size; first = CHILDREN * place + 1) {
      int least = first;
      double leastKey = keys[first];
      for (int child = first + 1, end = Math.min(size, first + CHILDREN); child < end; child++) {
        least = keys[child] < leastKey ? child : least;
        leastKey = Math.min(leastKey, keys[child]);
      }
      if (leastKey >= key) {
        break;
      }
      set(place, nodes[least], leastKey);
      place = least;
    }
    set(place, node, key);
  }

  private void set(int place, int node, double key) {
    nodes[place] = node;
    keys[place] = key;
    places[node] = place + 1;
  }
}
