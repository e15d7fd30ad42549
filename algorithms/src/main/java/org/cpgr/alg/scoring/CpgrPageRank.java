package org.cpgr.alg.scoring;

import java.util.Map;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.internal.Input;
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

  private static final int FEW_ROUNDS = 40;

  private final double dampingFactor;
  private final int maxIterations;
  private final double tolerance;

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
    this(Input.of(graph), dampingFactor, maxIterations, tolerance);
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
    this(Input.of(graph), dampingFactor, maxIterations, tolerance);
  }

  private CpgrPageRank(
      Input<V, E> input, double dampingFactor, int maxIterations, double tolerance) {
    super(input);
    PageRankIteration.checkParameters(dampingFactor, maxIterations, tolerance);
    this.dampingFactor = dampingFactor;
    this.maxIterations = maxIterations;
    this.tolerance = tolerance;
  }

  /** Returns a new instance that works with these options. */
  public CpgrPageRank<V, E> withOptions(CpgrOptions options) {
    return new CpgrPageRank<>(input.withOptions(options), dampingFactor, maxIterations, tolerance);
  }

  @Override
  boolean takes(double weight) {
    return weight >= 0 && Double.isFinite(weight);
  }

  @Override
  double[] byKernel(Input<V, E> weighted) {
    // Changes start near 1 / n, and shrink at least by the damping factor each round.
    double shrinkage = tolerance * input.snapshot().vertices().size();
    boolean isShort =
        maxIterations <= FEW_ROUNDS || Math.pow(dampingFactor, FEW_ROUNDS) < shrinkage;
    Workload workload = isShort ? Workload.FEW_PASSES : Workload.ITERATION;
    return PageRankIteration.of(weighted.starFor(workload), input.options())
        .scores(dampingFactor, maxIterations, tolerance);
  }

  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    return new PageRank<>(graph, dampingFactor, maxIterations, tolerance).getScores();
  }
}
