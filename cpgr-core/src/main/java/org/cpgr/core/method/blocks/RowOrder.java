package org.cpgr.core.method.blocks;

/**
 * An order of the rows, with its <em>similarity</em>: the share of the arcs whose head is also in
 * the row before. It is estimated from a sample of the rows, and predicts how much the method will
 * save.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record RowOrder(int[] rows, double similarity) {
  private static final int MOST_SAMPLES = 128;
  private static final int FEWEST_SAMPLES = 32;

  /** At this similarity the given order is kept without trying another. */
  private static final double GOOD = 0.8;

  /**
   * At this similarity an order is kept without trying min-hashes, which cost a pass over the arcs.
   */
  private static final double FAIR = 0.5;

  /** Returns the given order, or a quickly sorted one if that is better. */
  static RowOrder quick(Rows source) {
    RowOrder given = of(source, source.givenOrder());
    return given.similarity >= GOOD
        ? given
        : given.orBetter(source, source.sortedQuickly(given.rows));
  }

  /** Returns this order, or one by hashes if that is needed and better. */
  RowOrder improved(Rows source, long seed) {
    return similarity >= FAIR ? this : orBetter(source, source.sortedByHash(rows, seed));
  }

  private RowOrder orBetter(Rows source, int[] order) {
    RowOrder other = of(source, order);
    return other.similarity > similarity ? other : this;
  }

  /** Samples the rows that hold evenly spaced arcs, so that a row counts by its length. */
  private static RowOrder of(Rows rows, int[] order) {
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
        sum += (double) hits * rows.commonHeads(order[i], order[i - 1]) / degree;
      }
      taken += hits;
    }
    return new RowOrder(order, sum / samples);
  }
}
