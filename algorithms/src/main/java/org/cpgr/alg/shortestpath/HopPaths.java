package org.cpgr.alg.shortestpath;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.cpgr.alg.search.PairPath;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.alg.shortestpath.cache.RowCache;
import org.cpgr.alg.shortestpath.view.PathFinder;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;

/** Paths with the fewest edges over vertex numbers, from the searches in both directions. */
final class HopPaths implements PathFinder {
  private final int vertexCount;
  private final boolean isDirected;
  private final HopSearches forward;
  private final HopSearches backward;

  /** Searches a graph as it is given. */
  HopPaths(HubGraph graph, CpgrOptions options) {
    this(graph, workload -> graph, options);
  }

  /** Searches a graph in whichever form of it suits each workload. */
  HopPaths(HubGraph graph, Function<Workload, HubGraph> formFor, CpgrOptions options) {
    vertexCount = graph.vertexCount();
    isDirected = graph.kind() == GraphKind.DIRECTED;
    forward = new HopSearches(formFor, options);
    backward =
        isDirected
            ? new HopSearches(workload -> formFor.apply(workload).transpose(), options)
            : forward;
  }

  /** Returns a new cache of the distances. */
  PairDistances newDistanceCache() {
    int capacity = CacheSize.entries(vertexCount, Integer.BYTES);
    RowCache rows = new RowCache(vertexCount, capacity, forward);
    RowCache columns = isDirected ? new RowCache(vertexCount, capacity, backward) : rows;
    return new PairDistances(rows, columns, this::searchDistance, 1);
  }

  private PairDistances.Found searchDistance(int source, int target) {
    PairPath found = path(source, target);
    int edges = found.vertices().map(path -> path.length - 1).orElse(-1);
    return new PairDistances.Found(SourcePaths.asDistance(edges), found.cost());
  }

  AllPairsDistances allPairs() {
    return forward.multiSource();
  }

  @Override
  public PairPath path(int source, int target) {
    return forward.singleSource().searchPair(source, target);
  }

  @Override
  public SourcePaths tree(int source, IntPredicate isLast) {
    return forward.tree(source);
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    if (sources.length <= targets.length) {
      return forward.table(sources, targets);
    }
    Table byTarget = backward.table(targets, sources);
    return (source, target) -> byTarget.distance(target, source);
  }
}
