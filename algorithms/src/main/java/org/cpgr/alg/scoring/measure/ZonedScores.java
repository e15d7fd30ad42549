package org.cpgr.alg.scoring.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.alg.scoring.measure.Result.Sample;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.allpairs.ZonedAllPairs;
import org.cpgr.alg.shortestpath.allpairs.ZonedGraph;
import org.cpgr.core.CpgrOptions;

/**
 * Computes the measures that rest on shortest paths for a graph with zones. They are never sampled.
 */
public final class ZonedScores {
  private ZonedScores() {}

  /** As {@link Measure#compute}, or nothing if this measure cannot honour zones. */
  public static Optional<Result> compute(
      Measure measure, ZonedGraph graph, CpgrOptions options, Arguments arguments, int count) {
    ZonedGraph searched = arguments.has(Parameter.INCOMING) ? graph.transpose() : graph;
    Optional<double[]> scores = measure.scoresWithZones(searched, options, arguments);
    return scores.map(all -> result(measure, all, arguments, count));
  }

  /** Returns the exact betweenness of each vertex. */
  static double[] betweenness(ZonedGraph graph, CpgrOptions options) {
    double[] scores = Betweenness.of(graph.split(), options).scores();
    // The split graph is directed, so it has each path of an undirected graph twice.
    double share = graph.isDirected() ? 1 : 0.5;
    return IntStream.range(0, graph.vertexCount()).mapToDouble(v -> share * scores[v]).toArray();
  }

  /** Returns the normalised score of each vertex. */
  static double[] byDistances(DistanceMeasure measure, ZonedGraph graph, CpgrOptions options) {
    return ZonedAllPairs.of(graph, options).summary().scores(measure, true);
  }

  private static Result result(Measure measure, double[] scores, Arguments arguments, int count) {
    TopScores top = TopScores.of(scores, count);
    double factor = measure.factorOfExactScores(arguments);
    boolean hasZeros =
        measure == Measure.CLOSENESS
            && !arguments.has(Parameter.WITHIN_REACH)
            && Arrays.stream(scores).anyMatch(score -> score == 0);
    return new Result(
        Map.of("vertex", top.vertices()),
        Arrays.stream(top.scores()).map(score -> factor * score).toArray(),
        OptionalInt.empty(),
        measure
            .samplingFor(arguments)
            .map(unused -> new Sample(arguments.get(Parameter.ERROR), 1, scores.length, true)),
        hasZeros
            ? List.of(
                "closeness is 0 for a vertex that cannot reach every other; see --within-reach")
            : List.of());
  }
}
