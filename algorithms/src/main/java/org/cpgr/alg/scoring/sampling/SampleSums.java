package org.cpgr.alg.scoring.sampling;

import java.util.Arrays;

/** The sums over a range of a sampler's batches, which is extended round by round. */
final class SampleSums {
  /** With at most so many batches, the number of samples fits an int with room to spare. */
  static final int MOST_BATCHES = Integer.MAX_VALUE / Sampler.BATCH / 2;

  private final Sampler sampler;
  private final int firstBatch;
  private long[] sums = new long[0];
  private int batches;

  SampleSums(Sampler sampler, int firstBatch) {
    this.firstBatch = firstBatch;
    this.sampler = sampler;
  }

  /** Extends the range to so many batches, and returns the sums over all of them. */
  long[] growTo(int batchCount) {
    long[] more = sampler.draw(firstBatch + batches, firstBatch + batchCount);
    if (batches > 0) {
      Arrays.setAll(more, place -> more[place] + sums[place]);
    }
    sums = more;
    batches = batchCount;
    return sums;
  }

  int samples() {
    return batches * Sampler.BATCH;
  }
}
