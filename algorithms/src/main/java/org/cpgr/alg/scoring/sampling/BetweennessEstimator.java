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
 * x), where x = min(f + e, 1/2). So sampling may stop whenever that is at least ln(1 / r) at every
 * vertex, if the r of all vertices and both sides add up to the risk.
 *
 * <p>Central vertices need the most samples. So half of the risk is divided evenly, and half by the
 * hits in a pilot sample, which must then not count towards the scores.
 */
public final class BetweennessEstimator implements Estimator {
  /** The pilot is this share of the smallest sample that could be enough. */
  private static final double PILOT_SHARE = 0.125;

  /**
   * A small sample overstates the largest share, so a round makes it at most this many times as
   * large.
   */
  private static final int LARGEST_GROWTH = 3;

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
  public double scoreScale() {
    return pairsAmong(graph.vertexCount() - 1);
  }

  private double pairsAmong(int vertices) {
    return vertices * (vertices - 1.0) / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
  }

  @Override
  public int sumCount() {
    return graph.vertexCount() + 1;
  }

  @Override
  public Optional<Estimate> estimate(Sampler sampler) {
    int vertices = graph.vertexCount();
    double least = samplesNeeded(0, RISK / 2 / vertices);
    if (vertices < 3 || isTooMany(least) || isDearerThanExact(least, 1)) {
      return Optional.empty();
    }
    int pilotBatches = (int) Math.ceil(PILOT_SHARE * least / Sampler.BATCH);
    long[] pilot = sampler.draw(0, pilotBatches);
    double stepsEach = (double) pilot[vertices] / pilotBatches / Sampler.BATCH;
    SampleSums running = new SampleSums(sampler, pilotBatches);
    double needed = samplesNeeded(pilot, pilot, pilotBatches * Sampler.BATCH);
    double aim = least;
    while (!isTooMany(needed) && !isDearerThanExact(needed - running.samples(), stepsEach)) {
      long[] tally = running.growTo((int) Math.ceil(aim / Sampler.BATCH));
      int samples = running.samples();
      needed = samplesNeeded(pilot, tally, samples);
      if (samples >= needed) {
        return Optional.of(new Estimate(scores(tally, samples), samples));
      }
      aim = Math.min(LARGEST_GROWTH * (double) samples, OVERSHOOT * needed);
    }
    return Optional.empty();
  }

  private double samplesNeeded(long[] pilot, long[] tally, int samples) {
    int vertices = graph.vertexCount();
    double evenRisk = RISK / 2 / vertices;
    double riskPerHit = RISK / 2 / (double) Math.max(1, Arrays.stream(pilot, 0, vertices).sum());
    double needed = samplesNeeded(0, evenRisk);
    for (int v = 0; v < vertices; v++) {
      if (tally[v] > 0) {
        double risk = evenRisk + riskPerHit * (double) pilot[v];
        needed = Math.max(needed, samplesNeeded((double) tally[v] / samples, risk));
      }
    }
    return needed;
  }

  /** Takes one vertex's share of the samples, and its risk on both sides together. */
  private double samplesNeeded(double share, double risk) {
    double bias = Math.min(share + error, 0.5);
    return 2 * bias * (1 - bias) * StrictMath.log(2 / risk) / (error * error);
  }

  private static boolean isTooMany(double samples) {
    return samples / Sampler.BATCH > SampleSums.MOST_BATCHES;
  }

  private boolean isDearerThanExact(double samples, double stepsEach) {
    double stepCost = graph.isWeighted() ? WEIGHTED_STEP_COST : HOP_STEP_COST;
    return samples * stepsEach * stepCost
        > (double) graph.vertexCount() * (double) graph.searchSize();
  }

  private double[] scores(long[] tally, int samples) {
    int vertices = graph.vertexCount();
    double pairs = pairsAmong(vertices);
    return Arrays.stream(tally, 0, vertices)
        .mapToDouble(hits -> pairs * (double) hits / samples)
        .toArray();
  }
}
