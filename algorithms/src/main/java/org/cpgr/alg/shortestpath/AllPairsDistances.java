package org.cpgr.alg.shortestpath;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine.RowWorker;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine.TallyWorker;
import org.cpgr.alg.shortestpath.kernel.DistanceSums;
import org.cpgr.alg.shortestpath.kernel.RowBatch;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;

/**
 * The distances of G between all pairs of vertices, by a breadth-first search on G* that carries
 * 256 sources at once, on all threads. Thread-safe.
 *
 * <pre>{@code
 * HubGraph star = Restructuring.of(graph, options, Workload.ALL_DISTANCES).graph();
 * double diameter = AllPairsDistances.of(star, options).summary().diameter();
 * }</pre>
 *
 * <p>Time is at most the vertices times the arcs of G*, and 50 to 100 times less where distances
 * are short. A summary takes about 135 bytes a node and thread. Work that cannot fit the heap is
 * refused with a {@link org.cpgr.core.LimitExceededException}.
 */
public final class AllPairsDistances {
  /** Stands for the distance to a vertex that no path reaches. */
  public static final int UNREACHABLE = -1;

  private static final String STAGE = "distances";
  private static final String JOB = "searching for distances";

  private final DistanceEngine engine;
  private final int vertexCount;
  private final Parallel threads;

  /** Receives rows of distances. */
  @FunctionalInterface
  public interface RowConsumer {
    /** Receives the distances from a source, by vertex. The array is reused after the call. */
    void accept(int source, int[] distances);
  }

  private AllPairsDistances(DistanceEngine engine, int vertexCount, CpgrOptions options) {
    this.engine = engine;
    this.vertexCount = vertexCount;
    this.threads = Parallel.of(options);
  }

  /** Prepares to work on the graph as it is given; of the options, threads and progress count. */
  public static AllPairsDistances of(HubGraph graph, CpgrOptions options) {
    return new AllPairsDistances(DistanceEngine.of(graph), graph.vertexCount(), options);
  }

  /** Returns the summary of all distances. */
  public DistanceSummary summary() {
    return summary(0, vertexCount);
  }

  /**
   * Returns one share of the summary. Shares whose ranges partition {@code 0 .. vertexCount - 1}
   * {@linkplain DistanceSummary#merge merge} into the whole. The range counts in an order of the
   * vertices that depends only on G*, so a share means nothing alone.
   */
  public DistanceSummary summary(int from, int to) {
    SourceRanges.check(from, to, vertexCount);
    Supplier<TallyWorker> workers = engine.tallyWorkers();
    int firstBatch = SourceRanges.batchAt(from, vertexCount, engine.batchCount());
    int batches = SourceRanges.batchAt(to, vertexCount, engine.batchCount()) - firstBatch;
    long tallyBytes = (long) DistanceSums.BYTES_PER_VERTEX * vertexCount;

    record Worker(TallyWorker search, DistanceSums tally) {}
    List<Worker> finished =
        threads
            .atMost(batches)
            .fitting(JOB, tallyBytes, engine.bytesPerWorker() + tallyBytes)
            .run(
                STAGE,
                batches,
                () -> new Worker(workers.get(), new DistanceSums(vertexCount)),
                (worker, batch) -> worker.search().tally(firstBatch + batch, worker.tally()));
    DistanceSums total =
        finished.isEmpty() ? new DistanceSums(vertexCount) : finished.get(0).tally();
    finished.stream().skip(1).forEach(worker -> total.addAll(worker.tally()));
    return new DistanceSummary(total);
  }

  /** Streams the row of every vertex, in order, on the calling thread, in linear memory. */
  public void forEachRow(RowConsumer consumer) {
    forEachRow(IntStream.range(0, vertexCount).toArray(), consumer);
  }

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  public void forEachRow(int[] sources, RowConsumer consumer) {
    int[] checked = checkedCopy(sources);
    Supplier<RowWorker> workers = engine.rowWorkers();
    int batchSize = rowBatchSize(checked.length, 0);
    int batches = SourceRanges.batchCount(checked.length, batchSize);
    threads
        .atMost(batches)
        .fitting(JOB, 0, bytesPerWorker(batchSize))
        .runInOrder(
            STAGE,
            batches,
            () -> new RowBatch(workers.get(), batchSize, vertexCount),
            (rows, batch) -> rows.compute(checked, batch),
            rows -> rows.forEach((row, index) -> consumer.accept(checked[index], row)));
  }

  /** Returns the matrix whose row v is that of vertex v, after checking that it fits the heap. */
  public DistanceMatrix matrix() {
    DistanceMatrix matrix = new DistanceMatrix(vertexCount, vertexCount);
    int[] sources = engine.sourceOrder();
    fillRows(sources, (row, index) -> matrix.setRow(sources[index], row));
    return matrix;
  }

  /** Returns the matrix whose row i is that of {@code sources[i]}, if it fits the heap. */
  public DistanceMatrix matrix(int[] sources) {
    DistanceMatrix matrix = new DistanceMatrix(sources.length, vertexCount);
    fillRows(checkedCopy(sources), (row, index) -> matrix.setRow(index, row));
    return matrix;
  }

  /** Hands over each row with its index in {@code sources}, on the thread that made it. */
  private void fillRows(int[] sources, ObjIntConsumer<int[]> withIndex) {
    Supplier<RowWorker> workers = engine.rowWorkers();
    long entries = (long) sources.length * vertexCount;
    int batchSize = rowBatchSize(sources.length, entries);
    int batches = SourceRanges.batchCount(sources.length, batchSize);
    // The entries may turn out to need two bytes.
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
              rows.forEach(withIndex);
            });
  }

  /** A batch is narrowed only if the heap has no room for even one full one. */
  private int rowBatchSize(int sourceCount, long sharedBytes) {
    int widest = Math.min(sourceCount, DistanceEngine.BATCH);
    return Limits.countThatFits(
        widest, sharedBytes + bytesPerWorker(0), Integer.BYTES * (vertexCount + 1L));
  }

  private long bytesPerWorker(int batchSize) {
    return engine.bytesPerWorker() + batchSize * (Integer.BYTES * (vertexCount + 1L));
  }

  private int[] checkedCopy(int[] sources) {
    int[] copy = sources.clone();
    Shape shape = Shape.directed(vertexCount);
    for (int source : copy) {
      shape.checkVertex(source);
    }
    return copy;
  }
}
