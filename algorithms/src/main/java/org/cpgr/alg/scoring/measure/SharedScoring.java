package org.cpgr.alg.scoring.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cpgr.alg.scoring.measure.Result.Sample;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.core.HubGraph;

/** Computes measures on {@link Workers}. It keeps only a few figures of the graph itself. */
public final class SharedScoring {
  private final GraphOutline graph;
  private final Workers workers;

  /** How a measure gets its exact scores from the workers. */
  @FunctionalInterface
  interface Sharing {
    double[] scores(GraphOutline graph, Workers workers, Arguments arguments);
  }

  /** The score of each vertex and, if an estimate was asked for, how good it is. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Scores(double[] byVertex, Optional<Sample> sample) {}

  /** Takes the G* that the workers hold. */
  public SharedScoring(HubGraph graph, Workers workers) {
    this.graph = GraphOutline.of(graph);
    this.workers = workers;
  }

  /** Returns the scores of a measure that {@linkplain Measure#canBeShared can be shared}. */
  public Scores scores(Measure measure, Arguments arguments) {
    Optional<Sampling.Outcome> sampled =
        measure.samplingFor(arguments).map(sampling -> sample(sampling, arguments));
    return new Scores(
        sampled.flatMap(Sampling.Outcome::scores).orElseGet(() -> exactScores(measure, arguments)),
        sampled.map(Sampling.Outcome::sample));
  }

  private double[] exactScores(Measure measure, Arguments arguments) {
    double factor = measure.factorOfExactScores(arguments);
    double[] scores = measure.sharing().orElseThrow().scores(graph, workers, arguments);
    return Arrays.stream(scores).map(score -> factor * score).toArray();
  }

  private Sampling.Outcome sample(Sampling sampling, Arguments arguments) {
    return sampling.run(
        graph.withWeightsDividedBy(arguments.weightFactor()),
        arguments.get(Parameter.ERROR),
        length -> (from, to) -> workers.sumOverBatches(sampling.kernel(), from, to, length));
  }

  /** Returns about how long one core takes for exact scores that a sample could replace. */
  public OptionalDouble nanosThatSamplingSaves(Measure measure) {
    return measure.sampling().stream().mapToDouble(how -> how.exactNanos(graph)).findAny();
  }
}
