package org.cpgr.alg.scoring.sampling;

import java.util.SplittableRandom;

/**
 * Draws numbered samples. Each depends only on G*, the seed and its number, so it does not matter
 * which thread or which machine draws it.
 */
@FunctionalInterface
public interface Sampler {
  /** Samples are drawn, and may be shared out, in batches of this many. */
  int BATCH = 256;

  /**
   * Returns a new array of the sums over the batches {@code from .. to - 1}. The arrays of
   * different ranges are merged by adding them place by place.
   */
  long[] draw(int from, int to);

  /** Returns the random numbers of a batch. */
  static SplittableRandom randomOf(long seed, int batch) {
    // The seed is scrambled before the batch is added, so that close seeds share no batch.
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + batch).split();
  }
}
