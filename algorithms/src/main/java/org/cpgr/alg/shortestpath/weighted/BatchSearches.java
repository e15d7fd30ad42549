package org.cpgr.alg.shortestpath.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.cpgr.alg.internal.Shares;
import org.cpgr.core.internal.Parallel;

/** Runs sweeps for many sources on all threads. Thread-safe. */
public final class BatchSearches {
  private static final String STAGE = "distances";
  private static final String JOB = "searching for distances";

  private final SweepPlan plan;
  private final int vertexCount;
  private final Parallel threads;

  BatchSearches(SweepPlan plan, int vertexCount, Parallel threads) {
    this.plan = plan;
    this.vertexCount = vertexCount;
    this.threads = threads;
  }

  /** Returns what the sweeps share. */
  public SweepPlan plan() {
    return plan;
  }

  /** Returns the figures of distinct sources. */
  public WeightedTally tally(int[] sources, boolean withReciprocals) {
    long tallyBytes = (long) WeightedTally.BYTES_PER_VERTEX * vertexCount;
    int lanes = plan.lanesFor(sources.length, tallyBytes, 0);
    int batches = Shares.batchCount(sources.length, lanes);
    Parallel workers = threads.atMost(batches).fitting(JOB, tallyBytes, plan.bytesPerSweep(lanes));
    WeightedTally tally = new WeightedTally(vertexCount);
    record Worker(LaneSweep sweep, LaneTally sums) {}
    workers.run(
        STAGE,
        batches,
        () ->
            new Worker(
                new LaneSweep(plan, lanes), new LaneTally(vertexCount, lanes, withReciprocals)),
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
    int lanes =
        plan.lanesFor(
            sources.length,
            LaneBlock.bytes(Byte.SIZE, vertexCount),
            (long) Double.BYTES * vertexCount);
    int batches = Shares.batchCount(sources.length, lanes);
    record Worker(LaneSweep sweep, LaneBlock block) {}
    threads
        .atMost(batches)
        .fitting(JOB, 0, plan.bytesPerSweep(lanes) + LaneBlock.bytes(lanes, vertexCount))
        .runInOrder(
            STAGE,
            batches,
            () -> new Worker(new LaneSweep(plan, lanes), new LaneBlock(lanes, vertexCount)),
            (worker, batch) -> worker.block().fill(worker.sweep(), sources, batch, node -> node),
            worker -> worker.block().forEachRow(consumer));
  }

  /** Returns for each source its distances, by place in the targets, in eight bytes a pair. */
  public List<IntToDoubleFunction> table(int[] sources, int[] targets) {
    int[] columnOf = new int[plan.hierarchy.nodeCount()];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < targets.length; column++) {
      columnOf[targets[column]] = column;
    }
    // A target that is named twice is kept in one of its columns.
    int[] columnAt = Arrays.stream(targets).map(target -> columnOf[target]).toArray();
    long tableBytes = (long) Double.BYTES * sources.length * targets.length;
    int perThread = Shares.batchCount(sources.length, threads.threads());
    int widest =
        plan.lanesFor(
            Math.max(perThread, Math.min(sources.length, SweepPlan.WIDEST / 4)), tableBytes, 0);
    LaneBlock[] blocks = new LaneBlock[Shares.batchCount(sources.length, widest)];
    int lanes = Shares.batchCount(sources.length, Math.max(1, blocks.length));
    String job = "a table of " + sources.length + " by " + targets.length + " distances";
    threads
        .atMost(blocks.length)
        .fitting(
            job, blocks.length * LaneBlock.bytes(lanes, targets.length), plan.bytesPerSweep(lanes))
        .run(
            STAGE,
            blocks.length,
            () -> new LaneSweep(plan, lanes),
            (sweep, batch) ->
                blocks[batch] =
                    new LaneBlock(lanes, targets.length)
                        .fill(sweep, sources, batch, node -> columnOf[node]));
    List<IntToDoubleFunction> rows = new ArrayList<>(sources.length);
    for (int row = 0; row < sources.length; row++) {
      LaneBlock block = blocks[row / lanes];
      int lane = row % lanes;
      rows.add(place -> block.distance(lane, columnAt[place]));
    }
    return rows;
  }
}
