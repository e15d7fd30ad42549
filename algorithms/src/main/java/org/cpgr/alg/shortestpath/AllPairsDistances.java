package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.internal.Shares;
import org.cpgr.alg.shortestpath.DistanceEngine.RowWorker;
import org.cpgr.alg.shortestpath.DistanceEngine.TallyWorker;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;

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
 * are short. A summary takes about 125 bytes a node and thread. Work that cannot fit the heap is
 * refused with a {@link org.cpgr.core.LimitExceededException}.
 */
public final class AllPairsDistances {
  /** Stands for the distance to a vertex that no path reaches. */
  public static final int UNREACHABLE = -1;

  private static final String STAGE = "distances";

  /** Rows in the making get at most the free heap over this. */
  private static final int ROW_HEAP_DIVISOR = 4;

  private final DistanceEngine engine;
  private final int vertexCount;
  private final CpgrOptions options;

  /** Receives rows of distances. */
  @FunctionalInterface
  public interface RowConsumer {
    /** Receives the distances from a source, by vertex. The array is reused after the call. */
    void accept(int source, int[] distances);
  }

  private AllPairsDistances(DistanceEngine engine, int vertexCount, CpgrOptions options) {
    this.engine = engine;
    this.vertexCount = vertexCount;
    this.options = options;
  }

  /** Prepares to work on the graph as it is given; of the options, threads and progress count. */
  public static AllPairsDistances of(HubGraph graph, CpgrOptions options) {
    HubGraph walked = Graphs.walkable(graph);
    DistanceEngine engine =
        walked instanceof BitGraph bits
            ? new DenseDistanceEngine(bits, graph.leftCount())
            : new ListDistanceEngine(ListGraph.of(walked));
    return new AllPairsDistances(engine, graph.vertexCount(), options);
  }

  /** Returns the summary of all distances. */
  public DistanceSummary summary() {
    return summary(0, vertexCount);
  }

  /**
   * Returns one share of the summary. Shares whose ranges partition {@code 0 .. vertexCount - 1}
   * {@linkplain DistanceSummary#merge merge} into the whole. The range counts in an order of the
   * vertices that depends only on G*, so a share means nothing alone; multiples of 256 are best.
   */
  public DistanceSummary summary(int from, int to) {
    Shares.check(from, to, vertexCount);
    Supplier<TallyWorker> workers = engine.tallyWorkers();
    int batches = Shares.batchCount(to - from, DistanceEngine.BATCH);
    long tallyBytes = (long) DistanceTally.BYTES_PER_VERTEX * vertexCount;
    requireHeapPerThread(batches, engine.bytesPerWorker() + tallyBytes);
    record Worker(TallyWorker search, DistanceTally tally) {}
    List<Worker> finished =
        Parallel.run(
            options,
            STAGE,
            batches,
            () -> new Worker(workers.get(), new DistanceTally(vertexCount)),
            (worker, batch) -> {
              int first = from + batch * DistanceEngine.BATCH;
              int end = Math.min(to, first + DistanceEngine.BATCH);
              worker.search().tally(first, end, worker.tally());
            });
    DistanceTally total = new DistanceTally(vertexCount);
    for (Worker worker : finished) {
      total.addAll(worker.tally(), engine.sourceOrder());
    }
    return new DistanceSummary(total);
  }

  /** Streams the row of every vertex, in order, on the calling thread, in linear memory. */
  public void forEachRow(RowConsumer consumer) {
    forEachRow(IntStream.range(0, vertexCount).toArray(), consumer);
  }

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  public void forEachRow(int[] sources, RowConsumer consumer) {
    int[] checked = checkedCopy(sources);
    int batchSize = rowBatchSize(checked.length);
    int batches = Shares.batchCount(checked.length, batchSize);
    Supplier<RowWorker> workers = engine.rowWorkers();
    RowBatch[] round = new RowBatch[Math.min(options.threads(), batches)];
    Arrays.setAll(round, i -> new RowBatch(workers.get(), batchSize, vertexCount));
    CpgrOptions silent = options.withProgress((stage, done, total) -> {});
    for (int done = 0; done < batches; done += round.length) {
      int first = done;
      int count = Math.min(round.length, batches - done);
      Parallel.forEach(silent, STAGE, count, i -> round[i].compute(checked, first + i));
      for (int i = 0; i < count; i++) {
        round[i].forEach((index, row) -> consumer.accept(checked[index], row));
      }
      options.progress().onProgress(STAGE, (long) done + count, batches);
    }
  }

  /** Returns the matrix whose row v is that of vertex v, after checking that it fits the heap. */
  public DistanceMatrix matrix() {
    DistanceMatrix matrix = new DistanceMatrix(vertexCount, vertexCount);
    int[] sources = engine.sourceOrder();
    fillRows(sources, (index, row) -> matrix.setRow(sources[index], row));
    return matrix;
  }

  /** Returns the matrix whose row i is that of {@code sources[i]}, if it fits the heap. */
  public DistanceMatrix matrix(int[] sources) {
    DistanceMatrix matrix = new DistanceMatrix(sources.length, vertexCount);
    fillRows(checkedCopy(sources), matrix::setRow);
    return matrix;
  }

  /** Hands over each row with its index in {@code sources}, on the thread that made it. */
  private void fillRows(int[] sources, RowConsumer byIndex) {
    int batchSize = rowBatchSize(sources.length);
    Supplier<RowWorker> workers = engine.rowWorkers();
    Parallel.run(
        options,
        STAGE,
        Shares.batchCount(sources.length, batchSize),
        () -> new RowBatch(workers.get(), batchSize, vertexCount),
        (rows, batch) -> {
          rows.compute(sources, batch);
          rows.forEach(byIndex);
        });
  }

  private int rowBatchSize(int sourceCount) {
    long rowBytes = Integer.BYTES * (vertexCount + 1L);
    long affordable = Limits.freeHeap() / ROW_HEAP_DIVISOR / options.threads() / rowBytes;
    int size = (int) Math.max(1, Math.min(affordable, Math.min(sourceCount, DistanceEngine.BATCH)));
    requireHeapPerThread(
        Shares.batchCount(sourceCount, size), engine.bytesPerWorker() + size * rowBytes);
    return size;
  }

  private void requireHeapPerThread(int batches, long bytes) {
    int threads = Math.min(options.threads(), batches);
    Limits.requireHeap(threads * bytes, "searching on " + threads + " threads");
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
