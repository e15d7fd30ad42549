package org.cpgr.alg.scoring;

import static org.cpgr.alg.scoring.LayeredPaths.LANES;

import java.util.List;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.alg.internal.Shares;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;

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
  private static final int LEAST_BYTES_PER_NODE = 100;

  private final ListGraph graph;
  private final CpgrOptions options;
  private final SourceFolding folding;
  private final int[] sources;

  /** By vertex: the size of its weak component. */
  private final int[] componentSizes;

  private Betweenness(ListGraph graph, CpgrOptions options) {
    this.graph = graph;
    this.options = options;
    folding = new SourceFolding(graph);
    NearbyOrder nearby = new NearbyOrder(Explorer.ignoringDirection(graph));
    sources = nearby.sources(LANES, vertex -> folding.weight(vertex) > 0);
    componentSizes = nearby.componentSizes();
  }

  /**
   * Prepares to work on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove, or a bit
   *     matrix is too large to hold as lists; restructure it first
   */
  public static Betweenness of(HubGraph graph, CpgrOptions options) {
    return new Betweenness(ListGraph.of(CountableGraph.of(graph, options)), options);
  }

  /** Returns the score of each vertex: not normalised, and halved unless G is directed. */
  public double[] scores() {
    return scores(0, graph.vertexCount());
  }

  /**
   * Returns one share of the scores. Shares whose ranges partition {@code 0 .. vertexCount - 1} add
   * up to the whole. The range counts in an order of the vertices that depends only on G*, so a
   * share means nothing alone.
   */
  public double[] scores(int from, int to) {
    Shares.check(from, to, graph.vertexCount());
    int firstBatch = batchAt(from);
    int batches = batchAt(to) - firstBatch;
    int threads = Math.min(options.threads(), batches);
    Limits.requireHeap(
        (long) threads * LEAST_BYTES_PER_NODE * graph.nodeCount(),
        "betweenness on " + threads + " threads");
    List<Worker> workers =
        Parallel.run(
            options,
            "betweenness",
            batches,
            Worker::new,
            (worker, batch) -> worker.addBatch(firstBatch + batch));
    double[] scores = new double[graph.vertexCount()];
    double scale = graph.kind() == GraphKind.DIRECTED ? 1 : 0.5;
    for (Worker worker : workers) {
      for (int v = 0; v < scores.length; v++) {
        scores[v] += scale * worker.scores[v];
      }
    }
    return scores;
  }

  /** Spreads the batches evenly over the range of vertices, which folding has made longer. */
  private int batchAt(int position) {
    long batches = Shares.batchCount(sources.length, LANES);
    return (int) (batches * position / Math.max(1, graph.vertexCount()));
  }

  private final class Worker {
    final double[] scores = new double[graph.vertexCount()];
    private final LayeredPaths paths = new LayeredPaths(graph.vertexCount(), graph.arcs());
    private final LaneDependencies dependencies = new LaneDependencies();
    private final double[] weights = new double[LANES];

    void addBatch(int batch) {
      int first = batch * LANES;
      int count = Math.min(LANES, sources.length - first);
      for (int lane = 0; lane < count; lane++) {
        int source = sources[first + lane];
        weights[lane] = folding.weight(source);
        scores[source] += folding.foldedLeaves(source) * (componentSizes[source] - 2.0);
      }
      paths.search(sources, first, first + count);
      if (!dependencies.accumulate(paths, count, weights, scores)) {
        ScaledDependencies.accumulate(paths, count, weights, scores);
      }
    }
  }
}
