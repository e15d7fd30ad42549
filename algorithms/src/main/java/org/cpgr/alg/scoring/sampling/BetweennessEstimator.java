package org.cpgr.alg.scoring.sampling;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.core.GraphKind;

/**
 * Estimates betweenness from the sums of a {@link PathSampler}. A vertex lies on a sampled path
 * with a probability p that is proportional to its score. Let f be the share of N samples in which
 * it did.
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
   * A round multiplies the sample size by at most this, because a small sample overstates how many
   * more are needed.
   */
  private static final int LARGEST_GROWTH = 3;

  /** Each round aims a little too high, so that it is not followed by many small ones. */
  private static final double OVERSHOOT = 1.01;

  /**
   * One step of a sampled search costs so many steps of the exact kernel, which batches its
   * sources.
   */
  private static final double HOP_STEP_COST = 4;

  private static final double WEIGHTED_STEP_COST = 6;

  private final GraphOutline graph;

  /**
   * The error on the scale of p, which is a share of all pairs, including those that end at the
   * vertex.
   */
  private final double error;

  /** Takes the error of a normalised score, which is a share of the pairs of other vertices. */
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
    if (vertices < 3 || isTooMany(least) || costsMoreThanExact(least, 1)) {
      return Optional.empty();
    }
    int pilotBatches = (int) Math.ceil(PILOT_SHARE * least / Sampler.BATCH);
    long[] pilot = sampler.draw(0, pilotBatches);
    double stepsEach = (double) pilot[vertices] / pilotBatches / Sampler.BATCH;
    SampleSums running = new SampleSums(sampler, pilotBatches);
    double needed = samplesNeeded(pilot, pilot, pilotBatches * Sampler.BATCH);
    double aim = least;
    while (!isTooMany(needed) && !costsMoreThanExact(needed - running.samples(), stepsEach)) {
      long[] sums = running.growTo((int) Math.ceil(aim / Sampler.BATCH));
      int samples = running.samples();
      needed = samplesNeeded(pilot, sums, samples);
      if (samples >= needed) {
        return Optional.of(new Estimate(scores(sums, samples), samples));
      }
      aim = Math.min(LARGEST_GROWTH * (double) samples, OVERSHOOT * needed);
    }
    return Optional.empty();
  }

  private double samplesNeeded(long[] pilot, long[] sums, int samples) {
    int vertices = graph.vertexCount();
    double evenRisk = RISK / 2 / vertices;
    double riskPerHit = RISK / 2 / (double) Math.max(1, Arrays.stream(pilot, 0, vertices).sum());
    double needed = samplesNeeded(0, evenRisk);
    for (int v = 0; v < vertices; v++) {
      if (sums[v] > 0) {
        double risk = evenRisk + riskPerHit * (double) pilot[v];
        needed = Math.max(needed, samplesNeeded((double) sums[v] / samples, risk));
      }
    }
    return needed;
  }

  /**
   * Returns the samples that one vertex needs, given its share of the hits and its two-sided risk.
   */
  private double samplesNeeded(double share, double risk) {
    double bias = Math.min(share + error, 0.5);
    return 2 * bias * (1 - bias) * StrictMath.log(2 / risk) / (error * error);
  }

  private static boolean isTooMany(double samples) {
    return samples / Sampler.BATCH > SampleSums.MOST_BATCHES;
  }

  private boolean costsMoreThanExact(double samples, double stepsEach) {
    double stepCost = graph.isWeighted() ? WEIGHTED_STEP_COST : HOP_STEP_COST;
    return samples * stepsEach * stepCost
        > (double) graph.vertexCount() * (double) graph.searchSize();
  }

  private double[] scores(long[] sums, int samples) {
    int vertices = graph.vertexCount();
    double pairs = pairsAmong(vertices);
    return Arrays.stream(sums, 0, vertices)
        .mapToDouble(hits -> pairs * (double) hits / samples)
        .toArray();
  }
}
