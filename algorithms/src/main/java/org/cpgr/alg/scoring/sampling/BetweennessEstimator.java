package org.cpgr.alg.scoring.sampling;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.core.GraphKind;

/**
 * Betweenness from the tallies of a {@link PathSampler}. A vertex lies on a sampled path with a
 * probability p that is its score, scaled; let f be the share of N samples in which it did.
 *
 * <p>For an error e, the likelihood ratio of a coin of bias p + e to one of bias p is a martingale
 * of mean 1. By Ville's inequality it <em>ever</em> reaches 1 / r with probability at most r; so
 * does that of p - e. If f is off by e, the logarithm of one of the two is at least N e² / 2x(1 -
 * x), where x = min(f + e, 1/2). So sampling may stop whenever that is at least ln(1 / r) at the
 * largest f, where r is the risk divided among both sides of all vertices.
 */
public final class BetweennessEstimator implements Estimator {
  /** A small sample overstates the largest share, so a round adds at most this many times more. */
  private static final int LARGEST_GROWTH = 4;

  /** Aims a little too high, lest many small rounds follow. */
  private static final double OVERSHOOT = 1.01;

  /** A sampler's step takes as long as so many of the exact kernel, whose sources share theirs. */
  private static final double HOP_STEP_COST = 4;

  private static final double WEIGHTED_STEP_COST = 6;

  private final GraphOutline graph;

  /** On the scale of p, which counts the pairs that a vertex is an end of too. */
  private final double error;

  /** The error is a share of the pairs of other vertices. */
  public BetweennessEstimator(GraphOutline graph, double error) {
    this.graph = graph;
    this.error = Estimator.checkError(error) * (graph.vertexCount() - 2) / graph.vertexCount();
  }

  @Override
  public int tallyLength() {
    return graph.vertexCount() + 1;
  }

  @Override
  public Optional<Estimate> estimate(Sampler sampler) {
    int vertices = graph.vertexCount();
    if (vertices < 3 || isDearerThanExact(samplesNeeded(0), 1)) {
      return Optional.empty();
    }
    RunningTally running = new RunningTally(sampler);
    for (int batches = 1; ; ) {
      long[] tally = running.growTo(batches);
      int samples = running.samples();
      double largestShare = (double) Arrays.stream(tally, 0, vertices).max().orElse(0) / samples;
      double needed = samplesNeeded(largestShare);
      if (samples >= needed) {
        return Optional.of(new Estimate(scores(tally, samples), samples));
      }
      if (isDearerThanExact(needed - samples, (double) tally[vertices] / samples)
          || OVERSHOOT * needed / Sampler.BATCH > RunningTally.MOST_BATCHES) {
        return Optional.empty();
      }
      batches =
          (int) Math.min(LARGEST_GROWTH * batches, Math.ceil(OVERSHOOT * needed / Sampler.BATCH));
    }
  }

  private double samplesNeeded(double largestShare) {
    double bias = Math.min(largestShare + error, 0.5);
    return 2
        * bias
        * (1 - bias)
        * StrictMath.log(2.0 * graph.vertexCount() / RISK)
        / (error * error);
  }

  private boolean isDearerThanExact(double samples, double stepsEach) {
    double stepCost = graph.isWeighted() ? WEIGHTED_STEP_COST : HOP_STEP_COST;
    return samples * stepsEach * stepCost
        > (double) graph.vertexCount() * (double) graph.walkedSize();
  }

  private double[] scores(long[] tally, int samples) {
    int vertices = graph.vertexCount();
    double pairs = vertices * (vertices - 1.0) / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
    return Arrays.stream(tally, 0, vertices)
        .mapToDouble(hits -> pairs * (double) hits / samples)
        .toArray();
  }
}
