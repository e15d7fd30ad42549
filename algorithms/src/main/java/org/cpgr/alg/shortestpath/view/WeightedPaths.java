package org.cpgr.alg.shortestpath.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cpgr.alg.search.PairPath;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.alg.shortestpath.cache.RowCache;
import org.cpgr.alg.shortestpath.cache.RowSource;
import org.cpgr.alg.shortestpath.weighted.PhastPlan;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.Lazy;

/**
 * Paths of least weight within a radius, from a {@link WeightedEngine}. The engine's searches add
 * weights in different orders. Wherever that could change a bit, this class chooses the search by
 * the graph and the question alone.
 */
final class WeightedPaths implements PathFinder {
  /** A row of up to so many vertices is worth computing for a single pair. */
  private static final int CHEAP_ROW = 1024;

  /** The search for one pair costs about this share of a row. */
  private static final double COST_OF_PAIR = 1.0 / 16;

  /** Within this share of the radius, the order of adding may decide whether a path is in reach. */
  private static final double NEAR_RADIUS = 1e-9;

  private final double radius;
  private final boolean isDirected;
  private final WeightedEngine forward;
  private final Lazy<WeightedEngine> backward;

  /** Takes a graph; for {@code epsilon} and negative cycles see {@link WeightedEngine}. */
  WeightedPaths(HubGraph graph, double radius, double epsilon, Parallel threads) {
    this.radius = radius;
    isDirected = graph.kind() == GraphKind.DIRECTED;
    forward = new WeightedEngine(graph, epsilon, threads);
    backward =
        new Lazy<>(
            () -> isDirected ? new WeightedEngine(graph.transpose(), epsilon, threads) : forward);
  }

  @Override
  public PairPath path(int source, int target) {
    return forward.path(source, target, radius);
  }

  @Override
  public SourcePaths tree(int source, IntPredicate isLast) {
    return forward.tree(source, radius, isLast);
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    // The reversed graph has to be contracted for itself, which only many more sources repay.
    boolean byTarget = sources.length > 2L * Math.max(targets.length, PhastPlan.WIDEST);
    List<IntToDoubleFunction> lines =
        byTarget ? rows(backward.get(), targets, sources) : rows(forward, sources, targets);
    return (row, column) -> {
      double distance =
          byTarget ? lines.get(column).applyAsDouble(row) : lines.get(row).applyAsDouble(column);
      boolean isInReach =
          Math.abs(distance - radius) < NEAR_RADIUS * radius
              ? path(sources[row], targets[column]).vertices().isPresent()
              : distance <= radius;
      return isInReach ? Math.min(distance, radius) : Double.POSITIVE_INFINITY;
    };
  }

  private static List<IntToDoubleFunction> rows(WeightedEngine engine, int[] from, int[] to) {
    return from.length > WeightedEngine.SEARCHES_BEFORE_CONTRACTING
        ? engine.batches().table(from, to)
        : engine.plainTable(from, to);
  }

  /** Returns whether all orders of adding give the same bits. */
  boolean addsExactly() {
    return forward.addsExactly();
  }

  /**
   * Returns a new cache of distances, which ignores the radius. If weights add exactly, it uses
   * whichever search is cheapest. Otherwise every distance comes from the same kind of search from
   * its source: a plain one in a small graph, and else a sweep of the contraction hierarchy.
   */
  PairDistances newDistanceCache() {
    int count = forward.vertexCount();
    int[] all = CountingSort.indexes(count);
    int capacity = CacheSize.entriesOfTable(count, Double.BYTES);
    if (count <= SmallGraphs.MOST_VERTICES) {
      return PairDistances.byRows(
          new RowCache(count, capacity, sources -> forward.plainTable(sources, all)));
    }
    if (forward.addsExactly()) {
      RowCache rows = new RowCache(count, capacity, sources -> forward.table(sources, all));
      if (count <= Math.min(capacity, CHEAP_ROW)) {
        return PairDistances.byRows(rows);
      }
      RowCache columns =
          isDirected
              ? new RowCache(count, capacity, targets -> backward.get().table(targets, all))
              : rows;
      return new PairDistances(
          rows,
          columns,
          (source, target) ->
              new PairDistances.Found(forward.distance(source, target), COST_OF_PAIR),
          1);
    }
    RowSource sweeps = sources -> forward.batches().table(sources, all);
    RowCache rows = new RowCache(count, capacity, sweeps);
    if (capacity >= count) {
      return PairDistances.byRows(rows);
    }
    // A column needs a sweep from every vertex, but a batch makes each about 16 times cheaper.
    return new PairDistances(
        rows,
        new RowCache(count, capacity, targets -> sweptColumns(all, targets)),
        (source, target) -> new PairDistances.Found(sweptDistance(source, target), 1),
        count / 16.0);
  }

  private double sweptDistance(int source, int target) {
    return forward.batches().table(new int[] {source}, new int[] {target}).get(0).applyAsDouble(0);
  }

  private List<IntToDoubleFunction> sweptColumns(int[] all, int[] targets) {
    List<IntToDoubleFunction> rows = forward.batches().table(all, targets);
    List<IntToDoubleFunction> columns = new ArrayList<>(targets.length);
    for (int place : CountingSort.indexes(targets.length)) {
      columns.add(source -> rows.get(source).applyAsDouble(place));
    }
    return columns;
  }
}
