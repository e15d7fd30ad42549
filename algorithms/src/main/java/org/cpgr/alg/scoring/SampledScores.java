package org.cpgr.alg.scoring;

import java.util.function.Supplier;
import org.cpgr.alg.scoring.sampling.BetweennessEstimator;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.alg.scoring.sampling.HarmonicEstimator;
import org.cpgr.alg.scoring.sampling.PathSampler;
import org.cpgr.alg.scoring.sampling.Sampler;
import org.cpgr.alg.scoring.sampling.TargetSampler;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/**
 * Centralities of G from a random sample, by weight if the graph has weights. With probability 0.99
 * <em>every</em> normalised score is within the error that was asked for. Where the sample would
 * cost more than the exact scores, those are given. Immutable.
 *
 * <pre>{@code
 * HubGraph hubGraph = Restructuring.of(graph, options, Workload.SAMPLING).graph();
 * double[] scores = SampledScores.betweenness(hubGraph, options, 0.01).scores();
 * }</pre>
 *
 * <p>The scores depend on G* and the seed of the options, and not on the number of threads. The
 * error is absolute, so it says little about the order of vertices whose scores are below it.
 */
public final class SampledScores {
  private final double[] scores;
  private final int samples;
  private final boolean isExact;

  private SampledScores(double[] scores, int samples, boolean isExact) {
    this.scores = scores;
    this.samples = samples;
    this.isExact = isExact;
  }

  /**
   * Estimates {@link Betweenness#scores()}, on its scale, from the shortest paths of random pairs.
   * It refuses what {@link Betweenness#of} refuses.
   *
   * @param error above 0 and below 1: a share of the pairs of other vertices, which are (n - 1)(n -
   *     2), or half as many unless G is directed
   */
  public static SampledScores betweenness(HubGraph graph, CpgrOptions options, double error) {
    return of(
        new BetweennessEstimator(GraphOutline.of(graph), error),
        new PathSampler(graph, options),
        () -> Betweenness.of(graph, options).scores());
  }

  /**
   * Estimates normalised harmonic centrality from the distances to random vertices. If an edge has
   * no positive weight there is no bound, and the scores are exact.
   *
   * @param error above 0 and below 1; if the lightest edge weighs more than 1, the scores are
   *     closer by that factor
   */
  public static SampledScores harmonic(HubGraph graph, CpgrOptions options, double error) {
    return of(
        new HarmonicEstimator(GraphOutline.of(graph), error),
        new TargetSampler(graph, options),
        () -> AllPairs.of(graph, options).summary().scores(DistanceMeasure.HARMONIC, true));
  }

  private static SampledScores of(Estimator estimator, Sampler sampler, Supplier<double[]> exact) {
    return estimator
        .estimate(sampler)
        .map(estimate -> new SampledScores(estimate.scores(), estimate.samples(), false))
        .orElseGet(
            () -> {
              double[] scores = exact.get();
              return new SampledScores(scores, scores.length, true);
            });
  }

  /** Returns a new array with the score of each vertex. */
  public double[] scores() {
    return scores.clone();
  }

  /**
   * Returns the number of pairs or vertices drawn, or the number of vertices if the scores are
   * exact.
   */
  public int samples() {
    return samples;
  }

  /** Returns whether the scores are exact, since that cost less. */
  public boolean isExact() {
    return isExact;
  }
}
