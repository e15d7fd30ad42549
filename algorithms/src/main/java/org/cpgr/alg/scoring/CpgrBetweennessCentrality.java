package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.ApBetweennessCentrality;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.BetweennessCentrality.OverflowStrategy;

/**
 * Betweenness centrality, in place of JGraphT's {@link BetweennessCentrality}: for each vertex, the
 * share of shortest paths between other vertices that pass through it. Parallel edges are distinct
 * paths, and an undirected pair counts once.
 *
 * <pre>{@code
 * Map<V, Double> scores = new CpgrBetweennessCentrality<>(graph).getScores();
 * }</pre>
 *
 * <p>It takes O(n m*) time for m* arcs of G*, and linear memory a thread. Scores are right however
 * many paths there are. Weights count, and paths tie as in JGraphT. An edge that weighs +∞ is left
 * out. If a weight is 0, the number of shortest paths is not defined, and JGraphT's class does the
 * work. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrBetweennessCentrality<V, E> extends LazyScores<V, E> {
  private static final int DIGITS_AFTER_OVERFLOW = 24;

  private final boolean normalize;
  private final OverflowStrategy overflowStrategy;

  /** The error that an estimate may have, or 0 if the scores are to be exact. */
  private final double error;

  /** Scores a graph, without normalising. */
  public CpgrBetweennessCentrality(Graph<V, E> graph) {
    this(graph, false);
  }

  /**
   * Scores a graph.
   *
   * @param normalize whether to divide by (n - 1)(n - 2)
   */
  public CpgrBetweennessCentrality(Graph<V, E> graph, boolean normalize) {
    // The input is made first, since it explains the failure if JGraphT is too old for the
    // strategy.
    this(GraphInput.of(graph), normalize, OverflowStrategy.IGNORE_OVERFLOW, 0);
  }

  /**
   * Scores a graph.
   *
   * @param normalize whether to divide by (n - 1)(n - 2)
   * @param overflowStrategy matters only where JGraphT's class does the work, and a path count may
   *     pass a {@code long}: then either throw an {@link ArithmeticException}, or start again with
   *     big numbers
   */
  public CpgrBetweennessCentrality(
      Graph<V, E> graph, boolean normalize, OverflowStrategy overflowStrategy) {
    this(GraphInput.of(graph), normalize, overflowStrategy, 0);
  }

  /** Scores a restructured graph, without normalising. */
  public CpgrBetweennessCentrality(RestructuredGraph<V, E> graph) {
    this(graph, false);
  }

  /** As {@link #CpgrBetweennessCentrality(Graph, boolean)}, on a restructured graph. */
  public CpgrBetweennessCentrality(RestructuredGraph<V, E> graph, boolean normalize) {
    this(graph, normalize, OverflowStrategy.IGNORE_OVERFLOW);
  }

  /** As the constructor that takes a {@link Graph} and the same arguments. */
  public CpgrBetweennessCentrality(
      RestructuredGraph<V, E> graph, boolean normalize, OverflowStrategy overflowStrategy) {
    this(GraphInput.of(graph), normalize, overflowStrategy, 0);
  }

  private CpgrBetweennessCentrality(
      GraphInput<V, E> input, boolean normalize, OverflowStrategy overflowStrategy, double error) {
    super(input);
    this.error = error;
    this.normalize = normalize;
    this.overflowStrategy = Objects.requireNonNull(overflowStrategy, "overflowStrategy");
  }

  /** Returns a new instance that works with these options. */
  public CpgrBetweennessCentrality<V, E> withOptions(CpgrOptions options) {
    return new CpgrBetweennessCentrality<>(
        input().withOptions(options), normalize, overflowStrategy, error);
  }

  /**
   * Returns a new instance that estimates the scores from a sample, on the same scale. With
   * probability 0.99 every normalised score is within the error; {@link SampledScores} has the
   * details. The seed is that of the options. Where JGraphT's class does the work, it samples
   * nothing.
   *
   * @throws IllegalArgumentException unless the error is above 0 and below 1
   */
  public CpgrBetweennessCentrality<V, E> withError(double error) {
    return new CpgrBetweennessCentrality<>(
        input().refreshed(), normalize, overflowStrategy, Estimator.checkError(error));
  }

  @Override
  boolean takes(double weight) {
    return weight > 0;
  }

  @Override
  double[] byKernel(GraphInput<V, E> weighted) {
    HubGraph graph = weighted.hubGraphFor(error == 0 ? Workload.BETWEENNESS : Workload.SAMPLING);
    CpgrOptions options = weighted.options();
    double[] scores =
        error == 0
            ? Betweenness.of(graph, options).scores()
            : SampledScores.betweenness(graph, options, error).scores();
    double divisor = divisor(scores.length);
    Arrays.setAll(scores, vertex -> scores[vertex] / divisor);
    return scores;
  }

  /** The scores are normalised here, because JGraphT's divisor is an int and may overflow. */
  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    removeInfiniteEdges(graph);
    Map<V, ? extends Number> raw = unnormalized(graph);
    double divisor = divisor(raw.size());
    Map<V, Double> scores = new HashMap<>();
    raw.forEach((vertex, score) -> scores.put(vertex, score.doubleValue() / divisor));
    return scores;
  }

  /** JGraphT would queue a vertex again each time that it reaches it over such an edge. */
  private static <F> void removeInfiniteEdges(Graph<?, F> copy) {
    copy.removeAllEdges(
        copy.edgeSet().stream()
            .filter(edge -> copy.getEdgeWeight(edge) == Double.POSITIVE_INFINITY)
            .toList());
  }

  private Map<V, ? extends Number> unnormalized(Graph<V, ?> graph) {
    try {
      return new BetweennessCentrality<>(graph, false, OverflowStrategy.THROW_EXCEPTION_ON_OVERFLOW)
          .getScores();
    } catch (ArithmeticException overflow) {
      if (overflowStrategy == OverflowStrategy.THROW_EXCEPTION_ON_OVERFLOW) {
        throw overflow;
      }
      return new ApBetweennessCentrality<>(graph, false, DIGITS_AFTER_OVERFLOW).getScores();
    }
  }

  private double divisor(int vertexCount) {
    return (normalize && vertexCount > 2) ? (vertexCount - 1.0) * (vertexCount - 2.0) : 1;
  }
}
