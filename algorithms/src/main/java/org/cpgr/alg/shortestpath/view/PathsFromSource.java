package org.cpgr.alg.shortestpath.view;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/** JGraphT's interface for the paths from one vertex, over two functions of the sink. */
final class PathsFromSource<V, E> implements SingleSourcePaths<V, E> {
  private final Graph<V, E> graph;
  private final V source;
  private final ToDoubleFunction<V> weightTo;
  private final Function<V, @Nullable GraphPath<V, E>> pathTo;

  PathsFromSource(
      Graph<V, E> graph,
      V source,
      ToDoubleFunction<V> weightTo,
      Function<V, @Nullable GraphPath<V, E>> pathTo) {
    this.graph = graph;
    this.source = source;
    this.weightTo = weightTo;
    this.pathTo = pathTo;
  }

  @Override
  public Graph<V, E> getGraph() {
    return graph;
  }

  @Override
  public V getSourceVertex() {
    return source;
  }

  @Override
  public double getWeight(V sink) {
    return weightTo.applyAsDouble(sink);
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    return pathTo.apply(sink);
  }
}
