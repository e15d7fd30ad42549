package org.cpgr.alg.shortestpath;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.cpgr.alg.shortestpath.view.LivePaths;
import org.cpgr.alg.shortestpath.view.PathLength;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.util.Pair;
import org.jheaps.AddressableHeap;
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
 * <p>Each query answers for the graph as it is at that moment. While the graph does not change, the
 * same query gives the same path and the same bits, whatever was asked before. Instances are
 * thread-safe while the graph does not change.
 *
 * <p>Keep the instance. A short search runs on your graph itself. For longer ones the instance
 * makes a copy, and later a contraction hierarchy, once these will pay. Before it uses the copy, it
 * compares every edge of your graph with it. A view, or a class that computes its own edges or
 * weights, is searched at each query and gets no copy unless you restructure it.
 *
 * <p>A {@link org.cpgr.jgrapht.CompactGraph} knows when it changes and needs no comparison, so a
 * route on a road map takes microseconds. The same holds for a {@link RestructuredGraph}, which is
 * taken not to change. If you edit its original all the same, a pair notices at once another size
 * of the graph or a change on its own path, and any other change only some queries later. From then
 * on the instance treats the original as a plain graph.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrDijkstraShortestPath<V, E>
    implements ManyToManyShortestPathsAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final double radius;
  private final LivePaths<V, E> paths;

  /** Searches a graph. */
  public CpgrDijkstraShortestPath(Graph<V, E> graph) {
    this(graph, Double.POSITIVE_INFINITY);
  }

  /** Searches a graph for paths that weigh at most the radius, which must not be negative. */
  public CpgrDijkstraShortestPath(Graph<V, E> graph, double radius) {
    this(GraphInput.of(graph), radius);
  }

  /** Searches a graph. The heap supplier is accepted as in JGraphT, but not used. */
  public CpgrDijkstraShortestPath(
      Graph<V, E> graph, Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(graph, Double.POSITIVE_INFINITY, heapSupplier);
  }

  /** Searches a graph within a radius. The heap supplier is accepted, but not used. */
  public CpgrDijkstraShortestPath(
      Graph<V, E> graph,
      double radius,
      Supplier<AddressableHeap<Double, Pair<V, E>>> heapSupplier) {
    this(GraphInput.of(graph), radius);
    Objects.requireNonNull(heapSupplier, "heapSupplier");
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(RestructuredGraph<V, E> graph) {
    this(graph, Double.POSITIVE_INFINITY);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrDijkstraShortestPath(RestructuredGraph<V, E> graph, double radius) {
    this(GraphInput.of(graph), radius);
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
    this(GraphInput.of(graph), radius);
    Objects.requireNonNull(heapSupplier, "heapSupplier");
  }

  private CpgrDijkstraShortestPath(GraphInput<V, E> input, double radius) {
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("the radius must not be negative, but is " + radius);
    }
    this.input = input;
    this.radius = radius;
    this.paths = new LivePaths<>(input, PathLength.weight(radius));
  }

  /** Returns a new instance that works with these options. */
  public CpgrDijkstraShortestPath<V, E> withOptions(CpgrOptions options) {
    return new CpgrDijkstraShortestPath<>(input.withOptions(options), radius);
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

  /** Returns the paths from one vertex. They stay as they are if the graph changes later. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return paths.getPaths(source);
  }

  /**
   * Returns the paths between two sets. They stay as they are if the graph changes later. A large
   * table holds eight bytes a pair, and finds a path when it is asked for.
   *
   * @throws org.cpgr.core.LimitExceededException if the table cannot fit the heap
   */
  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    return paths.getManyToManyPaths(sources, targets);
  }
}
