package org.cpgr.alg.scoring.measure;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.cpgr.alg.scoring.measure.Result.Sample;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.alg.scoring.sampling.Estimator.Estimate;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.alg.scoring.sampling.Sampler;

/**
 * How a measure is estimated from a random sample.
 *
 * @param kernel draws batches of samples
 * @param estimator makes the rule that says when they are enough for an error
 * @param exactNanosInHops what the exact scores cost for each source and each node or arc of G*,
 *     roughly, as measured on the public graphs; it tells when to recommend a sample
 * @param exactNanosByWeight the same on a graph with weights
 */
record Sampling(
    RangeKernel kernel,
    BiFunction<GraphOutline, Double, Estimator> estimator,
    double exactNanosInHops,
    double exactNanosByWeight) {

  /** What came of sampling. It has no scores if the exact ones cost less. */
  record Outcome(Optional<double[]> scores, Sample sample) {}

  /** Samples until the error is met. The function gives the sampler for sums of a length. */
  Outcome run(GraphOutline graph, double error, IntFunction<Sampler> sampler) {
    Estimator rule = estimator.apply(graph, error);
    Optional<Estimate> estimate = rule.estimate(sampler.apply(rule.sumCount()));
    int size = estimate.map(Estimate::samples).orElse(graph.vertexCount());
    return new Outcome(
        estimate.map(Estimate::scores),
        new Sample(error, rule.scoreScale(), size, estimate.isEmpty()));
  }

  /** Returns about how long the exact scores take on one core. */
  double exactNanos(GraphOutline graph) {
    double nanos = graph.isWeighted() ? exactNanosByWeight : exactNanosInHops;
    return nanos * graph.vertexCount() * (double) graph.searchSize();
  }
}
