package org.cpgr.alg.shortestpath.bounds;

/** When two distances count as equal, although they were added up in different orders. */
public final class DistanceTolerance {
  private DistanceTolerance() {}

  /** JGraphT's tolerance, widened for distances so long that rounding would pass it. */
  public static boolean tie(double a, double b) {
    return a == b || Math.abs(a - b) < Math.max(1e-9, 1e-14 * Math.min(a, b));
  }

  /** Returns how far a bound, with rounding of its own, must be from a distance to bar a tie. */
  static double margin(double distance) {
    return 2e-9 + 1e-12 * distance;
  }
}
