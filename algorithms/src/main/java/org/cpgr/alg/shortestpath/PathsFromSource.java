package org.cpgr.alg.shortestpath;

import org.cpgr.jgrapht.internal.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/** A search tree in the caller's terms. As in JGraphT, an unknown sink is merely out of reach. */
final class PathsFromSource<V, E> implements SingleSourcePaths<V, E> {
  private final Snapshot<V, E> snapshot;
  private final V source;
  private final SourcePaths tree;

  PathsFromSource(PathEngine<V, E> engine, V source) {
    this.snapshot = engine.snapshot();
    this.source = source;
    this.tree = engine.from(snapshot.vertices().numberOf(source));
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
    return PathEngine.asWeight(number < 0 ? -1 : tree.distanceTo().applyAsInt(number));
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    int number = snapshot.vertices().find(sink);
    return number < 0 ? null : tree.pathTo().apply(number).map(snapshot::walk).orElse(null);
  }
}
