package org.cpgr.alg.scoring;

import java.util.Arrays;
import org.cpgr.alg.internal.LightestEdge;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.internal.Parallel;

/**
 * PageRank of G by JGraphT's iteration and stopping rule, each round in time linear in G*. A vertex
 * without outgoing arcs spreads its score evenly; parallel arcs count each. With weights, a vertex
 * divides its score in their proportion, and evenly among all vertices if they are all 0.
 * Thread-safe.
 *
 * <pre>{@code
 * double[] scores = PageRankIteration.of(graph, CpgrOptions.defaults()).scores(0.85, 100, 1e-4);
 * }</pre>
 */
public final class PageRankIteration {
  private static final String STAGE = "pagerank";

  private final AdjacencyProduct product;
  private final double[] outDegrees;
  private final CpgrOptions options;

  private PageRankIteration(HubGraph graph, CpgrOptions options) {
    this.product = AdjacencyProduct.of(graph, options);
    double[] ones = new double[graph.vertexCount()];
    Arrays.fill(ones, 1);
    this.outDegrees = product.times(ones);
    this.options = options;
  }

  /**
   * Prepares to work on the graph as it is given, after removing any overlaps.
   *
   * @throws UnsuitableWeightsException if an edge has a negative weight
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  public static PageRankIteration of(HubGraph graph, CpgrOptions options) {
    LightestEdge.of(graph)
        .filter(edge -> edge.weight() < 0)
        .ifPresent(
            edge -> {
              throw new UnsuitableWeightsException(
                  "PageRank takes no negative weight, but an edge weighs " + edge.weight(),
                  edge.source(),
                  edge.target());
            });
    return new PageRankIteration(graph, options);
  }

  /**
   * Returns the score of each vertex. From equal scores, it iterates until no score changes by
   * {@code tolerance} or more, or {@code maxIterations} times.
   *
   * @throws IllegalArgumentException if the damping is outside [0, 1] or another is not positive
   */
  public double[] scores(double damping, int maxIterations, double tolerance) {
    checkParameters(damping, maxIterations, tolerance);
    int vertices = outDegrees.length;
    double[] scores = new double[vertices];
    Arrays.fill(scores, 1.0 / vertices);
    double[] perArc = new double[vertices];
    double largestChange = tolerance;
    for (int round = 0; round < maxIterations && largestChange >= tolerance; round++) {
      Parallel.checkInterrupt();
      options.progress().onProgress(STAGE, round, maxIterations);
      double spread = 0;
      for (int v = 0; v < vertices; v++) {
        boolean dangling = outDegrees[v] == 0;
        spread += dangling ? scores[v] : (1 - damping) * scores[v];
        perArc[v] = dangling ? 0 : scores[v] / outDegrees[v];
      }
      spread /= vertices;
      double[] received = product.transposeTimes(perArc);
      largestChange = 0;
      for (int v = 0; v < vertices; v++) {
        double score = spread + damping * received[v];
        largestChange = Math.max(largestChange, Math.abs(score - scores[v]));
        scores[v] = score;
      }
    }
    options.progress().onProgress(STAGE, maxIterations, maxIterations);
    return scores;
  }

  static void checkParameters(double damping, int maxIterations, double tolerance) {
    if (!(damping >= 0 && damping <= 1)) {
      throw new IllegalArgumentException("damping must be between 0 and 1, but is " + damping);
    }
    if (maxIterations <= 0) {
      throw new IllegalArgumentException("iterations must be positive, but are " + maxIterations);
    }
    if (!(tolerance > 0)) {
      throw new IllegalArgumentException("tolerance must be positive, but is " + tolerance);
    }
  }
}
