package org.cpgr.alg.scoring;

import java.util.Arrays;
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
 * outgoing distances and by weight if the graph has weights. They are exact, but bounds spare most
 * vertices their search; where they do not, all scores are computed. Memory is linear. The graph is
 * taken as it is given, unless it has no hubs and the bounds fail: it is then restructured. A
 * negative cycle causes an {@link org.cpgr.core.UnsuitableWeightsException}.
 */
public final class TopScores {
  /** With fewer vertices than this for each wanted, bounds have too little to save. */
  private static final int LEAST_VERTICES_PER_WANTED = 32;

  /**
   * So few are some tens of batches of the kernel for all sources, and done before bounds are
   * ready.
   */
  private static final int LEAST_VERTICES = 8192;

  /** With fewer, bounds cost some tens of passes over the arcs; with more, some hundreds. */
  private static final int LEAST_VERTICES_FOR_LONG_WORK = 100_000;

  private final int[] vertices;
  private final double[] scores;

  private TopScores(int[] vertices, double[] scores) {
    this.vertices = vertices;
    this.scores = scores;
  }

  /**
   * Returns so many of the given scores by vertex, or all if there are fewer.
   *
   * @throws IllegalArgumentException if the count is negative, here and in the other factories
   */
  public static TopScores of(double[] scores, int count) {
    int[] vertices = Ranking.highest(scores, Math.min(checked(count), scores.length));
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
    long least = Math.max(LEAST_VERTICES, (long) LEAST_VERTICES_PER_WANTED * checked(count));
    return graph.vertexCount() >= least && SearchedGraph.suitsBounds(graph);
  }

  static TopScores by(DistanceMeasure measure, HubGraph graph, CpgrOptions options, int count) {
    if (!triesBounds(graph, count)) {
      return of(all(measure, graph, options), count);
    }
    SearchedGraph searched = new SearchedGraph(graph, Parallel.of(options));
    return of(
        TopKSearch.run(searched, measure.formula(graph.vertexCount(), true), Math.max(1, count))
            .orElseGet(() -> all(measure, AllSources.hubGraphFor(graph, options), options)),
        count);
  }

  private static int checked(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of top scores must not be negative: " + count);
    }
    return count;
  }

  private static double[] all(DistanceMeasure measure, HubGraph graph, CpgrOptions options) {
    return AllPairs.of(graph, options).summary().scores(measure, true);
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
