package org.cpgr.alg.scoring.measure;

import static org.cpgr.alg.scoring.measure.Parameter.DAMPING;
import static org.cpgr.alg.scoring.measure.Parameter.ERROR;
import static org.cpgr.alg.scoring.measure.Parameter.INCOMING;
import static org.cpgr.alg.scoring.measure.Parameter.TOLERANCE;
import static org.cpgr.alg.scoring.measure.Parameter.WITHIN_REACH;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.ConvergedScores;
import org.cpgr.alg.scoring.PageRankIteration;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.alg.scoring.measure.RangeKernel.Prepared;
import org.cpgr.alg.scoring.measure.SharedScoring.Sharing;
import org.cpgr.alg.scoring.sampling.BetweennessEstimator;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.alg.scoring.sampling.HarmonicEstimator;
import org.cpgr.alg.scoring.sampling.PathSampler;
import org.cpgr.alg.scoring.sampling.TargetSampler;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.allpairs.ZonedGraph;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.ExactSums;

/**
 * The centralities. A new constant here becomes a value of {@code cpgr centrality --measure} with
 * its flags, a column of the benchmark suite {@code harm} and, if it says how to share its work, a
 * result of the Spark job. The steps are in {@code docs/maintainers/adding-a-centrality.md}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list of parameters cannot be changed.
public enum Measure {
  CLOSENESS(Weights.LENGTHS_THAT_DIVIDE, INCOMING, WITHIN_REACH) {
    @Override
    Workload exactWorkload(HubGraph graph, Arguments arguments, int count) {
      return TopScores.workload(graph, count);
    }

    @Override
    TopScores highest(Run run) {
      if (run.arguments.has(WITHIN_REACH)) {
        return TopScores.closenessWithinReach(run.graph, run.options, run.count);
      }
      int zeros = run.graph.vertexCount() - Components.roots(run.graph).length;
      if (zeros > 0) {
        run.notes.add(
            "closeness is 0 for "
                + (zeros == 1 ? "1 vertex" : String.format(Locale.ROOT, "%,d vertices", zeros))
                + " because some other is unreachable (JGraphT's rule); --within-reach or"
                + " --measure harmonic suits a disconnected graph");
      }
      return TopScores.closeness(run.graph, run.options, run.count);
    }

    @Override
    public Optional<String> adviceIfSlow(Arguments arguments) {
      return Optional.of("--measure harmonic " + SAMPLING_ADVICE);
    }

    @Override
    Optional<Sharing> sharing() {
      return Optional.of(
          (graph, workers, arguments) -> workers.distanceScores(closenessOf(arguments)));
    }

    @Override
    Optional<double[]> scoresWithZones(ZonedGraph graph, CpgrOptions options, Arguments arguments) {
      return Optional.of(ZonedScores.byDistances(closenessOf(arguments), graph, options));
    }
  },

  HARMONIC(Weights.LENGTHS_THAT_DIVIDE, INCOMING, ERROR) {
    @Override
    Workload exactWorkload(HubGraph graph, Arguments arguments, int count) {
      return TopScores.workload(graph, count);
    }

    @Override
    TopScores highest(Run run) {
      return TopScores.harmonic(run.graph, run.options, run.count);
    }

    @Override
    Optional<Sampling> sampling() {
      RangeKernel targets =
          new RangeKernel(
              "random targets",
              (graph, options) -> {
                TargetSampler sampler = new TargetSampler(graph, options);
                return new Prepared(sampler::draw, sampler.mostBytesPerThread());
              });
      return Optional.of(new Sampling(targets, HarmonicEstimator::new, 0.1, 0.5));
    }

    @Override
    Optional<Sharing> sharing() {
      return Optional.of(
          (graph, workers, arguments) -> workers.distanceScores(DistanceMeasure.HARMONIC));
    }

    @Override
    Optional<double[]> scoresWithZones(ZonedGraph graph, CpgrOptions options, Arguments arguments) {
      return Optional.of(ZonedScores.byDistances(DistanceMeasure.HARMONIC, graph, options));
    }
  },

  BETWEENNESS(Weights.LENGTHS, ERROR) {
    @Override
    Workload exactWorkload(HubGraph graph, Arguments arguments, int count) {
      return Workload.BETWEENNESS;
    }

    @Override
    TopScores highest(Run run) {
      return run.highestOf(Betweenness.of(run.graph, run.options).scores());
    }

    @Override
    Optional<Sampling> sampling() {
      RangeKernel paths =
          new RangeKernel(
              "random paths",
              (graph, options) -> {
                PathSampler sampler = new PathSampler(graph, options);
                return new Prepared(sampler::draw, sampler.mostBytesPerThread());
              });
      return Optional.of(new Sampling(paths, BetweennessEstimator::new, 1.5, 3));
    }

    @Override
    Optional<Sharing> sharing() {
      RangeKernel brandes =
          new RangeKernel(
              "betweenness",
              (graph, options) -> {
                BrandesJob job = new BrandesJob(graph, options);
                return new Prepared(job::exactShare, job.mostBytesPerThread());
              });
      return Optional.of(
          (graph, workers, arguments) ->
              BrandesJob.scoresOf(
                  graph.kind(),
                  workers.sumOverSources(brandes, ExactSums.LIMBS_PER_SUM * graph.vertexCount())));
    }

    @Override
    Optional<double[]> scoresWithZones(ZonedGraph graph, CpgrOptions options, Arguments arguments) {
      return Optional.of(ZonedScores.betweenness(graph, options));
    }
  },

  PAGERANK(Weights.STRENGTHS, TOLERANCE, DAMPING) {
    @Override
    Workload exactWorkload(HubGraph graph, Arguments arguments, int count) {
      return PageRankIteration.workload(arguments.get(DAMPING), arguments.get(TOLERANCE));
    }

    @Override
    TopScores highest(Run run) {
      double tolerance = run.arguments.get(TOLERANCE);
      ConvergedScores ranks =
          PageRankIteration.of(run.graph, run.options)
              .converge(run.arguments.get(DAMPING), tolerance);
      run.iterations = OptionalInt.of(ranks.iterations());
      if (ranks.error() > tolerance) {
        run.notes.add(
            "PageRank did not reach the tolerance: "
                + (ranks.error() < 1
                    ? String.format(Locale.ROOT, "the errors may add up to %.1e", ranks.error())
                    : "the error has no useful bound")
                + "; lower --damping or raise --tolerance");
      }
      return run.highestOf(ranks.scores());
    }
  };

  private static final String SAMPLING_ADVICE = "--error 0.01 estimates the scores from a sample";

  /** What a measure takes weights for, and so what multiplying all of them does to its scores. */
  private enum Weights {
    /** Lengths that only decide which paths are shortest, so that their unit does not matter. */
    LENGTHS,
    /** Lengths, such that multiplying them by a factor divides the scores by it. */
    LENGTHS_THAT_DIVIDE,
    /** Strengths: a heavier edge is a closer tie. Callers never rescale these. */
    STRENGTHS
  }

  private final Weights weights;
  private final List<Parameter> parameters;

  Measure(Weights weights, Parameter... parameters) {
    this.weights = weights;
    this.parameters = List.of(parameters);
  }

  /** Returns the work of {@link #highest}, which decides how much restructuring can pay. */
  abstract Workload exactWorkload(HubGraph graph, Arguments arguments, int count);

  /**
   * Returns the highest exact scores. A measure that cannot find them without the others computes
   * all, and passes them to {@link Run#highestOf}.
   */
  abstract TopScores highest(Run run);

  /** Says what the numbers that {@link #highest} ranks stand for: by default, vertices. */
  Map<String, int[]> vertexColumns(Run run, int[] ranked) {
    return Map.of("vertex", ranked);
  }

  /** Returns how to estimate the scores. It is present if the parameters include the error. */
  Optional<Sampling> sampling() {
    return Optional.empty();
  }

  /** Returns how several machines compute the exact scores together, if they can. */
  Optional<Sharing> sharing() {
    return Optional.empty();
  }

  /** Returns all exact scores where no path may pass a zone, if the measure can honour zones. */
  Optional<double[]> scoresWithZones(ZonedGraph graph, CpgrOptions options, Arguments arguments) {
    return Optional.empty();
  }

  /** Returns what to tell a user whose computation turns out to take long. */
  public Optional<String> adviceIfSlow(Arguments arguments) {
    String advice = arguments.has(ERROR) ? "a larger --error takes fewer samples" : SAMPLING_ADVICE;
    return sampling().map(any -> advice);
  }

  /** Returns what the user may set. */
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** Returns whether weights are lengths of edges. Otherwise they are strengths. */
  public final boolean takesLengths() {
    return weights != Weights.STRENGTHS;
  }

  /** Returns whether the scores can jump when rounding breaks a tie between two paths. */
  public final boolean dependsOnTies() {
    return weights == Weights.LENGTHS;
  }

  /** Returns whether {@link SharedScoring} can compute this measure. */
  public final boolean canBeShared() {
    return sharing().isPresent();
  }

  /** Returns the work for which to restructure a graph before {@link #compute} is called. */
  public final Workload workload(HubGraph graph, Arguments arguments, int count) {
    return samplingFor(arguments).isPresent()
        ? Workload.SAMPLING
        : exactWorkload(graph, arguments, count);
  }

  /** Returns so many of the highest scores, or all if there are fewer, on the graph as given. */
  public final Result compute(HubGraph graph, CpgrOptions options, Arguments arguments, int count) {
    boolean isReversed =
        parameters.contains(INCOMING)
            && arguments.has(INCOMING)
            && graph.kind() == GraphKind.DIRECTED;
    Run run = new Run(isReversed ? graph.transpose() : graph, options, arguments, count);
    Optional<Sampling.Outcome> sampled = samplingFor(arguments).map(how -> sample(how, run));
    Optional<double[]> estimates = sampled.flatMap(Sampling.Outcome::scores);
    TopScores top = estimates.map(run::highestOf).orElseGet(() -> highest(run));
    // Estimates are in the original unit of length already.
    double factor = estimates.isEmpty() ? factorOfExactScores(arguments) : 1;
    return new Result(
        vertexColumns(run, top.vertices()),
        Arrays.stream(top.scores()).map(score -> factor * score).toArray(),
        run.iterations,
        sampled.map(Sampling.Outcome::sample),
        run.notes);
  }

  /**
   * Returns how to estimate the scores, if the arguments ask for that and the measure allows it.
   */
  final Optional<Sampling> samplingFor(Arguments arguments) {
    return arguments.has(ERROR) ? sampling() : Optional.empty();
  }

  /** Returns what turns exact scores under scaled weights into those under the original ones. */
  final double factorOfExactScores(Arguments arguments) {
    return weights == Weights.LENGTHS_THAT_DIVIDE ? arguments.weightFactor() : 1;
  }

  /** Returns the kind of closeness that the arguments ask for. */
  static DistanceMeasure closenessOf(Arguments arguments) {
    return arguments.has(WITHIN_REACH)
        ? DistanceMeasure.CLOSENESS_WITHIN_REACH
        : DistanceMeasure.CLOSENESS;
  }

  private static Sampling.Outcome sample(Sampling sampling, Run run) {
    return sampling.run(
        GraphOutline.of(run.graph).withWeightsDividedBy(run.arguments.weightFactor()),
        run.arguments.get(ERROR),
        length -> sampling.kernel().factory().prepare(run.graph, run.options).shares()::of);
  }

  /** Returns the name that users type, such as {@code pagerank}. */
  @Override
  public final String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
