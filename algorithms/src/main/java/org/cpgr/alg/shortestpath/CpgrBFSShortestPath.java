package org.cpgr.alg.shortestpath;

import org.cpgr.alg.shortestpath.view.LivePaths;
import org.cpgr.alg.shortestpath.view.PathLength;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * Paths with the fewest edges, in place of JGraphT's {@link BFSShortestPath}.
 *
 * <pre>{@code
 * CpgrBFSShortestPath<V, E> paths = new CpgrBFSShortestPath<>(graph);
 * GraphPath<V, E> path = paths.getPath(a, b);
 * }</pre>
 *
 * <p>Each query answers for the graph as it is at that moment. Keep the instance, because it makes
 * a copy of the graph for its longer searches. {@link CpgrDijkstraShortestPath} says how, and what
 * differs on a {@link RestructuredGraph}. Of several shortest paths it returns the one that JGraphT
 * does, except where it searches a graph through its hubs. For all pairs of a graph that does not
 * change, {@link CpgrShortestPaths} is much faster.
 *
 * <p>As in JGraphT, weights do not steer the search. {@link #getPathWeight} and {@link
 * GraphPath#getWeight} add up the weights along the path, and the distances of {@link #getPaths}
 * count edges. Instances are thread-safe while the graph does not change.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 * @since 0.2.0
 */
public final class CpgrBFSShortestPath<V, E> implements ShortestPathAlgorithm<V, E> {
  private static final PathLength EDGE_COUNT = PathLength.edgeCount(HopPaths::new);

  private final GraphInput<V, E> input;
  private final LivePaths<V, E> paths;

  /** Searches a graph. */
  public CpgrBFSShortestPath(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /** Searches a restructured graph. */
  public CpgrBFSShortestPath(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrBFSShortestPath(GraphInput<V, E> input) {
    this.input = input;
    this.paths = new LivePaths<>(input, EDGE_COUNT);
  }

  /** Returns a new instance that works with these options. */
  public CpgrBFSShortestPath<V, E> withOptions(CpgrOptions options) {
    return new CpgrBFSShortestPath<>(input.withOptions(options));
  }

  /** Returns one path, or null if there is none. For more than a few, keep an instance. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      Graph<V, E> graph, V source, V sink) {
    return new CpgrBFSShortestPath<>(graph).getPath(source, sink);
  }

  /** Returns one path in a restructured graph, or null if there is none. */
  public static <V, E> @Nullable GraphPath<V, E> findPathBetween(
      RestructuredGraph<V, E> graph, V source, V sink) {
    return new CpgrBFSShortestPath<>(graph).getPath(source, sink);
  }

  /** Returns a path of the caller's own edges, or null if there is none. */
  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return paths.getPath(source, sink);
  }

  /** Returns the weight of {@link #getPath}, which is infinite if there is no path. */
  @Override
  public double getPathWeight(V source, V sink) {
    return paths.getPathWeight(source, sink);
  }

  /** Returns the paths from one vertex. They stay as they are if the graph changes later. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return paths.getPaths(source);
  }
}
