package org.cpgr.alg.scoring;

import static org.cpgr.alg.scoring.LayeredPaths.LANES;

import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.alg.internal.Degrees;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.alg.internal.Shares;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Overlaps;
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

  private final int vertexCount;
  private final double scale;
  private final CpgrOptions options;

  /** G* with its vertices renumbered by list length, which makes loop ends predictable. */
  private final Adjacency arcs;

  private final int[] newNumber;

  /** The sources that are searched, by new number, and how many each stands for. */
  private final int[] sources;

  private final double[] weights;

  /** By source: its own score from the leaves folded into it. */
  private final double[] leafScores;

  private Betweenness(ListGraph graph, CpgrOptions options) {
    this.vertexCount = graph.vertexCount();
    this.scale = graph.kind() == GraphKind.DIRECTED ? 1 : 0.5;
    this.options = options;
    NearbyOrder nearby = new NearbyOrder(Explorer.ignoringDirection(graph));
    int[] order = nearby.siblings();
    int[] byLength = Degrees.ascending(vertexCount, i -> graph.arcs().degree(order[i]));
    newNumber = IntStream.range(0, graph.nodeCount()).toArray();
    for (int i = 0; i < vertexCount; i++) {
      newNumber[order[byLength[i]]] = i;
    }
    arcs = graph.arcs().renumbered(newNumber);
    SourceFolding folding = new SourceFolding(graph);
    int[] kept =
        IntStream.range(0, vertexCount).filter(i -> folding.weight(order[i]) > 0).toArray();
    sources = new int[kept.length];
    weights = new double[kept.length];
    leafScores = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      int vertex = order[kept[i]];
      int componentSize = nearby.componentEnd(kept[i]) - nearby.componentStart(kept[i]);
      sources[i] = newNumber[vertex];
      weights[i] = folding.weight(vertex);
      leafScores[i] = folding.foldedLeaves(vertex) * (componentSize - 2.0);
    }
  }

  /**
   * Prepares to work on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove, or a bit
   *     matrix is too large to hold as lists; restructure it first
   */
  public static Betweenness of(HubGraph graph, CpgrOptions options) {
    return new Betweenness(ListGraph.of(Graphs.walkable(Overlaps.remove(graph, options))), options);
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
    int threads = Math.min(options.threads(), batches);
    Limits.requireHeap(
        (long) threads * LEAST_BYTES_PER_NODE * arcs.nodeCount(),
        "betweenness on " + threads + " threads");
    List<Worker> workers =
        Parallel.run(
            options,
            "betweenness",
            batches,
            Worker::new,
            (worker, batch) -> worker.addBatch(firstBatch + batch));
    double[] scores = new double[vertexCount];
    for (Worker worker : workers) {
      for (int v = 0; v < scores.length; v++) {
        scores[v] += scale * worker.scores[newNumber[v]];
      }
    }
    return scores;
  }

  /** Spreads the batches evenly over the range of vertices, which folding has made longer. */
  private int batchAt(int position) {
    long batches = Shares.batchCount(sources.length, LANES);
    return (int) (batches * position / Math.max(1, vertexCount));
  }

  private final class Worker {
    final double[] scores = new double[vertexCount];
    private final LayeredPaths paths = new LayeredPaths(vertexCount, arcs);
    private final LaneDependencies dependencies = new LaneDependencies();
    private final double[] laneWeights = new double[LANES];

    void addBatch(int batch) {
      int first = batch * LANES;
      int count = Math.min(LANES, sources.length - first);
      for (int lane = 0; lane < count; lane++) {
        laneWeights[lane] = weights[first + lane];
        scores[sources[first + lane]] += leafScores[first + lane];
      }
      paths.search(sources, first, first + count);
      if (!dependencies.accumulate(paths, count, laneWeights, scores)) {
        ScaledDependencies.accumulate(paths, count, laneWeights, scores);
      }
    }
  }
}
