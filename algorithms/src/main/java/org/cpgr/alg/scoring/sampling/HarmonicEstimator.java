package org.cpgr.alg.scoring.sampling;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.core.parallel.ExactSums;

/**
 * Estimates normalised harmonic centrality from the sums of a {@link TargetSampler}.
 *
 * <p>Each of N samples gives each vertex a value from 0 to 1. If their variance is V, their mean is
 * within √(2 V L / N) + 7 L / 3(N - 1) of the true one, except with probability 4 exp(-L) (Maurer
 * and Pontil, "Empirical Bernstein bounds and sample variance penalization", 2009, theorem 4). The
 * risk is divided among all vertices, and all the sizes at which sampling may stop.
 */
public final class HarmonicEstimator implements Estimator {
  /** Each size at which sampling may stop is this many times the one before. */
  private static final double GROWTH = 1.1;

  /**
   * Beyond this share of the vertices the exact scores cost less, since their batches hold
   * neighbouring sources, which share more work than random ones.
   */
  private static final double LARGEST_SHARE_SAMPLED = 0.2;

  private final GraphOutline graph;

  /**
   * The error on the scale of the sampled values, whose mean includes a 0 for the vertex itself.
   */
  private final double error;

  /** The numbers of batches at which sampling may stop. */
  private final int[] stops;

  private final double logOdds;

  /**
   * Takes the error of a normalised score. If all weights are above 1, no score can exceed one over
   * the lightest weight, and the error shrinks by that factor too.
   */
  public HarmonicEstimator(GraphOutline graph, double error) {
    int vertices = graph.vertexCount();
    this.graph = graph;
    this.error =
        Estimator.checkError(error)
            * Math.min(1, graph.lightestWeight())
            * (vertices - 1)
            / vertices;
    this.stops =
        IntStream.iterate(
                1,
                batches -> batches * Sampler.BATCH <= LARGEST_SHARE_SAMPLED * vertices,
                batches -> (int) Math.ceil(GROWTH * batches))
            .toArray();
    this.logOdds = StrictMath.log(4.0 * vertices * stops.length / RISK);
  }

  @Override
  public double scoreScale() {
    return 1;
  }

  @Override
  public int sumCount() {
    return 2 * ExactSums.LIMBS_PER_SUM * graph.vertexCount();
  }

  @Override
  public Optional<Estimate> estimate(Sampler sampler) {
    SampleSums running = new SampleSums(sampler, 0);
    // If some weight is not positive, neither is the error, and no sample is ever enough.
    double variance = 0;
    for (int batches : stops) {
      if (isEnough(batches * Sampler.BATCH, variance)) {
        ExactSums moments = ExactSums.ofLimbs(running.growTo(batches));
        int samples = running.samples();
        variance = largestVariance(moments, samples);
        if (isEnough(samples, variance)) {
          return Optional.of(new Estimate(scores(moments, samples), samples));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isEnough(int samples, double variance) {
    return Math.sqrt(2 * variance * logOdds / samples) + 7 * logOdds / (3.0 * (samples - 1))
        <= error;
  }

  private double largestVariance(ExactSums moments, int samples) {
    double largest = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      double sum = moments.get(2 * v);
      largest = Math.max(largest, moments.get(2 * v + 1) - sum * sum / samples);
    }
    return largest / (samples - 1);
  }

  private double[] scores(ExactSums moments, int samples) {
    int vertices = graph.vertexCount();
    double scale = vertices / (vertices - 1.0) / samples / graph.lightestWeight();
    return IntStream.range(0, vertices).mapToDouble(v -> scale * moments.get(2 * v)).toArray();
  }
}
