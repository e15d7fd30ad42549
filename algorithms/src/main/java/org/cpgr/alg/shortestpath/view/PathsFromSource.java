package org.cpgr.alg.shortestpath.view;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/**
 * The paths from one vertex, in the caller's terms.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class PathsFromSource<V, E> implements SingleSourcePaths<V, E> {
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

  /** Searches from a vertex. As in JGraphT, an unknown sink is merely out of reach. */
  public static <V, E> PathsFromSource<V, E> of(
      Snapshot<V, E> snapshot, PathFinder finder, V source) {
    VertexIndex<V> vertices = snapshot.vertices();
    SourcePaths tree = finder.from(vertices.numberOf(source));
    return new PathsFromSource<>(
        snapshot.graph(),
        source,
        sink -> {
          int number = vertices.find(sink);
          return number < 0 ? Double.POSITIVE_INFINITY : tree.distanceTo().applyAsDouble(number);
        },
        sink -> {
          int number = vertices.find(sink);
          return number < 0 ? null : tree.pathTo().apply(number).map(snapshot::walk).orElse(null);
        });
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
