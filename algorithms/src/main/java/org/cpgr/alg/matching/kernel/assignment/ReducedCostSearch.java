package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;

/**
 * The state of Dijkstra's algorithm on reduced costs, as both methods of augmenting paths use it.
 * Many reduced costs are 0, so a node that is no further than the last one settled bypasses the
 * heap. Ties are thus searched breadth first, which keeps the paths short.
 */
abstract class ReducedCostSearch {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** So many consecutive roots stay together, for the sake of the processor's cache. */
  private static final int ROOTS_PER_RUN = 8;

  final SearchLabels labels;

  /** The distances of {@link #labels}. */
  final double[] distances;

  final NodeHeap heap;

  /** The nodes no further than {@link #radius}, in the order in which they are scanned. */
  final IntArrayList settled = new IntArrayList();

  /** The distance of the node that was settled last. */
  double radius;

  /** The length of the shortest augmenting path so far. */
  double endDistance;

  ReducedCostSearch(int nodeCount, int heapSize) {
    labels = new SearchLabels(nodeCount);
    distances = labels.distance;
    heap = new NodeHeap(heapSize);
  }

  /**
   * Returns the roots in the order in which to search from them: short runs, in bit-reversed order.
   * Taken from one end of a long graph to the other, each search could cross all that is already
   * full. In this order the free places stay evenly spread, so that with k roots left a search
   * covers about 1/k of the graph.
   */
  static int[] spreadOut(int[] roots) {

    int[] order = new int[roots.length];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(roots.length / ROOTS_PER_RUN);
    for (int run = 0, placed = 0; placed < roots.length; run++) {
      int from = ROOTS_PER_RUN * Integer.rotateLeft(Integer.reverse(run), bits);
      for (int i = from; i < Math.min(roots.length, from + ROOTS_PER_RUN); i++) {
        order[placed++] = roots[i];
      }
    }
    return order;
  }

  /** Gives a node a lower distance, and returns whether it went on the heap. */
  final boolean lower(int node, double distance, int via) {
    labels.improve(node, distance, via);
    if (distance == radius) {
      settled.add(node);
      return false;
    }
    heap.put(node, distance);
    return true;
  }

  /** Prepares the next search, in time linear in the nodes that this one reached. */
  final void reset() {
    labels.reset();
    settled.clear();
    heap.clear();
  }
}
