package org.cpgr.alg.shortestpath.view;

import java.util.Optional;
import java.util.function.IntFunction;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.TreeCache;
import org.cpgr.alg.shortestpath.kernel.EdgeOrderBfs;
import org.cpgr.jgrapht.snapshot.Snapshot;

/** Paths with the fewest edges in a weighted graph, whose weights are added up as JGraphT does. */
public final class WeighedHopPaths implements PathFinder {
  private final Snapshot<?, ?> snapshot;
  private final IntFunction<SourcePaths> search;
  private final TreeCache trees;

  /** Takes a graph with weights, and the search for one whose edges have no order. */
  public WeighedHopPaths(Snapshot<?, ?> snapshot, IntFunction<SourcePaths> anyOrder) {
    this.snapshot = snapshot;
    search =
        snapshot
            .weightedEdges()
            .<IntFunction<SourcePaths>>map(edges -> new EdgeOrderBfs(edges.listsInOrder())::from)
            .orElse(anyOrder);
    trees = new TreeCache(search, CacheSize.entries(snapshot.vertices().size(), 2 * Integer.BYTES));
  }

  @Override
  public Optional<int[]> path(int source, int target) {
    return trees.from(source).pathTo().apply(target);
  }

  @Override
  public double weight(int source, int target) {
    return path(source, target).map(snapshot::weightOf).orElse(Double.POSITIVE_INFINITY);
  }

  /** Its distances count edges, as those of JGraphT's breadth-first search do. */
  @Override
  public SourcePaths from(int source) {
    return search.apply(source);
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    return (row, column) -> weight(sources[row], targets[column]);
  }
}
