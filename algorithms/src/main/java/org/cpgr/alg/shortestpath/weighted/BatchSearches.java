package org.cpgr.alg.shortestpath.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.Lazy;

/** Runs sweeps for many sources on all threads. Thread-safe. */
public final class BatchSearches {
  private static final String STAGE = "distances";
  private static final String JOB = "searching for distances";

  /** The table of a larger core would take more than 32 MB. */
  private static final int LARGEST_TABLED_CORE = 2048;

  private static final int HEAP_PER_TABLE = 8;
  private static final int NARROWEST_FOR_TABLE = 64;

  private final PhastPlan withPasses;
  private final Lazy<PhastPlan> withTable = new Lazy<>(this::tabulateCore);
  private final AtomicLong sourcesSoFar = new AtomicLong();
  private final int vertexCount;
  private final Parallel threads;

  BatchSearches(PhastPlan plan, int vertexCount, Parallel threads) {
    this.withPasses = plan;
    this.vertexCount = vertexCount;
    this.threads = threads;
  }

  /** Returns the plan for searching from all vertices. */
  public PhastPlan plan() {
    return 2L * withPasses.hierarchy.coreSize() < vertexCount ? withTable.get() : withPasses;
  }

  /** A table costs as much as searching from the whole core. */
  private PhastPlan planFor(int sources) {
    return sourcesSoFar.addAndGet(sources) > withPasses.hierarchy.coreSize() ? plan() : withPasses;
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
            (sweep, batch) -> {
              int first = batch * lanes;
              int count = Math.min(lanes, size - first);
              sweep.run(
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

  /** Returns the figures of distinct sources. */
  public WeightedDistanceSums tally(int[] sources) {
    PhastPlan plan = plan();
    long tallyBytes = (long) WeightedDistanceSums.BYTES_PER_VERTEX * vertexCount;
    int lanes = plan.lanesFor(sources.length, tallyBytes, 0);
    int batches = SourceRanges.batchCount(sources.length, lanes);
    Parallel workers = threads.atMost(batches).fitting(JOB, tallyBytes, plan.bytesPerSweep(lanes));
    WeightedDistanceSums tally = new WeightedDistanceSums(vertexCount);
    record Worker(Phast sweep, LaneDistanceSums sums) {}
    workers.run(
        STAGE,
        batches,
        () -> new Worker(new Phast(plan, lanes), new LaneDistanceSums(vertexCount, lanes)),
        (worker, batch) ->
            worker
                .sums()
                .run(
                    worker.sweep(),
                    sources,
                    batch * lanes,
                    Math.min(sources.length, (batch + 1) * lanes),
                    tally));
    return tally;
  }

  /** Streams the row of each source with its index, in order, on the calling thread. */
  public void forEachRow(int[] sources, ObjIntConsumer<double[]> consumer) {
    PhastPlan plan = planFor(sources.length);
    int lanes =
        plan.lanesFor(
            sources.length, LaneBlock.bytes(0, vertexCount), (long) Double.BYTES * vertexCount);
    int batches = SourceRanges.batchCount(sources.length, lanes);
    record Worker(Phast sweep, LaneBlock block) {}
    threads
        .atMost(batches)
        .fitting(JOB, 0, plan.bytesPerSweep(lanes) + LaneBlock.bytes(lanes, vertexCount))
        .runInOrder(
            STAGE,
            batches,
            () -> new Worker(new Phast(plan, lanes), new LaneBlock(lanes, vertexCount)),
            (worker, batch) -> worker.block().fill(worker.sweep(), sources, batch, node -> node),
            worker -> worker.block().forEachRow(consumer));
  }

  /** Returns for each source its distances, by place in the targets, in eight bytes a pair. */
  public List<IntToDoubleFunction> table(int[] sources, int[] targets) {
    PhastPlan plan = planFor(sources.length);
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
            (sweep, batch) ->
                blocks[batch] =
                    new LaneBlock(lanes, targets.length)
                        .fill(sweep, sources, batch, node -> columnOf[node]));
    List<IntToDoubleFunction> rows = new ArrayList<>(sources.length);
    for (int row = 0; row < sources.length; row++) {
      double[] distances = blocks[row / lanes].row(row % lanes);
      rows.add(place -> distances[columnAt[place]]);
    }
    return rows;
  }
}
