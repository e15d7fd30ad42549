package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import org.cpgr.alg.search.DirectionOptimizingBfs;
import org.cpgr.alg.search.SingleSourceDijkstra;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.util.Lazy;
import org.jspecify.annotations.Nullable;

/** G* in one direction, with the searches that suit it: in hops, or by weight if it has any. */
public final class SearchedGraph {
  private final ListGraph lists;
  private final Parallel threads;
  private final Lazy<SearchedGraph> reversed;
  private final Lazy<long[]> degrees = new Lazy<>(this::countDegrees);
  private final Lazy<WeightedEngine> engine;

  /** Takes a graph that {@link #suitsBounds}. */
  public SearchedGraph(HubGraph graph, Parallel threads) {
    this(ListGraph.of(graph).walkable(), threads, null);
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

  /** Returns false for a bit matrix, and for weights that are negative or too large to add up. */
  public static boolean suitsBounds(HubGraph graph) {
    if (graph.vertexCount() == 0 || DistanceEngine.favorsAllSources(graph)) {
      return false;
    }
    Adjacency arcs = ListGraph.of(graph).arcs();
    return !arcs.isWeighted()
        || Arrays.stream(arcs.weights(), 0, arcs.arcCount())
            .allMatch(weight -> weight >= 0 && WeightedEngine.isSummable(weight));
  }

  /** Returns the graph, a bipartite one as undirected. */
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

  /** Returns for each node a bound on the number of vertices one edge on. Not to be changed. */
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
    return lists.isWeighted()
        ? new SingleSourceDijkstra(vertexCount(), arcs())
        : new DirectionOptimizingBfs(vertexCount(), arcs(), () -> reversed().arcs());
  }

  /** Returns the figures of distinct sources of a graph with weights, by vertex. */
  public WeightedDistanceSums tallyByWeight(int[] sources) {
    return engine.get().batches().tally(sources);
  }

  /** Returns the vertices of a graph with weights in the order in which batches are quickest. */
  public int[] orderByWeight() {
    return engine.get().sourceOrder();
  }

  /** Works on the searches {@code from .. to - 1}, which fit the lanes of one run. */
  @FunctionalInterface
  public interface LaneTask {
    /** Runs the search. */
    void run(PrunedMultiSourceBfs search, int from, int to);
  }

  /** Deals so many searches in hops to all threads, in batches. */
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

  /** Returns the largest finite distance from each of some distinct sources, on all threads. */
  double[] farthest(int[] sources) {
    if (lists.isWeighted()) {
      double[] byVertex = tallyByWeight(sources).farthest;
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
