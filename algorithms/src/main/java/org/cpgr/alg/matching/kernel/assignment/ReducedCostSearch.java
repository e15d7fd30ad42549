package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.alg.search.NodeHeap;

/** The state of Dijkstra's search on reduced costs, which is reset at the cost of what it met. */
abstract class ReducedCostSearch {
  static final double FAR = Double.POSITIVE_INFINITY;

  final double[] distances;
  final NodeHeap heap;

  /** The nodes no further than {@link #radius}, in the order in which they are read. */
  final IntArrayList settled = new IntArrayList();

  double radius;

  /** The distance of the best end so far. */
  double endDistance;

  private final IntArrayList touched = new IntArrayList();

  ReducedCostSearch(int nodeCount, int heapSize) {
    distances = new double[nodeCount];
    Arrays.fill(distances, FAR);
    heap = new NodeHeap(heapSize);
  }

  /**
   * Gives a node a lower distance, and returns whether it went on the heap. A tie with the radius
   * skips that, so that a plateau is searched breadth first.
   */
  final boolean lower(int node, double distance) {
    if (distances[node] == FAR) {
      touched.add(node);
    }
    distances[node] = distance;
    if (distance == radius) {
      settled.add(node);
      return false;
    }
    heap.put(node, distance);
    return true;
  }

  final void reset() {
    for (int i = 0; i < touched.size(); i++) {
      distances[touched.getInt(i)] = FAR;
    }
    touched.clear();
    settled.clear();
    heap.clear();
  }
}
