package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.alg.scoring.top.TopKSearch;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.alg.util.AllSources;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;

/**
 * The vertices with the highest scores, highest first. Scores that are equal but for rounding stay
 * in vertex order. Immutable.
 *
 * <pre>{@code
 * int[] topTen = TopScores.harmonic(graph, CpgrOptions.defaults(), 10).vertices();
 * }</pre>
 *
 * <p>Closeness and harmonic centrality are the normalised ones of {@link DistanceSummary}, by
 * outgoing distances and by weight if the graph has weights. They are exact. Upper bounds rule out
 * most vertices without a search from them; where that fails, all scores are computed. Memory is
 * linear. The graph is taken as it is given, unless it has no hubs and the bounds fail: it is then
 * restructured. A negative cycle causes an {@link org.cpgr.core.UnsuitableWeightsException}.
 */
public final class TopScores {
  /** Bounds save too little unless the graph has so many vertices for each one that is wanted. */
  private static final int LEAST_VERTICES_PER_WANTED = 32;

  /**
   * On a graph with fewer vertices, searching from all of them takes only some tens of batches.
   * That is over before the bounds would be ready.
   */
  private static final int LEAST_VERTICES = 8192;

  /** Below this size the bounds cost some tens of passes over the arcs, and above it hundreds. */
  private static final int LEAST_VERTICES_FOR_LONG_WORK = 100_000;

  private final int[] vertices;
  private final double[] scores;

  private TopScores(int[] vertices, double[] scores) {
    this.vertices = vertices;
    this.scores = scores;
  }

  /**
   * Returns so many of the highest of the given scores, or all if there are fewer.
   *
   * @throws IllegalArgumentException if the count is negative, here and in the other factories
   */
  public static TopScores of(double[] scores, int count) {
    int[] vertices = Ranking.highest(scores, Math.min(checkCount(count), scores.length));
    return new TopScores(vertices, Arrays.stream(vertices).mapToDouble(v -> scores[v]).toArray());
  }

  /** Returns the top by {@link DistanceSummary#closeness}. */
  public static TopScores closeness(HubGraph graph, CpgrOptions options, int count) {
    return by(DistanceMeasure.CLOSENESS, graph, options, count);
  }

  /** Returns the top by {@link DistanceSummary#closenessWithinReach}. */
  public static TopScores closenessWithinReach(HubGraph graph, CpgrOptions options, int count) {
    return by(DistanceMeasure.CLOSENESS_WITHIN_REACH, graph, options, count);
  }

  /** Returns the top by {@link DistanceSummary#harmonic}. */
  public static TopScores harmonic(HubGraph graph, CpgrOptions options, int count) {
    return by(DistanceMeasure.HARMONIC, graph, options, count);
  }

  /** Returns the work for which to restructure a graph, before asking for its top by distance. */
  public static Workload workload(HubGraph graph, int count) {
    if (!triesBounds(graph, count)) {
      return Workload.ALL_DISTANCES;
    }
    return graph.vertexCount() < LEAST_VERTICES_FOR_LONG_WORK
        ? Workload.ITERATION
        : Workload.SAMPLING;
  }

  private static boolean triesBounds(HubGraph graph, int count) {
    return isLargeEnoughForBounds(graph.vertexCount(), checkCount(count))
        && SearchedGraph.suitsBounds(graph);
  }

  static boolean isLargeEnoughForBounds(int vertexCount, int count) {
    return vertexCount >= Math.max(LEAST_VERTICES, (long) LEAST_VERTICES_PER_WANTED * count);
  }

  /** Returns the highest scores, or nothing if bounds cannot find them sooner than all scores. */
  static Optional<TopScores> byBounds(
      DistanceMeasure measure, boolean normalize, HubGraph graph, CpgrOptions options, int count) {
    if (!triesBounds(graph, count)) {
      return Optional.empty();
    }
    return TopKSearch.run(
            new SearchedGraph(graph, Parallel.of(options)),
            measure.formula(graph.vertexCount(), normalize),
            Math.max(1, count))
        .map(scores -> of(scores, count));
  }

  private static TopScores by(
      DistanceMeasure measure, HubGraph graph, CpgrOptions options, int count) {
    return byBounds(measure, true, graph, options, count)
        .orElseGet(
            () -> {
              // Where bounds were tried, the caller restructured only for that shorter work.
              HubGraph hubGraph =
                  triesBounds(graph, count) ? AllSources.hubGraphFor(graph, options) : graph;
              return of(AllPairs.of(hubGraph, options).summary().scores(measure, true), count);
            });
  }

  static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of top scores must not be negative: " + count);
    }
    return count;
  }

  /** Returns a new array of the vertices, the best first. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns a new array of their scores, in the same order. */
  public double[] scores() {
    return scores.clone();
  }
}
