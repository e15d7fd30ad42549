package org.cpgr.alg.shortestpath;

import org.cpgr.alg.shortestpath.view.AllPairsPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.JohnsonShortestPaths;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.alg.util.ToleranceDoubleComparator;
import org.jspecify.annotations.Nullable;

/**
 * Paths of least weight between all pairs, in place of JGraphT's {@link JohnsonShortestPaths}, in
 * linear memory and caches. Weights may be negative; a negative cycle causes a {@link
 * NegativeCycleDetectedException} that holds it.
 *
 * <pre>{@code
 * double distance = new CpgrJohnsonShortestPaths<>(graph).getPathWeight(a, b);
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
public final class CpgrJohnsonShortestPaths<V, E> implements ShortestPathAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final double epsilon;
  private final AllPairsPaths<V, E> paths;

  /** Searches a graph, with JGraphT's default tolerance of 10⁻⁹. */
  public CpgrJohnsonShortestPaths(Graph<V, E> graph) {
    this(graph, ToleranceDoubleComparator.DEFAULT_EPSILON);
  }

  /**
   * Searches a graph.
   *
   * @param epsilon a positive tolerance: a cycle that weighs between {@code -epsilon} and 0 is not
   *     reported as negative. It has no effect on a graph without such a cycle.
   */
  public CpgrJohnsonShortestPaths(Graph<V, E> graph, double epsilon) {
    this(GraphInput.of(graph), epsilon);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrJohnsonShortestPaths(RestructuredGraph<V, E> graph) {
    this(graph, ToleranceDoubleComparator.DEFAULT_EPSILON);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrJohnsonShortestPaths(RestructuredGraph<V, E> graph, double epsilon) {
    this(GraphInput.of(graph), epsilon);
  }

  private CpgrJohnsonShortestPaths(GraphInput<V, E> input, double epsilon) {
    if (!(epsilon > 0)) {
      throw new IllegalArgumentException("the tolerance must be positive, but is " + epsilon);
    }
    this.epsilon = epsilon;
    this.input = input;
    this.paths = new AllPairsPaths<>(input, epsilon);
  }

  /** Returns a new instance that works with these options. */
  public CpgrJohnsonShortestPaths<V, E> withOptions(CpgrOptions options) {
    return new CpgrJohnsonShortestPaths<>(input.withOptions(options), epsilon);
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

  /** Returns the paths from one vertex. As in JGraphT, this call reports a negative cycle. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    paths.read();
    return paths.getPaths(source);
  }
}
