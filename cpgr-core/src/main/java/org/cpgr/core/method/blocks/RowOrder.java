package org.cpgr.core.method.blocks;

/**
 * An order of the rows, with its likeness: the share of the arcs that the row before has too. It is
 * estimated from a sample of the rows, and foretells how much the blocks will save.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record RowOrder(int[] rows, double likeness) {
  private static final int MOST_SAMPLES = 128;
  private static final int FEWEST_SAMPLES = 32;

  /** So alike that sorting is not worth a pass over the arcs. */
  private static final double GOOD_ENOUGH = 0.8;

  /** Returns the given order or the sorted one, whichever puts more alike rows together. */
  static RowOrder choose(Rows rows, long seed) {
    RowOrder given = measure(rows, rows.givenOrder());
    if (given.likeness >= GOOD_ENOUGH) {
      return given;
    }
    RowOrder sorted = measure(rows, rows.sorted(given.rows, seed));
    return sorted.likeness > given.likeness ? sorted : given;
  }

  /** Samples the rows that hold evenly spaced arcs, so that a row counts by its length. */
  private static RowOrder measure(Rows rows, int[] order) {
    long arcs = 0;
    for (int row : order) {
      arcs += rows.degree(row);
    }
    int samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, order.length / Long.SIZE));
    double sum = 0;
    long passed = 0;
    int taken = 0;
    for (int i = 0; i < order.length; i++) {
      int degree = rows.degree(order[i]);
      passed += degree;
      int hits = 0;
      while ((2L * (taken + hits) + 1) * arcs < 2L * samples * passed) {
        hits++;
      }
      if (hits > 0 && i > 0) {
        sum += (double) hits * rows.overlap(order[i], order[i - 1]) / degree;
      }
      taken += hits;
    }
    return new RowOrder(order, sum / samples);
  }
}
