package org.cpgr.alg.scoring;

import java.util.Map;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;

/**
 * PageRank, in place of JGraphT's {@link PageRank}, with the same iteration and stopping rule.
 * Parallel edges count repeatedly, and an undirected loop once.
 *
 * <pre>{@code
 * Map<V, Double> scores = new CpgrPageRank<>(graph, 0.9).getScores();
 * }</pre>
 *
 * <p><b>JGraphT's defaults stop too early on a large graph.</b> The tolerance of 0.0001 is for each
 * score, and scores are about 1 / n: on a random graph of 200,000 vertices one iteration meets it,
 * and most of the top ten are wrong. Call {@link #converged()} unless you need JGraphT's numbers.
 *
 * <p>An iteration is one pass over the arcs of G*. Weights count; if one is negative or infinite,
 * JGraphT's class does the work. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrPageRank<V, E> extends LazyScores<V, E> {
  /** The default of the most iterations. */
  public static final int MAX_ITERATIONS_DEFAULT = PageRank.MAX_ITERATIONS_DEFAULT;

  /** The default tolerance. */
  public static final double TOLERANCE_DEFAULT = PageRank.TOLERANCE_DEFAULT;

  /** The default damping factor. */
  public static final double DAMPING_FACTOR_DEFAULT = PageRank.DAMPING_FACTOR_DEFAULT;

  private static final double TOTAL_ERROR_DEFAULT = 1e-8;

  private final double dampingFactor;
  private final int maxIterations;
  private final double tolerance;

  /** Whether the tolerance is for all errors together, with no limit on the iterations. */
  private final boolean converges;

  /** Scores a graph with the defaults. */
  public CpgrPageRank(Graph<V, E> graph) {
    this(graph, DAMPING_FACTOR_DEFAULT);
  }

  /** Scores a graph with this damping factor. */
  public CpgrPageRank(Graph<V, E> graph, double dampingFactor) {
    this(graph, dampingFactor, MAX_ITERATIONS_DEFAULT);
  }

  /** Scores a graph with this damping factor in at most so many iterations. */
  public CpgrPageRank(Graph<V, E> graph, double dampingFactor, int maxIterations) {
    this(graph, dampingFactor, maxIterations, TOLERANCE_DEFAULT);
  }

  /**
   * Scores a graph.
   *
   * @param dampingFactor the chance of following an edge, from 0 to 1
   * @param maxIterations the most iterations, at least 1
   * @param tolerance positive; the iteration stops once no score changes by this much
   * @throws IllegalArgumentException if a number is outside its range
   */
  public CpgrPageRank(
      Graph<V, E> graph, double dampingFactor, int maxIterations, double tolerance) {
    this(GraphInput.of(graph), dampingFactor, maxIterations, tolerance, false);
  }

  /** Scores a restructured graph with the defaults. */
  public CpgrPageRank(RestructuredGraph<V, E> graph) {
    this(graph, DAMPING_FACTOR_DEFAULT);
  }

  /** Scores a restructured graph with this damping factor. */
  public CpgrPageRank(RestructuredGraph<V, E> graph, double dampingFactor) {
    this(graph, dampingFactor, MAX_ITERATIONS_DEFAULT);
  }

  /** Scores a restructured graph with this damping factor in at most so many iterations. */
  public CpgrPageRank(RestructuredGraph<V, E> graph, double dampingFactor, int maxIterations) {
    this(graph, dampingFactor, maxIterations, TOLERANCE_DEFAULT);
  }

  /** As {@link #CpgrPageRank(Graph, double, int, double)}, on a restructured graph. */
  public CpgrPageRank(
      RestructuredGraph<V, E> graph, double dampingFactor, int maxIterations, double tolerance) {
    this(GraphInput.of(graph), dampingFactor, maxIterations, tolerance, false);
  }

  private CpgrPageRank(
      GraphInput<V, E> input,
      double dampingFactor,
      int maxIterations,
      double tolerance,
      boolean converges) {
    super(input);
    PageRankIteration.checkParameters(dampingFactor, maxIterations, tolerance);
    this.dampingFactor = dampingFactor;
    this.maxIterations = maxIterations;
    this.tolerance = tolerance;
    this.converges = converges;
  }

  /** Returns a new instance that works with these options. */
  public CpgrPageRank<V, E> withOptions(CpgrOptions options) {
    return new CpgrPageRank<>(
        input().withOptions(options), dampingFactor, maxIterations, tolerance, converges);
  }

  /** Returns {@link #converged(double)} for a total error of 10⁻⁸. */
  public CpgrPageRank<V, E> converged() {
    return converged(TOTAL_ERROR_DEFAULT);
  }

  /**
   * Returns a new instance that iterates until the errors of all scores add up to at most this
   * much. Of the constructor's numbers only the damping factor counts. Its queries throw an {@link
   * ArithmeticException} if rounding or 10,000 iterations do not allow that, as with a damping
   * factor of 1, and an {@link IllegalArgumentException} for a negative or infinite weight.
   */
  public CpgrPageRank<V, E> converged(double totalError) {
    return new CpgrPageRank<>(input().refreshed(), dampingFactor, maxIterations, totalError, true);
  }

  /** JGraphT's PageRank, unlike its searches, reads weights only if the graph's type has them. */
  @Override
  boolean usesWeights() {
    return input().graph().getType().isWeighted();
  }

  @Override
  boolean takes(double weight) {
    return weight >= 0 && Double.isFinite(weight);
  }

  @Override
  double[] byKernel(GraphInput<V, E> weighted) {
    return converges ? untilConverged(weighted) : byJgraphtsRule(weighted);
  }

  private double[] untilConverged(GraphInput<V, E> weighted) {
    Workload workload = PageRankIteration.workload(dampingFactor, tolerance);
    ConvergedScores ranks =
        PageRankIteration.of(weighted.hubGraphFor(workload), weighted.options())
            .converge(dampingFactor, tolerance);
    if (ranks.error() > tolerance) {
      throw new ArithmeticException(
          "after %d iterations the errors may still add up to %s; allow more, or lower the damping"
              .formatted(ranks.iterations(), ranks.error()));
    }
    return ranks.scores();
  }

  private double[] byJgraphtsRule(GraphInput<V, E> weighted) {
    // The changes start near 1 / n, and shrink at least by the damping factor in each round.
    double shrinkage = tolerance * weighted.snapshot().vertices().size();
    int few = PageRankIteration.FEW_ROUNDS;
    boolean isShort = maxIterations <= few || Math.pow(dampingFactor, few) < shrinkage;
    Workload workload = isShort ? Workload.FEW_PASSES : Workload.ITERATION;
    return PageRankIteration.of(weighted.hubGraphFor(workload), weighted.options())
        .scores(dampingFactor, maxIterations, tolerance);
  }

  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    if (converges) {
      throw new IllegalArgumentException("PageRank converges only on finite weights of 0 or more");
    }
    return new PageRank<>(graph, dampingFactor, maxIterations, tolerance).getScores();
  }
}
