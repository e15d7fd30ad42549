package org.cpgr.alg.shortestpath;

import java.util.Optional;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.alg.shortestpath.cache.RowCache;
import org.cpgr.alg.shortestpath.cache.TreeCache;
import org.cpgr.alg.shortestpath.view.PathFinder;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.input.GraphInput;

/** Paths with the fewest edges, each weighing their number: the searches wired to the caches. */
final class HopPaths implements PathFinder {
  private final HopSearches forward;
  private final HopSearches backward;
  private final TreeCache trees;
  private final PairDistances distances;

  HopPaths(GraphInput<?, ?> input) {
    HubGraph graph = input.snapshot().asRead();
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    forward = new HopSearches(input::starFor, input.options());
    backward =
        directed
            ? new HopSearches(work -> input.starFor(work).transpose(), input.options())
            : forward;
    int vertices = graph.vertexCount();
    trees = new TreeCache(forward::tree, CacheSize.entries(vertices, 2 * Integer.BYTES));
    int capacity = CacheSize.entries(vertices, Integer.BYTES);
    RowCache rows = new RowCache(vertices, capacity, forward);
    RowCache columns = directed ? new RowCache(vertices, capacity, backward) : rows;
    distances = new PairDistances(rows, columns, this::searchPair, 1);
  }

  private double searchPair(int source, int target) {
    return SourcePaths.asDistance(
        forward.single().path(source, target).map(path -> path.length - 1).orElse(-1));
  }

  AllPairsDistances allPairs() {
    return forward.sweeps();
  }

  @Override
  public Optional<int[]> path(int source, int target) {
    return trees.isRepeated(source)
        ? trees.from(source).pathTo().apply(target)
        : forward.single().path(source, target);
  }

  @Override
  public double weight(int source, int target) {
    return distances.between(source, target);
  }

  @Override
  public SourcePaths from(int source) {
    return forward.tree(source);
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    if (sources.length <= targets.length) {
      return forward.table(sources, targets);
    }
    Table byTarget = backward.table(targets, sources);
    return (source, target) -> byTarget.weight(target, source);
  }
}
