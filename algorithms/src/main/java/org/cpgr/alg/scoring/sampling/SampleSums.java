package org.cpgr.alg.scoring.sampling;

import java.util.Arrays;

/** The tally of a run of a sampler's batches, which grows a round at a time. */
final class SampleSums {
  /** The samples are counted in an int, with room to spare. */
  static final int MOST_BATCHES = Integer.MAX_VALUE / Sampler.BATCH / 2;

  private final Sampler sampler;
  private final int firstBatch;
  private long[] tally = new long[0];
  private int batches;

  SampleSums(Sampler sampler, int firstBatch) {
    this.firstBatch = firstBatch;
    this.sampler = sampler;
  }

  /** Draws what is missing of so many batches, and returns the tally of them all. */
  long[] growTo(int batchCount) {
    long[] more = sampler.draw(firstBatch + batches, firstBatch + batchCount);
    if (batches > 0) {
      Arrays.setAll(more, place -> more[place] + tally[place]);
    }
    tally = more;
    batches = batchCount;
    return tally;
  }

  int samples() {
    return batches * Sampler.BATCH;
  }
}
