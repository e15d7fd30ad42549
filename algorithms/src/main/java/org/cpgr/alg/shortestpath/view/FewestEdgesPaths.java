package org.cpgr.alg.shortestpath.view;

import java.util.Set;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * Paths with the fewest edges in a snapshot, which never looks at the caller's graph again. As in
 * JGraphT's breadth-first search, a path weighs the sum of its weights, but the distances of a tree
 * count edges. Thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class FewestEdgesPaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
  private final Graph<V, E> graph;
  private final VertexIndex<V> vertices;
  private final boolean hasWeights;
  private final SnapshotPaths<V, E> paths;
  private final PairDistances edgeCounts;

  /** Takes a snapshot, the breadth-first searches of it, and a cache of their distances. */
  public FewestEdgesPaths(Snapshot<V, E> snapshot, PathFinder finder, PairDistances edgeCounts) {
    this.graph = snapshot.graph();
    this.vertices = snapshot.vertices();
    this.hasWeights = snapshot.hasWeights();
    this.edgeCounts = edgeCounts;
    this.paths = SnapshotPaths.of(vertices, snapshot.edges(), finder);
  }

  private @Nullable LinkedPath<V, E> path(V source, V sink) {
    return paths.path(vertices.numberOf(source), vertices.numberOf(sink));
  }

  private @Nullable GraphPath<V, E> toGraphPath(@Nullable LinkedPath<V, E> path) {
    return path == null ? null : path.toGraphPath(graph);
  }

  private double weightOfPath(int source, int target) {
    LinkedPath<V, E> path = paths.path(source, target);
    return path == null ? Double.POSITIVE_INFINITY : path.weight();
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return toGraphPath(path(source, sink));
  }

  @Override
  public double getPathWeight(V source, V sink) {
    int from = vertices.numberOf(source);
    int to = vertices.numberOf(sink);
    return hasWeights ? weightOfPath(from, to) : edgeCounts.between(from, to);
  }

  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    SnapshotPaths.Tree<V, E> tree = paths.tree(vertices.numberOf(source), vertex -> false);
    return new PathsFromSource<>(
        graph, source, tree::distanceTo, sink -> toGraphPath(tree.pathTo(sink)));
  }

  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    ManyToManyPaths.Ends<V> ends = ManyToManyPaths.Ends.of(sources, targets);
    int[] from = ManyToManyPaths.numbers(ends.sources(), vertices);
    int[] to = ManyToManyPaths.numbers(ends.targets(), vertices);
    return new ManyToManyPaths<>(
        ends,
        hasWeights
            ? (row, column) -> weightOfPath(from[row], to[column])
            : paths.finder.table(from, to),
        (row, column) -> toGraphPath(paths.path(from[row], to[column])));
  }

  /** Returns the vertex after the source on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    LinkedPath<V, E> path = path(source, sink);
    return path == null ? null : path.firstHop();
  }

  /** Returns the vertex before the sink on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    LinkedPath<V, E> path = path(source, sink);
    return path == null ? null : path.lastHop();
  }
}
