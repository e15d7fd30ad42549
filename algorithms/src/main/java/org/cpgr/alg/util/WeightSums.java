package org.cpgr.alg.util;

import org.cpgr.core.storage.Adjacency;

/** Tells whether the weights of a graph can be added up without rounding. */
public final class WeightSums {
  private WeightSums() {}

  /** Returns the sum of the absolute weights, which bounds the length of any simple path. */
  public static double total(Adjacency arcs) {
    double[] weights = arcs.weights();
    double total = 0;
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      total += Math.abs(weights[arc]);
    }
    return total;
  }

  /**
   * Returns the least power of two whose multiples are doubles up to twice the {@link #total}. If
   * all weights are such multiples, the lengths of any two simple paths add up exactly.
   */
  public static double exactUnit(Adjacency arcs) {
    return Math.ulp(2 * total(arcs));
  }

  /** Returns whether all weights are multiples of a power of two. */
  public static boolean areMultiplesOf(double unit, Adjacency arcs) {
    double[] weights = arcs.weights();
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      if (Math.rint(weights[arc] / unit) * unit != weights[arc]) {
        return false;
      }
    }
    return true;
  }
}
