package org.cpgr.alg.shortestpath.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.Lazy;

/**
 * Weighted searches from many sources. It cuts the sources into batches, and runs a {@link Phast}
 * for each on as many threads as the heap has room for. The distances of a source have the same
 * bits whatever was asked before, and whichever sources share its batch. Thread-safe.
 */
public final class BatchSearches {
  private static final String STAGE = "distances";
  private static final String JOB = "searching for distances";

  /** The most nodes of a core that gets a table of its distances, which then takes 32 MB. */
  private static final int LARGEST_TABLED_CORE = 2048;

  /** The table may take one part in this many of the heap. */
  private static final int HEAP_PER_TABLE = 8;

  /** To give every thread a share of the table, its batches may be narrowed to this many lanes. */
  private static final int NARROWEST_FOR_TABLE = 64;

  private final PhastPlan withPasses;
  private final Lazy<PhastPlan> withTable = new Lazy<>(this::tabulateCore);
  private final int vertexCount;
  private final Parallel threads;

  BatchSearches(PhastPlan plan, int vertexCount, Parallel threads) {
    this.withPasses = plan;
    this.vertexCount = vertexCount;
    this.threads = threads;
  }

  /**
   * Returns searches of the graph as it is, by Bellman-Ford. With no shortcuts, the weights of each
   * path are added up in order from its source. No weight may be negative.
   */
  public static BatchSearches withoutContraction(
      Adjacency arcs, int vertexCount, Parallel threads) {
    ContractionHierarchy allCore = ContractionHierarchy.flat(arcs, arcs.reversed());
    return new BatchSearches(new PhastPlan(allCore, new double[0]), vertexCount, threads);
  }

  /**
   * Returns the plan of all searches. A table costs a search from each node of the core, so it is
   * made only for a core of fewer than half the vertices.
   */
  public PhastPlan plan() {
    return 2L * withPasses.hierarchy.coreSize() < vertexCount ? withTable.get() : withPasses;
  }

  private PhastPlan tabulateCore() {
    int size = withPasses.hierarchy.coreSize();
    long bytes = (long) Double.BYTES * size * size;
    if (size == 0
        || size > LARGEST_TABLED_CORE
        || bytes > Runtime.getRuntime().maxMemory() / HEAP_PER_TABLE) {
      return withPasses;
    }
    PhastPlan core = new PhastPlan(withPasses.hierarchy.core(), new double[0]);
    int batches =
        Math.max(
            SourceRanges.batchCount(size, PhastPlan.WIDEST),
            Math.min(threads.threads(), size / NARROWEST_FOR_TABLE));
    int lanes = SourceRanges.batchCount(size, batches);
    int[] sources = CountingSort.indexes(size);
    double[][] table = new double[size][size];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    threads
        .silent()
        .within(0, core.bytesPerSweep(lanes))
        .run(
            STAGE,
            SourceRanges.batchCount(size, lanes),
            () -> new Phast(core, lanes),
            (phast, batch) -> {
              int first = batch * lanes;
              int count = Math.min(lanes, size - first);
              phast.run(
                  sources,
                  first,
                  first + count,
                  (node, distances) -> {
                    for (int lane = 0; lane < count; lane++) {
                      table[first + lane][node] = distances[lane];
                    }
                  });
            });
    return new PhastPlan(withPasses, table);
  }

  /** Searches from distinct sources, and returns their sums by vertex. */
  public WeightedDistanceSums sums(int[] sources) {
    PhastPlan plan = plan();
    long sumBytes = (long) WeightedDistanceSums.BYTES_PER_VERTEX * vertexCount;
    int lanes = plan.lanesFor(sources.length, sumBytes, 0);
    int batches = SourceRanges.batchCount(sources.length, lanes);
    Parallel workers = threads.atMost(batches).fitting(JOB, sumBytes, plan.bytesPerSweep(lanes));
    WeightedDistanceSums result = new WeightedDistanceSums(vertexCount);
    record Worker(Phast phast, LaneDistanceSums sums) {}
    workers.run(
        STAGE,
        batches,
        () -> new Worker(new Phast(plan, lanes), new LaneDistanceSums(vertexCount, lanes)),
        (worker, batch) ->
            worker
                .sums()
                .run(
                    worker.phast(),
                    sources,
                    batch * lanes,
                    Math.min(sources.length, (batch + 1) * lanes),
                    result));
    return result;
  }

  /** Streams the row of each source with its index, in order, on the calling thread. */
  public void forEachRow(int[] sources, ObjIntConsumer<double[]> consumer) {
    PhastPlan plan = plan();
    int lanes =
        plan.lanesFor(
            sources.length, LaneBlock.bytes(0, vertexCount), (long) Double.BYTES * vertexCount);
    int batches = SourceRanges.batchCount(sources.length, lanes);
    record Worker(Phast phast, LaneBlock block) {}
    threads
        .atMost(batches)
        .fitting(JOB, 0, plan.bytesPerSweep(lanes) + LaneBlock.bytes(lanes, vertexCount))
        .runInOrder(
            STAGE,
            batches,
            () -> new Worker(new Phast(plan, lanes), new LaneBlock(lanes, vertexCount)),
            (worker, batch) -> worker.block().fill(worker.phast(), sources, batch, node -> node),
            worker -> worker.block().forEachRow(consumer));
  }

  /**
   * Returns for each source its distances, by position in the targets. A pair takes eight bytes.
   */
  public List<IntToDoubleFunction> table(int[] sources, int[] targets) {
    PhastPlan plan = plan();
    int[] columnOf = new int[plan.hierarchy.nodeCount()];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < targets.length; column++) {
      columnOf[targets[column]] = column;
    }
    // A target that is named twice is kept in one of its columns.
    int[] columnAt = Arrays.stream(targets).map(target -> columnOf[target]).toArray();
    long tableBytes = (long) Double.BYTES * sources.length * targets.length;
    int perThread = SourceRanges.batchCount(sources.length, threads.threads());
    int widest =
        plan.lanesFor(
            Math.max(perThread, Math.min(sources.length, PhastPlan.WIDEST / 4)), tableBytes, 0);
    LaneBlock[] blocks = new LaneBlock[SourceRanges.batchCount(sources.length, widest)];
    int lanes = SourceRanges.batchCount(sources.length, Math.max(1, blocks.length));
    String job = "a table of " + sources.length + " by " + targets.length + " distances";
    threads
        .atMost(blocks.length)
        .fitting(
            job, blocks.length * LaneBlock.bytes(lanes, targets.length), plan.bytesPerSweep(lanes))
        .run(
            STAGE,
            blocks.length,
            () -> new Phast(plan, lanes),
            (phast, batch) ->
                blocks[batch] =
                    new LaneBlock(lanes, targets.length)
                        .fill(phast, sources, batch, node -> columnOf[node]));
    List<IntToDoubleFunction> rows = new ArrayList<>(sources.length);
    for (int row = 0; row < sources.length; row++) {
      double[] distances = blocks[row / lanes].row(row % lanes);
      rows.add(place -> distances[columnAt[place]]);
    }
    return rows;
  }
}
