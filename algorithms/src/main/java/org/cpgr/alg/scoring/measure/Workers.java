package org.cpgr.alg.scoring.measure;

import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;

/** Machines that each hold the same G*, and divide work on it among themselves. */
public interface Workers {
  /** Returns the normalised scores that follow from the summary of all distances. */
  double[] distanceScores(DistanceMeasure measure);

  /** Returns the sum of the shares of all sources, each an array of this length. */
  long[] sumOverSources(RangeKernel kernel, int length);

  /** Returns the sum of the shares of the batches of samples {@code from .. to - 1}. */
  long[] sumOverBatches(RangeKernel kernel, int from, int to, int length);
}
