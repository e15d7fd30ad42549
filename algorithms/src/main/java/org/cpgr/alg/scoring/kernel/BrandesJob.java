package org.cpgr.alg.scoring.kernel;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Exact betweenness. It chooses a {@link BrandesEngine}, runs its batches on as many threads as the
 * heap has room for, and adds their results in fixed point. So the scores have the same bits at any
 * thread count, and however the sources are cut into ranges.
 */
public final class BrandesJob {
  private static final String STAGE = "betweenness";

  private final GraphKind kind;
  private final int vertexCount;
  private final Parallel threads;
  private final BrandesEngine engine;

  /** Prepares to work on the graph as it is given, after removing any overlaps. */
  public BrandesJob(HubGraph graph, CpgrOptions options) {
    this.kind = graph.kind();
    this.vertexCount = graph.vertexCount();
    this.threads = Parallel.of(options);
    this.engine = engineFor(graph, options);
  }

  private static BrandesEngine engineFor(HubGraph graph, CpgrOptions options) {
    if (SmallGraphs.isSmall(graph)) {
      Adjacency arcs = GraphForms.forSearching(graph.expand()).lists().arcs();
      if (PlainBrandes.accepts(arcs)) {
        return new PlainBrandes(arcs);
      }
    }
    ListGraph lists = GraphForms.forCountingPaths(graph, options);
    return graph.isWeighted()
        ? new WeightedBrandes(lists, Parallel.of(options))
        : new UnweightedBrandes(lists);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the most memory that one thread needs. */
  public long mostBytesPerThread() {
    return sumBytes() + engine.mostBytesPerWorker();
  }

  /** Returns the part of each vertex's score that comes from a range of the sources. */
  public double[] scores(int from, int to) {
    ExactSums sums = sums(from, to);
    return scores(kind, vertexCount, v -> sums.get(engine.indexOf(v)));
  }

  /**
   * Returns the part of the scores that comes from a range of the sources, before rounding, as
   * {@linkplain ExactSums#toLimbs limbs}. Add up the shares of all ranges and pass them to {@link
   * #scoresOf}, and the scores are those of a single call.
   */
  public long[] exactShare(int from, int to) {
    return sums(from, to).toLimbs(engine::indexOf);
  }

  /** Returns the scores that a sum of exact shares stands for, on a graph of that kind. */
  public static double[] scoresOf(GraphKind kind, long[] limbs) {
    return scores(kind, limbs.length / ExactSums.LIMBS_PER_SUM, ExactSums.ofLimbs(limbs)::get);
  }

  private static double[] scores(GraphKind kind, int vertexCount, IntToDoubleFunction sum) {
    double scale = kind == GraphKind.DIRECTED ? 1 : 0.5;
    return IntStream.range(0, vertexCount).mapToDouble(v -> scale * sum.applyAsDouble(v)).toArray();
  }

  private ExactSums sums(int from, int to) {
    SourceRanges.check(from, to, vertexCount);
    int firstBatch = SourceRanges.batchAt(from, vertexCount, engine.batchCount());
    int batches = SourceRanges.batchAt(to, vertexCount, engine.batchCount()) - firstBatch;
    record Worker(BrandesEngine.Worker search, ExactSums sums) {}
    List<Worker> workers =
        threads
            .atMost(batches)
            .fitting(STAGE, sumBytes(), sumBytes() + engine.leastBytesPerWorker())
            .within(sumBytes(), mostBytesPerThread())
            .run(
                STAGE,
                batches,
                () -> new Worker(engine.newWorker(), new ExactSums(vertexCount)),
                (worker, batch) -> worker.search().addBatch(firstBatch + batch, worker.sums()));
    ExactSums total = workers.isEmpty() ? new ExactSums(vertexCount) : workers.get(0).sums();
    workers.stream().skip(1).forEach(worker -> total.addAll(worker.sums()));
    return total;
  }

  private long sumBytes() {
    return (long) ExactSums.BYTES_PER_SUM * vertexCount;
  }
}
