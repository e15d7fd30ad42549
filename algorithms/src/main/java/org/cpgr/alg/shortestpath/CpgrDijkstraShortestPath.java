package org.cpgr.alg.shortestpath;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.cpgr.alg.shortestpath.view.AdaptivePaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.util.Pair;
import org.jheaps.AddressableHeap;
import org.jheaps.tree.PairingHeap;
import org.jspecify.annotations.Nullable;

/**
 * Paths of least weight, in place of JGraphT's {@link DijkstraShortestPath} and its many-to-many
 * classes. No weight may be negative.
 *
 * <pre>{@code
 * CpgrDijkstraShortestPath<V, E> routes = new CpgrDijkstraShortestPath<>(graph);
 * GraphPath<V, E> route = routes.getPath(a, b);
 * }</pre>
 *
 * <p>Keep the instance: it prepares for itself as queries repay that. The first ones cost what
 * JGraphT's do; then the graph is read, and later contracted, after which a route on a road map
 * takes microseconds.
 *
 * <p>The graph may change between queries. A path never has an edge that has gone or changed its
 * weight. {@link #getPaths} and {@link #getManyToManyPaths} notice every change, and so does a
 * single pair for the first 32 queries after each one. After that, a pair notices at once a change
 * of size or on its own path, and any other only some queries later: <b>after lowering a weight, or
 * replacing an edge, make a new instance</b> to be sure of the shortest path. Every change to a
 * {@link org.cpgr.jgrapht.CompactGraph} is noticed at once. Instances are thread-safe while the
 * graph stands still.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrDijkstraShortestPath<V, E>
    implements ManyToManyShortestPathsAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final double radius;
  private final Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier;
  private final AdaptivePaths<V, E> paths;

  /** Searches a graph. */
  public CpgrDijkstraShortestPath(Graph<V, E> graph) {
    this(graph, Double.POSITIVE_INFINITY);
  }

  /** Searches a graph for paths that weigh at most the radius, which must not be negative. */
  public CpgrDijkstraShortestPath(Graph<V, E> graph, double radius) {
    this(graph, radius, PairingHeap::new);
  }

  /** Searches a graph; the heaps serve the first queries, which JGraphT answers. */
  public CpgrDijkstraShortestPath(
      Graph<V, E> graph, Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(graph, Double.POSITIVE_INFINITY, heapSupplier);
  }

  /** Searches a graph within a radius, the first time with these heaps. */
  public CpgrDijkstraShortestPath(
      Graph<V, E> graph,
      double radius,
      Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(GraphInput.of(graph), radius, heapSupplier);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(RestructuredGraph<V, E> graph) {
    this(graph, Double.POSITIVE_INFINITY);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(RestructuredGraph<V, E> graph, double radius) {
    this(graph, radius, PairingHeap::new);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(
      RestructuredGraph<V, E> graph, Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(graph, Double.POSITIVE_INFINITY, heapSupplier);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(
      RestructuredGraph<V, E> graph,
      double radius,
      Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(GraphInput.of(graph), radius, heapSupplier);
  }

  private CpgrDijkstraShortestPath(
      GraphInput<V, E> input,
      double radius,
      Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("the radius must not be negative, but is " + radius);
    }
    this.input = input;
    this.radius = radius;
    this.heapSupplier = Objects.requireNonNull(heapSupplier, "heapSupplier");
    this.paths =
        new AdaptivePaths<>(
            input, radius, graph -> new DijkstraShortestPath<>(graph, radius, heapSupplier));
  }

  /** Returns a new instance that works with these options. */
  public CpgrDijkstraShortestPath<V, E> withOptions(CpgrOptions options) {
    return new CpgrDijkstraShortestPath<>(input.withOptions(options), radius, heapSupplier);
  }

  /** Returns one path, or null if there is none. For more than a few, keep an instance. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      Graph<V, E> graph, V source, V sink) {
    return new CpgrDijkstraShortestPath<>(graph).getPath(source, sink);
  }

  /** Returns one path in a restructured graph, or null if there is none. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      RestructuredGraph<V, E> graph, V source, V sink) {
    return new CpgrDijkstraShortestPath<>(graph).getPath(source, sink);
  }

  /** Returns a path of the caller's own edges, or null if there is none. */
  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return paths.getPath(source, sink);
  }

  /** Returns the distance, which is infinite if there is no path. */
  @Override
  public double getPathWeight(V source, V sink) {
    return paths.getPathWeight(source, sink);
  }

  /** Returns the paths from one vertex. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return paths.getPaths(source);
  }

  /**
   * Returns the paths between two sets. It holds eight bytes a pair, and finds a path when asked.
   *
   * @throws org.cpgr.core.LimitExceededException if the table cannot fit the heap
   */
  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    return paths.getManyToManyPaths(sources, targets);
  }
}
