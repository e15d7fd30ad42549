package org.cpgr.alg.shortestpath.view;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.alg.shortestpath.cache.RowCache;
import org.cpgr.alg.shortestpath.cache.RowSource;
import org.cpgr.alg.shortestpath.cache.TreeCache;
import org.cpgr.alg.shortestpath.weighted.PhastPlan;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;

/** Paths of least weight: the weighted engine wired to the caches. */
final class LightestPaths implements PathFinder {
  /**
   * A search for one pair is so cheap that only a long run from one end repays a whole row or tree.
   */
  private static final int PAIRS_PER_ROW = 16;

  private final Lazy<WeightedEngine> backward;
  private final WeightedEngine forward;
  private final PairDistances distances;
  private final TreeCache trees;

  /** The source of the latest paths, and how many in a row it has had. Races cost only time. */
  private int lastSource = -1;

  private int run;

  /** Takes a weighted input, or refuses it for a negative cycle. */
  LightestPaths(GraphInput<?, ?> input) {
    HubGraph star = input.starFor(Workload.FEW_PASSES);
    Parallel threads = Parallel.of(input.options());
    forward =
        NegativeCycles.reporting(input.snapshot(), false, () -> new WeightedEngine(star, threads));
    boolean directed = star.kind() == GraphKind.DIRECTED;
    backward = new Lazy<>(() -> directed ? new WeightedEngine(star.transpose(), threads) : forward);
    int vertices = star.vertexCount();
    RowCache rows = rowCache(vertices, () -> forward);
    distances =
        new PairDistances(
            rows,
            directed ? rowCache(vertices, backward::get) : rows,
            forward::distance,
            PAIRS_PER_ROW);
    trees = new TreeCache(forward::tree, 1);
  }

  private static RowCache rowCache(int vertices, Supplier<WeightedEngine> engine) {
    return new RowCache(
        vertices,
        CacheSize.entries(vertices, Double.BYTES),
        new RowSource() {
          @Override
          public IntToDoubleFunction row(int source) {
            return engine.get().tree(source).distanceTo();
          }

          @Override
          public List<IntToDoubleFunction> rows(int[] sources) {
            return engine.get().table(sources, CountingSort.indexes(vertices));
          }
        });
  }

  @Override
  public Optional<int[]> path(int source, int target) {
    run = source == lastSource ? Math.min(run + 1, PAIRS_PER_ROW) : 0;
    lastSource = source;
    return run == PAIRS_PER_ROW
        ? trees.from(source).pathTo().apply(target)
        : forward.path(source, target);
  }

  @Override
  public double weight(int source, int target) {
    return distances.between(source, target);
  }

  @Override
  public SourcePaths from(int source) {
    return new SourcePaths(distances.row(source), target -> path(source, target));
  }

  @Override
  public Table table(int[] sources, int[] targets) {
    // The other direction has to be contracted for itself.
    boolean byTarget = sources.length > 2L * Math.max(targets.length, PhastPlan.WIDEST);
    List<IntToDoubleFunction> rows =
        byTarget ? backward.get().table(targets, sources) : forward.table(sources, targets);
    return byTarget
        ? (row, column) -> rows.get(column).applyAsDouble(row)
        : (row, column) -> rows.get(row).applyAsDouble(column);
  }
}
