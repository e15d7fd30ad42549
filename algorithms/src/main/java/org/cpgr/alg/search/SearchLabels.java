package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The tentative distances and parents of one search. A reset takes time only for the nodes that
 * were reached, so many small searches can share one instance.
 */
public final class SearchLabels {
  /** The distance of each node, which is infinite until the node is reached. */
  public final double[] distance;

  /** For each reached node, the node or arc through which it was reached, or -1 at a source. */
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
