package org.cpgr.alg.util;

import org.cpgr.core.storage.Adjacency;

/** Tells whether the weights of a graph can be added up without overflow, or without rounding. */
public final class WeightSums {
  /** If no distance is longer than this, the sum of all distances cannot overflow. */
  public static final double LONGEST_SUMMED = 1e270;

  private WeightSums() {}

  /** Returns whether any number of such weights add up to at most {@link #LONGEST_SUMMED}. */
  public static boolean isSummable(double weight) {
    return Math.abs(weight) <= LONGEST_SUMMED / Long.MAX_VALUE
        || weight == Double.POSITIVE_INFINITY;
  }

  /** Returns whether no weight is negative or too large to add up. */
  public static boolean areNonNegativeAndSummable(Adjacency arcs) {
    double[] weights = arcs.weights();
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      if (weights[arc] < 0 || !isSummable(weights[arc])) {
        return false;
      }
    }
    return true;
  }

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
