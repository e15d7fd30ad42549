package org.cpgr.alg.scoring;

import java.util.Arrays;
import org.cpgr.alg.scoring.kernel.Product;
import org.cpgr.alg.util.LightestEdge;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * PageRank of G (Brin and Page, 1998) by power iteration, as JGraphT computes it. The scores add up
 * to 1 after each round, and a round takes time linear in G*. A vertex without outgoing arcs
 * spreads its score evenly; parallel arcs count each. With weights, a vertex divides its score in
 * their proportion, and evenly among all vertices if they are all 0. Thread-safe.
 *
 * <pre>{@code
 * double[] scores = PageRankIteration.of(graph, options).converge(0.85, 1e-8).scores();
 * }</pre>
 */
public final class PageRankIteration {
  /** An iteration of at most so many rounds cannot repay restructuring. */
  static final int FEW_ROUNDS = 40;

  private static final String STAGE = "pagerank";
  private static final int MOST_ROUNDS = 10_000;

  /** The most that rounding adds in one round to the errors of all scores together. */
  private static final double ROUNDING = 1e-15;

  /** A score may be divided by any number between this and its reciprocal without harm. */
  private static final double EXTREME = 1e250;

  private final Product product;
  private final double[] outDegrees;
  private final CpgrOptions options;

  /** How much the scores changed in one round. */
  private record Changes(double largest, double total) {}

  private PageRankIteration(HubGraph graph, CpgrOptions options) {
    this.product = Product.of(graph, options);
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
    PageRankIteration asGiven = new PageRankIteration(graph, options);
    return asGiven.hasExtremeOutDegree()
        ? new PageRankIteration(withWeightsNearOne(graph), options)
        : asGiven;
  }

  /** Returns whether dividing a score by some out-degree could overflow, or lose digits. */
  private boolean hasExtremeOutDegree() {
    for (double degree : outDegrees) {
      if (degree != 0 && !(degree > 1 / EXTREME && degree < EXTREME)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns G with the arcs out of each vertex scaled so that the heaviest weighs 1. That changes
   * no proportion, and so no score. Each vertex has its own factor, which hubs could not carry.
   */
  private static HubGraph withWeightsNearOne(HubGraph graph) {
    Adjacency arcs = GraphForms.forSearching(graph.expand()).lists().arcs();
    double[] weights = arcs.weights().clone();
    for (int vertex = 0; vertex < arcs.nodeCount(); vertex++) {
      int from = arcs.offsets()[vertex];
      int to = arcs.offsets()[vertex + 1];
      double heaviest = Arrays.stream(weights, from, to).max().orElse(0);
      for (int arc = from; heaviest > 0 && arc < to; arc++) {
        weights[arc] /= heaviest;
      }
    }
    return ListGraph.builder(Shape.directed(graph.vertexCount()), arcs.withWeights(weights))
        .build();
  }

  /**
   * Returns the score of each vertex. From equal scores, it iterates until no score changes by
   * {@code tolerance} or more, or {@code maxIterations} times. That is JGraphT's rule; as scores
   * are about 1 / n, it stops far too early on a large graph, where {@link #converge} does not.
   *
   * @throws IllegalArgumentException if the damping is outside [0, 1] or another argument is not
   *     positive
   */
  public double[] scores(double damping, int maxIterations, double tolerance) {
    checkParameters(damping, maxIterations, tolerance);
    double[] scores = equalScores();
    double[] perArc = new double[scores.length];
    double largestChange = tolerance;
    for (int round = 0; round < maxIterations && largestChange >= tolerance; round++) {
      options.progress().onProgress(STAGE, round, maxIterations);
      largestChange = iterate(scores, perArc, damping).largest();
    }
    options.progress().onProgress(STAGE, maxIterations, maxIterations);
    return scores;
  }

  /**
   * Iterates until the errors of all scores add up to at most the tolerance. It gives up after
   * 10,000 iterations, or once rounding allows no better; the result says how far it came.
   *
   * @throws IllegalArgumentException if the damping is outside [0, 1] or the tolerance not positive
   */
  public ConvergedScores converge(double damping, double tolerance) {
    int mostRounds = roundsToConverge(damping, tolerance);
    double[] scores = equalScores();
    double[] perArc = new double[scores.length];
    int rounds = 0;
    double change;
    double error;
    do {
      options.progress().onProgress(STAGE, rounds, mostRounds);
      change = iterate(scores, perArc, damping).total();
      // The error is at most the sum of all later changes, which shrink as a geometric series.
      error = (damping * change + ROUNDING) / (1 - damping);
    } while (++rounds < mostRounds && error > tolerance && change > ROUNDING);
    options.progress().onProgress(STAGE, mostRounds, mostRounds);
    return new ConvergedScores(scores, rounds, error);
  }

  /**
   * Returns the work that {@link #converge} may be, for restructuring.
   *
   * @throws IllegalArgumentException if the damping is outside [0, 1] or the tolerance not positive
   */
  public static Workload workload(double damping, double tolerance) {
    return roundsToConverge(damping, tolerance) <= FEW_ROUNDS
        ? Workload.FEW_PASSES
        : Workload.ITERATION;
  }

  /**
   * Returns the most rounds that convergence takes. The total change of the first round is at most
   * 2, and it shrinks by the damping factor in each. Half of the tolerance is left for rounding.
   */
  private static int roundsToConverge(double damping, double tolerance) {
    checkParameters(damping, MOST_ROUNDS, tolerance);
    double lastChange = Math.max(ROUNDING, tolerance * (1 - damping) / 2);
    double rounds = 1 + StrictMath.log(lastChange / 2) / StrictMath.log(damping);
    return damping == 1 ? MOST_ROUNDS : Math.max(1, (int) Math.min(MOST_ROUNDS, Math.ceil(rounds)));
  }

  private double[] equalScores() {
    double[] scores = new double[outDegrees.length];
    Arrays.fill(scores, 1.0 / scores.length);
    return scores;
  }

  /** Does one round in place. The second array is scratch space. */
  private Changes iterate(double[] scores, double[] perArc, double damping) {
    Parallel.checkInterrupt();
    int vertices = scores.length;
    double spread = 0;
    for (int v = 0; v < vertices; v++) {
      boolean dangling = outDegrees[v] == 0;
      spread += dangling ? scores[v] : (1 - damping) * scores[v];
      perArc[v] = dangling ? 0 : scores[v] / outDegrees[v];
    }
    spread /= vertices;
    double[] received = product.transposeTimes(perArc);
    double largest = 0;
    double total = 0;
    for (int v = 0; v < vertices; v++) {
      double score = spread + damping * received[v];
      double change = Math.abs(score - scores[v]);
      largest = change > largest ? change : largest; // Cheaper than Math.max, which minds NaN.
      total += change;
      scores[v] = score;
    }
    return new Changes(largest, total);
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
