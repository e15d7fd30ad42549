package org.cpgr.alg.shortestpath.weighted;

/**
 * Arithmetic on <em>rows</em>. A row holds the distances of one node from a batch of sources, with
 * one <em>lane</em> for each source. Every loop is short enough for the JIT compiler to vectorise
 * it.
 */
final class Lanes {
  private Lanes() {}

  static void set(double[] into, double[] from, double weight) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = from[lane] + weight;
    }
  }

  static void set(
      double[] into, double[] first, double firstWeight, double[] second, double secondWeight) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = Math.min(first[lane] + firstWeight, second[lane] + secondWeight);
    }
  }

  static void lower(double[] into, double[] from, double weight) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = Math.min(into[lane], from[lane] + weight);
    }
  }

  static void lower(
      double[] into, double[] first, double firstWeight, double[] second, double secondWeight) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] =
          Math.min(into[lane], Math.min(first[lane] + firstWeight, second[lane] + secondWeight));
    }
  }

  static void setDifference(double[] into, double[] from, double plus, double[] minus) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = from[lane] + plus - minus[lane];
    }
  }
}
