package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine;
import org.cpgr.alg.shortestpath.weighted.BatchSearches;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.util.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * G* in one direction, with the searches that suit it: by weight if it has weights, and otherwise
 * in hops.
 */
public final class SearchedGraph {
  /** Up to this many sources, Dijkstra's algorithm is about as fast as a batch. */
  private static final int MOST_PLAIN_SEARCHES = 32;

  private final ListGraph lists;
  private final Parallel threads;
  private final Lazy<SearchedGraph> reversed;
  private final Lazy<long[]> degrees = new Lazy<>(this::countDegrees);
  private final Lazy<WeightedEngine> engine;

  /** Takes a graph that {@link #suitsBounds}. */
  public SearchedGraph(HubGraph graph, Parallel threads) {
    this(GraphForms.forSearching(ListGraph.of(graph)).lists(), threads, null);
  }

  private SearchedGraph(ListGraph lists, Parallel threads, @Nullable SearchedGraph opposite) {
    this.lists = lists;
    this.threads = threads;
    SearchedGraph known = lists.shape().isUndirected() ? this : opposite;
    reversed =
        new Lazy<>(
            () -> known != null ? known : new SearchedGraph(lists.transpose(), threads, this));
    engine = new Lazy<>(() -> new WeightedEngine(lists, threads));
  }

  /**
   * Returns whether bounds can spare searches. They cannot where searching from all vertices is as
   * cheap as preparing them, or where weights are negative or too large to add up.
   */
  public static boolean suitsBounds(HubGraph graph) {
    return !DistanceEngine.favorsAllSources(graph)
        && (!graph.isWeighted()
            || WeightSums.areNonNegativeAndSummable(ListGraph.of(graph).arcs()));
  }

  /** Returns the graph. A bipartite graph is returned as an undirected one. */
  public ListGraph lists() {
    return lists;
  }

  /** Returns the arcs of G*. */
  public Adjacency arcs() {
    return lists.arcs();
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return lists.vertexCount();
  }

  /** Returns whether distances differ with their direction. */
  public boolean isDirected() {
    return !lists.shape().isUndirected();
  }

  /** Returns the threads that its searches use. */
  public Parallel threads() {
    return threads;
  }

  /** Returns the transpose, which the first call makes. */
  public SearchedGraph reversed() {
    return reversed.get();
  }

  /**
   * Returns by node an upper bound on its number of neighbours in G. Callers must not change it.
   */
  public long[] degrees() {
    return degrees.get();
  }

  private long[] countDegrees() {
    long[] counts = PathCounts.byNode(arcs(), vertexCount());
    Arrays.setAll(counts, node -> Math.min(counts[node], vertexCount()));
    return counts;
  }

  /** Returns a search for one thread. */
  public SingleSourceSearch newSearch() {
    return SingleSourceSearch.of(vertexCount(), arcs(), () -> reversed().arcs());
  }

  /** Searches a weighted graph from distinct sources, and returns their sums by vertex. */
  public WeightedDistanceSums sumsByWeight(int[] sources) {
    return engine.get().batches().sums(sources);
  }

  /** Returns the vertices of a graph with weights in the order in which batches are quickest. */
  public int[] orderByWeight() {
    return engine.get().sourceOrder();
  }

  /** Runs the searches {@code from .. to - 1}, which fit the lanes of one batch. */
  @FunctionalInterface
  public interface LaneTask {
    /** Runs the search. */
    void run(PrunedMultiSourceBfs search, int from, int to);
  }

  /** Cuts {@code count} searches in hops into batches, and runs those on all threads. */
  public void inLanes(String stage, int count, LaneTask task) {
    int batches = SourceRanges.batchCount(count, PrunedMultiSourceBfs.LANES);
    threads
        .atMost(batches)
        .fitting(
            "searching for distances",
            0,
            (long) PrunedMultiSourceBfs.BYTES_PER_NODE * lists.nodeCount())
        .run(
            stage,
            batches,
            () -> new PrunedMultiSourceBfs(this),
            (search, batch) -> {
              int from = batch * PrunedMultiSourceBfs.LANES;
              task.run(search, from, Math.min(count, from + PrunedMultiSourceBfs.LANES));
            });
  }

  /**
   * Returns the largest finite distance from each of some ascending sources of a weighted graph,
   * with the weights of every path added up in order from its source. Floating-point addition is
   * monotone, so Dijkstra's algorithm and Bellman-Ford both find the least such sum. The result
   * therefore has the same bits whichever runs, and whatever the other sources are.
   */
  public double[] farthestInPathOrder(int[] sources) {
    double[] farthest = new double[sources.length];
    if (sources.length <= MOST_PLAIN_SEARCHES) {
      SingleSourceSearch search = newSearch();
      for (int i = 0; i < sources.length; i++) {
        search.run(sources[i]);
        farthest[i] = search.distance(search.farthestVertex());
      }
      return farthest;
    }
    int[] nearbyTogether =
        Arrays.stream(orderByWeight()).filter(v -> Arrays.binarySearch(sources, v) >= 0).toArray();
    double[] byVertex =
        BatchSearches.withoutContraction(arcs(), vertexCount(), threads)
            .sums(nearbyTogether)
            .farthest;
    Arrays.setAll(farthest, i -> byVertex[sources[i]]);
    return farthest;
  }

  /** Returns the largest finite distance from each of some distinct sources, on all threads. */
  double[] farthest(int[] sources) {
    if (lists.isWeighted()) {
      double[] byVertex = sumsByWeight(sources).farthest;
      return Arrays.stream(sources).mapToDouble(source -> byVertex[source]).toArray();
    }
    double[] farthest = new double[sources.length];
    inLanes(
        "distances",
        sources.length,
        (search, from, to) ->
            search.run(
                sources,
                from,
                to,
                (lane, level, count, mostNext) -> {
                  farthest[from + lane] = level - 1;
                  return true;
                }));
    return farthest;
  }
}
