package org.cpgr.alg.shortestpath;

import java.util.function.Supplier;

/** All-sources work on one storage form. Thread-safe; each thread gets workers of its own. */
interface DistanceEngine {
  /** The most sources that a worker takes at once. */
  int BATCH = MultiSourceSearch.LANES;

  /** Adds the distances of the share {@code from .. to - 1}, at most a batch, to a tally. */
  @FunctionalInterface
  interface TallyWorker {
    void tally(int from, int to, DistanceTally tally);
  }

  /** Writes the distance from {@code sources[i]} to each vertex it reaches into {@code rows[i]}. */
  @FunctionalInterface
  interface RowWorker {
    void fill(int[] sources, int[][] rows);
  }

  Supplier<TallyWorker> tallyWorkers();

  Supplier<RowWorker> rowWorkers();

  /**
   * Returns all vertices in the order in which batches of them are quickest, which is also that of
   * a tally's indexes. Not to be changed.
   */
  int[] sourceOrder();

  long bytesPerWorker();
}
