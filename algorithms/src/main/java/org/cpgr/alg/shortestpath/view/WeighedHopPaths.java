package org.cpgr.alg.shortestpath.view;

import java.util.Optional;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.TreeCache;
import org.cpgr.alg.shortestpath.kernel.EdgeOrderSearch;
import org.cpgr.alg.shortestpath.kernel.SourcePaths;
import org.cpgr.jgrapht.internal.EdgeTable;
import org.cpgr.jgrapht.internal.Snapshot;

/** Paths with the fewest edges in a weighted graph, whose weights are added up as JGraphT does. */
public final class WeighedHopPaths implements PathFinder {
  private final Snapshot<?, ?> snapshot;
  private final EdgeOrderSearch search;
  private final TreeCache trees;

  /** Takes a graph and the table of its edges. */
  public WeighedHopPaths(Snapshot<?, ?> snapshot, EdgeTable<?> edges) {
    this.snapshot = snapshot;
    search = new EdgeOrderSearch(edges.listsInOrder());
    trees =
        new TreeCache(
            search::from, CacheSize.entries(snapshot.vertices().size(), 2 * Integer.BYTES));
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
    return search.from(source);
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    return (row, column) -> weight(sources[row], targets[column]);
  }
}
