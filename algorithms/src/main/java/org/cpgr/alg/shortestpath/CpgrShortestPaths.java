package org.cpgr.alg.shortestpath;

import java.util.List;
import java.util.Set;
import org.cpgr.alg.shortestpath.view.FewestEdgesPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * Paths with the fewest edges in a snapshot of a graph, and all its distances. The first query
 * reads the whole graph, and later changes are not seen. For a graph that changes, or for a few
 * short paths, use {@link CpgrBFSShortestPath}.
 *
 * <pre>{@code
 * CpgrShortestPaths<V, E> paths = new CpgrShortestPaths<>(graph);
 * GraphPath<V, E> path = paths.getPath(a, b);
 * double mean = paths.getDistanceSummary().meanDistance();
 * }</pre>
 *
 * <p>One search takes time linear in G*. Many sources are searched hundreds at a time, on all
 * threads. That holds for a plain loop of {@link #getPathWeight} over all pairs too, in either
 * order; its caches take a small share of the heap.
 *
 * <p><b>Weights do not steer the search</b>, just as in {@code BFSShortestPath}. {@link
 * #getPathWeight} and {@link GraphPath#getWeight} add up the weights along the path with the fewest
 * edges, with ties going to the edges added first; everything else counts edges. For the lightest
 * path use {@link CpgrDijkstraShortestPath}, {@link CpgrFloydWarshallShortestPaths} or {@link
 * CpgrJohnsonShortestPaths}.
 *
 * <p>Instances are thread-safe. A vertex that the graph does not have causes an {@link
 * IllegalArgumentException}.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrShortestPaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final Lazy<HopPaths> hops;
  private final Lazy<FewestEdgesPaths<V, E>> paths;
  private final Lazy<DistanceSummary> summary;

  /** Searches a graph. */
  public CpgrShortestPaths(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /** Searches a restructured graph. */
  public CpgrShortestPaths(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrShortestPaths(GraphInput<V, E> input) {
    this.input = input;
    this.hops =
        new Lazy<>(
            () -> new HopPaths(input.snapshot().asRead(), input::hubGraphFor, input.options()));
    this.paths = new Lazy<>(this::preparePaths);
    this.summary = new Lazy<>(() -> hops.get().allPairs().summary());
  }

  /** Returns a new instance that works with these options. */
  public CpgrShortestPaths<V, E> withOptions(CpgrOptions options) {
    return new CpgrShortestPaths<>(input.withOptions(options));
  }

  /**
   * Returns one path, or null if there is none. A single search costs less than reading the graph
   * would, so {@link BFSShortestPath} does it; for more than a few, keep an instance of this class.
   */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      Graph<V, E> graph, V source, V sink) {
    return BFSShortestPath.findPathBetween(graph, source, sink);
  }

  /** Returns one path in a restructured graph, or null if there is none. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      RestructuredGraph<V, E> graph, V source, V sink) {
    return new CpgrShortestPaths<>(graph).getPath(source, sink);
  }

  /** Returns a path of the caller's own edges, or null if there is none. */
  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return paths.get().getPath(source, sink);
  }

  /** Returns the weight of {@link #getPath}, which is infinite if there is no path. */
  @Override
  public double getPathWeight(V source, V sink) {
    return paths.get().getPathWeight(source, sink);
  }

  /** Returns the paths from one vertex, in linear time and memory. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return paths.get().getPaths(source);
  }

  /**
   * Returns the paths between two sets. It holds four bytes a pair, and finds a path when asked.
   *
   * @throws org.cpgr.core.LimitExceededException if the table cannot fit the heap
   */
  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    return paths.get().getManyToManyPaths(sources, targets);
  }

  /** Returns the vertex after the source on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    return paths.get().getFirstHop(source, sink);
  }

  /** Returns the vertex before the sink on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    return paths.get().getLastHop(source, sink);
  }

  /**
   * Returns the number of ordered pairs of different vertices that a path joins.
   *
   * @throws ArithmeticException if that passes an int; {@link #getDistanceSummary} has it as a long
   */
  public int getShortestPathsCount() {
    return getDistanceSummary().reachablePairsAsInt();
  }

  /** Returns the vertices in the order in which summary, rows and matrix number them. */
  public List<V> getVertices() {
    return input.snapshot().vertices().asList();
  }

  /** Returns the sums, extremes and histogram of all distances, found in linear memory. */
  public DistanceSummary getDistanceSummary() {
    return summary.get();
  }

  /** Streams the distances from each vertex in turn, in linear memory; -1 is out of reach. */
  public void forEachDistanceRow(AllPairsDistances.RowConsumer consumer) {
    hops.get().allPairs().forEachRow(consumer);
  }

  /**
   * Returns a new matrix of all distances, in the narrowest integer type that holds them.
   *
   * @throws org.cpgr.core.LimitExceededException if it cannot fit the heap
   */
  public DistanceMatrix getDistanceMatrix() {
    return hops.get().allPairs().matrix();
  }

  private FewestEdgesPaths<V, E> preparePaths() {
    // With weights it matters how ties fall, so edges are tried in JGraphT's order.
    HopPaths finder =
        input
            .snapshot()
            .weightedEdges()
            .map(edges -> new HopPaths(edges.inEdgeOrder(), input.options()))
            .orElseGet(hops::get);
    return new FewestEdgesPaths<>(input.snapshot(), finder, finder.newDistanceCache());
  }
}
