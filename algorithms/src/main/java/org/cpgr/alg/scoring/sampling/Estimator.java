package org.cpgr.alg.scoring.sampling;

import java.util.Optional;

/** A stopping rule: it draws samples until every normalised score is within the error. */
public interface Estimator {
  /** The greatest probability that any score is off by more than the error. */
  double RISK = 0.01;

  /** Scores on their usual scale, and the number of samples behind them. */
  @SuppressWarnings("ArrayRecordComponent")
  record Estimate(double[] scores, int samples) {}

  /** Returns a score over its normalised value, which the error is about. */
  double scoreScale();

  /** Returns the length of the arrays of sums that the sampler must give. */
  int sumCount();

  /** Returns the estimate, or nothing once it is clear that the exact scores cost less. */
  Optional<Estimate> estimate(Sampler sampler);

  /** Returns the error, or throws an {@link IllegalArgumentException} if it is not valid. */
  static double checkError(double error) {
    if (!(error > 0 && error < 1)) {
      throw new IllegalArgumentException("the error must be above 0 and below 1, but is " + error);
    }
    return error;
  }
}
