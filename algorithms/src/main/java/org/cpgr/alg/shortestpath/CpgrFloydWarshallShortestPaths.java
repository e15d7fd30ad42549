package org.cpgr.alg.shortestpath;

import org.cpgr.alg.shortestpath.view.AllPairsPaths;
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
 * <p>The first query reads the graph. Distances and paths are computed when they are asked for, and
 * kept as far as the heap allows. A loop over all pairs, in either order, is served from rows that
 * are computed ahead, hundreds at a time and on all threads. While the graph does not change, the
 * same query gives the same path and the same bits.
 *
 * <p>JGraphT's class ignores later changes to the graph. This one reads the graph again if its size
 * has changed, or if an edge of a path is gone or has another weight. Other changes are noticed
 * only some paths later, and not by {@link #getPathWeight}, so make a new instance after an edit.
 * Every change to a {@link org.cpgr.jgrapht.CompactGraph} is noticed at once. Instances are
 * thread-safe while the graph does not change.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrFloydWarshallShortestPaths<V, E> implements ShortestPathAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final AllPairsPaths<V, E> paths;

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
    this.paths = new AllPairsPaths<>(input, 0);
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

  /** Returns the vertex after the source on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    return paths.getFirstHop(source, sink);
  }

  /** Returns the vertex before the sink on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    return paths.getLastHop(source, sink);
  }

  /**
   * Returns the number of ordered pairs of different vertices that a path joins.
   *
   * @throws ArithmeticException if that passes an int
   */
  public int getShortestPathsCount() {
    return paths.countPaths(
        graph -> AllPairsDistances.of(graph, input.options()).summary().reachablePairsAsInt());
  }
}
