package org.cpgr.alg.shortestpath;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cpgr.alg.shortestpath.view.ManyToManyPaths;
import org.cpgr.alg.shortestpath.view.PathFinder;
import org.cpgr.alg.shortestpath.view.PathsFromSource;
import org.cpgr.alg.shortestpath.view.WeighedHopPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * Paths with the fewest edges, in place of JGraphT's {@link BFSShortestPath}.
 *
 * <pre>{@code
 * CpgrShortestPaths<V, E> paths = new CpgrShortestPaths<>(graph);
 * GraphPath<V, E> path = paths.getPath(a, b);
 * double mean = paths.getDistanceSummary().meanDistance();
 * }</pre>
 *
 * <p>One search is linear in G*. Many sources are searched hundreds at a time, on all threads. That
 * includes a plain loop of {@link #getPathWeight} over all pairs, in either order: it is noticed,
 * and served from caches that take a small share of the heap.
 *
 * <p><b>Weights do not steer the search</b>, just as in {@code BFSShortestPath}. {@link
 * #getPathWeight} and {@link GraphPath#getWeight} add up the weights along the path with the fewest
 * edges, with ties going to the edges added first; everything else counts edges. For the lightest
 * path use {@link CpgrDijkstraShortestPath}, {@link CpgrFloydWarshallShortestPaths} or {@link
 * CpgrJohnsonShortestPaths}.
 *
 * <p>The graph is read at the first query; instances are thread-safe. A vertex that the graph does
 * not have causes an {@link IllegalArgumentException}.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrShortestPaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final Lazy<HopPaths> hops;
  private final Lazy<PathFinder> finder;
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
    this.hops = new Lazy<>(() -> new HopPaths(input));
    this.finder =
        new Lazy<>(
            () ->
                input.snapshot().hasWeights()
                    ? new WeighedHopPaths(input.snapshot(), source -> hops.get().from(source))
                    : hops.get());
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
    return path(source, sink).map(input.snapshot()::walk).orElse(null);
  }

  /** Returns the weight of {@link #getPath}, which is infinite if there is no path. */
  @Override
  public double getPathWeight(V source, V sink) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    return finder.get().weight(vertices.numberOf(source), vertices.numberOf(sink));
  }

  /** Returns the paths from one vertex, in linear time and memory. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return PathsFromSource.of(input.snapshot(), finder.get(), source);
  }

  /**
   * Returns the paths between two sets. It holds four bytes a pair, and finds a path when asked.
   *
   * @throws org.cpgr.core.LimitExceededException if the table cannot fit the heap
   */
  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    return new ManyToManyPaths<>(input.snapshot(), finder.get()::table, this, sources, targets);
  }

  /** Returns the vertex after the source on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    return properPath(source, sink).map(path -> getVertices().get(path[1])).orElse(null);
  }

  /** Returns the vertex before the sink on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    return properPath(source, sink)
        .map(path -> getVertices().get(path[path.length - 2]))
        .orElse(null);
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

  private Optional<int[]> path(V source, V sink) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    return finder.get().path(vertices.numberOf(source), vertices.numberOf(sink));
  }

  private Optional<int[]> properPath(V source, V sink) {
    return path(source, sink).filter(path -> path.length > 1);
  }
}
