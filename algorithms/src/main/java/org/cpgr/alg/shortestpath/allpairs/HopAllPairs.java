package org.cpgr.alg.shortestpath.allpairs;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine.RowWorker;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine.SumWorker;
import org.cpgr.alg.shortestpath.kernel.DistanceSums;
import org.cpgr.alg.shortestpath.kernel.RowBatch;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;

/**
 * Searches in hops from many sources. It hands the batches of a {@link DistanceEngine} to as many
 * threads as the heap has room for. Weights are ignored.
 */
public final class HopAllPairs implements AllPairs {
  private static final String STAGE = "distances";
  private static final String JOB = "searching for distances";

  private final DistanceEngine engine;
  private final int vertexCount;
  private final Parallel threads;

  /** Prepares to work on the graph as it is given. */
  public HopAllPairs(HubGraph graph, CpgrOptions options) {
    this.engine = DistanceEngine.of(graph);
    this.vertexCount = graph.vertexCount();
    this.threads = Parallel.of(options);
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns all vertices in the order in which their rows come soonest. Not to be changed. */
  public int[] sourceOrder() {
    return engine.sourceOrder();
  }

  @Override
  public HopSummary summary(int from, int to) {
    SourceRanges.check(from, to, vertexCount);
    Supplier<SumWorker> workers = engine.sumWorkers();
    int firstBatch = SourceRanges.batchAt(from, vertexCount, engine.batchCount());
    int batches = SourceRanges.batchAt(to, vertexCount, engine.batchCount()) - firstBatch;
    long sumBytes = (long) DistanceSums.BYTES_PER_VERTEX * vertexCount;

    record Worker(SumWorker search, DistanceSums sums) {}
    List<Worker> finished =
        threads
            .atMost(batches)
            .fitting(JOB, sumBytes, engine.bytesPerWorker() + sumBytes)
            .run(
                STAGE,
                batches,
                () -> new Worker(workers.get(), new DistanceSums(vertexCount)),
                (worker, batch) -> worker.search().addBatch(firstBatch + batch, worker.sums()));
    DistanceSums total =
        finished.isEmpty() ? new DistanceSums(vertexCount) : finished.get(0).sums();
    finished.stream().skip(1).forEach(worker -> total.addAll(worker.sums()));
    return new HopSummary(total);
  }

  @Override
  public void forEachRow(int[] sources, RowConsumer consumer) {
    double[] distances = new double[vertexCount];
    forEachRowInOrder(
        sources,
        (hops, index) -> {
          for (int v = 0; v < distances.length; v++) {
            distances[v] = hops[v] < 0 ? Double.POSITIVE_INFINITY : hops[v];
          }
          consumer.accept(sources[index], distances);
        });
  }

  /**
   * Hands over each row with the index of its source, in order, on the calling thread. An entry is
   * -1 where there is no path.
   */
  public void forEachRowInOrder(int[] sources, ObjIntConsumer<int[]> consumer) {
    Supplier<RowWorker> workers = engine.rowWorkers();
    int batchSize = rowBatchSize(sources.length, 0);
    int batches = SourceRanges.batchCount(sources.length, batchSize);
    threads
        .atMost(batches)
        .fitting(JOB, 0, bytesPerWorker(batchSize))
        .runInOrder(
            STAGE,
            batches,
            () -> new RowBatch(workers.get(), batchSize, vertexCount),
            (rows, batch) -> rows.compute(sources, batch),
            rows -> rows.forEach(consumer));
  }

  /**
   * Hands over the same rows in any order, each on the thread that made it. It leaves room in the
   * heap for the consumer to keep them all, at one or two bytes an entry.
   */
  public void forEachRowInParallel(int[] sources, ObjIntConsumer<int[]> consumer) {
    Supplier<RowWorker> workers = engine.rowWorkers();
    long entries = (long) sources.length * vertexCount;
    int batchSize = rowBatchSize(sources.length, entries);
    int batches = SourceRanges.batchCount(sources.length, batchSize);
    threads
        .atMost(batches)
        .fitting(JOB, entries, bytesPerWorker(batchSize))
        .within(Character.BYTES * entries, bytesPerWorker(batchSize))
        .run(
            STAGE,
            batches,
            () -> new RowBatch(workers.get(), batchSize, vertexCount),
            (rows, batch) -> {
              rows.compute(sources, batch);
              rows.forEach(consumer);
            });
  }

  /** Returns the width of a batch, which is less than full only if no full one fits the heap. */
  private int rowBatchSize(int sourceCount, long sharedBytes) {
    int widest = Math.min(sourceCount, DistanceEngine.BATCH);
    return Limits.countThatFits(
        widest, sharedBytes + bytesPerWorker(0), Integer.BYTES * (vertexCount + 1L));
  }

  private long bytesPerWorker(int batchSize) {
    return engine.bytesPerWorker() + batchSize * (Integer.BYTES * (vertexCount + 1L));
  }
}
