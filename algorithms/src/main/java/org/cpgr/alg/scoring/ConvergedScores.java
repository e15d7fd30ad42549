package org.cpgr.alg.scoring;

/** The result of {@link PageRankIteration#converge}. Immutable. */
public final class ConvergedScores {
  private final double[] scores;
  private final int iterations;
  private final double error;

  ConvergedScores(double[] scores, int iterations, double error) {
    this.scores = scores;
    this.iterations = iterations;
    this.error = error;
  }

  /** Returns a new array with the score of each vertex. */
  public double[] scores() {
    return scores.clone();
  }

  /** Returns the number of iterations. */
  public int iterations() {
    return iterations;
  }

  /**
   * Returns a bound on the sum of the errors of all scores. It is above the tolerance if that was
   * not reached, and infinite for a damping of 1.
   */
  public double error() {
    return error;
  }
}
