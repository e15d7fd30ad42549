package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The tentative distances of one search, which are reset at the cost of those that were set. */
public final class SearchLabels {
  /** By node; infinite until it is reached. */
  public final double[] distance;

  /**
   * By reached node: what it was reached through, in the search's own terms, or -1 at the start.
   */
  public final int[] via;

  /** The nodes that have been reached. */
  public final IntArrayList reached = new IntArrayList();

  /** Creates labels for so many nodes. */
  public SearchLabels(int nodeCount) {
    distance = new double[nodeCount];
    via = new int[nodeCount];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** Takes the distance if it is an improvement, and returns whether it is. */
  public boolean improve(int node, double newDistance, int through) {
    double old = distance[node];
    if (!(newDistance < old)) {
      return false;
    }
    if (old == Double.POSITIVE_INFINITY) {
      reached.add(node);
    }
    distance[node] = newDistance;
    via[node] = through;
    return true;
  }

  /** Makes all nodes unreached. */
  public void reset() {
    for (int i = 0; i < reached.size(); i++) {
      distance[reached.getInt(i)] = Double.POSITIVE_INFINITY;
    }
    reached.clear();
  }
}
