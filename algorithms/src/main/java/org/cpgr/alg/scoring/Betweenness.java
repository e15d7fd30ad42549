package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.List;
import org.cpgr.alg.internal.Shares;
import org.cpgr.alg.scoring.kernel.BrandesEngine;
import org.cpgr.alg.scoring.kernel.HopBrandes;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.ExactSums;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.rewrite.Overlaps;

/**
 * Exact betweenness of G by Brandes' method on G*, eight sources a sweep, on all threads. Ends of
 * paths do not count, parallel edges make distinct paths, and path counts may be of any size.
 * Thread-safe.
 *
 * <pre>{@code
 * HubGraph star = Restructuring.of(graph, options, Workload.BETWEENNESS).graph();
 * double[] scores = Betweenness.of(star, options).scores();
 * }</pre>
 *
 * <p>Time is at most the vertices times the arcs of G*. A thread takes 100 to 800 bytes a node,
 * more where distances are long, and a few bytes an arc.
 */
public final class Betweenness {

  private static final String STAGE = "betweenness";

  private final int vertexCount;
  private final double scale;
  private final Parallel threads;
  private final BrandesEngine engine;

  private Betweenness(ListGraph graph, CpgrOptions options) {
    this.vertexCount = graph.vertexCount();
    this.scale = graph.kind() == GraphKind.DIRECTED ? 1 : 0.5;
    this.threads = Parallel.of(options);
    this.engine = new HopBrandes(graph);
  }

  /**
   * Prepares to work on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove, or a bit
   *     matrix is too large to hold as lists; restructure it first
   */
  public static Betweenness of(HubGraph graph, CpgrOptions options) {
    return new Betweenness(Overlaps.remove(graph, options).walkable().lists(), options);
  }

  /** Returns the score of each vertex: not normalised, and halved unless G is directed. */
  public double[] scores() {
    return scores(0, vertexCount);
  }

  /**
   * Returns one share of the scores. Shares whose ranges partition {@code 0 .. vertexCount - 1} add
   * up to the whole. The range counts in an order of the vertices that depends only on G*, so a
   * share means nothing alone.
   */
  public double[] scores(int from, int to) {
    Shares.check(from, to, vertexCount);
    int firstBatch = batchAt(from);
    int batches = batchAt(to) - firstBatch;
    long sumBytes = (long) ExactSums.BYTES_PER_SUM * vertexCount;
    record Worker(BrandesEngine.Worker search, ExactSums sums) {}
    List<Worker> workers =
        threads
            .atMost(batches)
            .fitting(STAGE, sumBytes, sumBytes + engine.leastBytesPerWorker())
            .within(sumBytes, sumBytes + engine.mostBytesPerWorker())
            .run(
                STAGE,
                batches,
                () -> new Worker(engine.newWorker(), new ExactSums(vertexCount)),
                (worker, batch) -> worker.search().addBatch(firstBatch + batch, worker.sums()));
    double[] scores = new double[vertexCount];
    if (!workers.isEmpty()) {
      ExactSums total = workers.get(0).sums();
      workers.stream().skip(1).forEach(worker -> total.addAll(worker.sums()));
      Arrays.setAll(scores, v -> scale * total.get(engine.indexOf(v)));
    }
    return scores;
  }

  /** Spreads the batches evenly over the range of vertices, which folding has made longer. */
  private int batchAt(int position) {
    long batches = engine.batchCount();
    return (int) (batches * position / Math.max(1, vertexCount));
  }
}
