package org.cpgr.alg.shortestpath.view;

import org.cpgr.alg.shortestpath.kernel.SourcePaths;
import org.cpgr.jgrapht.internal.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/** A search tree in the caller's terms. As in JGraphT, an unknown sink is merely out of reach. */
public final class PathsFromSource<V, E> implements SingleSourcePaths<V, E> {
  private final Snapshot<V, E> snapshot;
  private final V source;
  private final SourcePaths tree;

  /** Searches from the source, which must be a vertex. */
  public PathsFromSource(Snapshot<V, E> snapshot, PathFinder finder, V source) {
    this.snapshot = snapshot;
    this.source = source;
    this.tree = finder.from(snapshot.vertices().numberOf(source));
  }

  @Override
  public Graph<V, E> getGraph() {
    return snapshot.graph();
  }

  @Override
  public V getSourceVertex() {
    return source;
  }

  @Override
  public double getWeight(V sink) {
    int number = snapshot.vertices().find(sink);
    return number < 0 ? Double.POSITIVE_INFINITY : tree.distanceTo().applyAsDouble(number);
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    int number = snapshot.vertices().find(sink);
    return number < 0 ? null : tree.pathTo().apply(number).map(snapshot::walk).orElse(null);
  }
}
