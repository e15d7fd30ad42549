package org.cpgr.alg.shortestpath;

import org.cpgr.alg.shortestpath.view.ReadPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jspecify.annotations.Nullable;

/**
 * Paths of least weight between all pairs, in place of JGraphT's {@link
 * FloydWarshallShortestPaths}, in linear memory and caches. Weights may be negative; a negative
 * cycle causes a {@link NegativeCycleDetectedException} that holds it.
 *
 * <pre>{@code
 * double distance = new CpgrFloydWarshallShortestPaths<>(graph).getPathWeight(a, b);
 * }</pre>
 *
 * <p>The first query reads the graph. A loop over all pairs, in either order, is noticed and served
 * from rows that are computed ahead, hundreds at a time and on all threads.
 *
 * <p>The graph is read again when its size has changed, or a path shows a change: no path has an
 * edge that has gone or changed its weight. A distance is that of the latest reading. Instances are
 * thread-safe while the graph stands still.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrFloydWarshallShortestPaths<V, E> implements ShortestPathAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final ReadPaths<V, E> paths;

  /** Searches a graph. */
  public CpgrFloydWarshallShortestPaths(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrFloydWarshallShortestPaths(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrFloydWarshallShortestPaths(GraphInput<V, E> input) {
    this.input = input;
    this.paths = new ReadPaths<>(input);
  }

  /** Returns a new instance that works with these options. */
  public CpgrFloydWarshallShortestPaths<V, E> withOptions(CpgrOptions options) {
    return new CpgrFloydWarshallShortestPaths<>(input.withOptions(options));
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

  /** Returns the vertex after the source on a shortest path, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    return paths.getFirstHop(source, sink);
  }

  /** Returns the vertex before the sink on a shortest path, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    return paths.getLastHop(source, sink);
  }

  /**
   * Returns the number of ordered pairs of different vertices that a path joins.
   *
   * @throws ArithmeticException if that passes an int
   */
  public int getShortestPathsCount() {
    return AllPairsDistances.of(paths.asRead(), input.options()).summary().reachablePairsAsInt();
  }
}
