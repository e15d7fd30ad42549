package org.cpgr.alg.scoring;

import java.util.Map;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.ClosenessCentrality;

/**
 * Closeness centrality, in place of JGraphT's {@link ClosenessCentrality}: one over the sum of a
 * vertex's distances, and so 0 if some vertex is out of its reach, unless {@link #withinReach}.
 *
 * <pre>{@code
 * Map<V, Double> scores = new CpgrClosenessCentrality<>(graph).getScores();
 * }</pre>
 *
 * <p>It takes O(n m*) time for m* arcs of G*, with hundreds of sources sharing each step, and
 * linear memory. Weights count, negative ones too; a negative cycle causes JGraphT's {@code
 * NegativeCycleDetectedException}. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrClosenessCentrality<V, E> extends DistanceScores<V, E> {
  private final boolean withinReach;

  /** Scores by outgoing distances, normalised. */
  public CpgrClosenessCentrality(Graph<V, E> graph) {
    this(graph, false, true);
  }

  /**
   * Scores a graph.
   *
   * @param incoming whether to use the distances to a vertex, not those from it
   * @param normalize whether to multiply by n - 1
   */
  public CpgrClosenessCentrality(Graph<V, E> graph, boolean incoming, boolean normalize) {
    this(GraphInput.of(graph), incoming, normalize, false);
  }

  /** Scores a restructured graph by outgoing distances, normalised. */
  public CpgrClosenessCentrality(RestructuredGraph<V, E> graph) {
    this(graph, false, true);
  }

  /** As {@link #CpgrClosenessCentrality(Graph, boolean, boolean)}, on a restructured graph. */
  public CpgrClosenessCentrality(
      RestructuredGraph<V, E> graph, boolean incoming, boolean normalize) {
    this(GraphInput.of(graph), incoming, normalize, false);
  }

  private CpgrClosenessCentrality(
      GraphInput<V, E> input, boolean incoming, boolean normalize, boolean withinReach) {
    super(input, incoming, normalize);
    this.withinReach = withinReach;
  }

  /** Returns a new instance that works with these options. */
  public CpgrClosenessCentrality<V, E> withOptions(CpgrOptions options) {
    return new CpgrClosenessCentrality<>(
        input().withOptions(options), incoming, normalize, withinReach);
  }

  /**
   * Returns a new instance for a graph that is not connected. It scores a vertex by the r others
   * that it reaches, as Wasserman and Faust do and NetworkX does by default: r over the sum of
   * their distances, times r / (n - 1), and 0 if r is. If not normalised, that is divided by n - 1.
   * Its queries throw an {@link IllegalArgumentException} for weights too large to add up.
   */
  public CpgrClosenessCentrality<V, E> withinReach() {
    return new CpgrClosenessCentrality<>(input().refreshed(), incoming, normalize, true);
  }

  @Override
  DistanceMeasure measure() {
    return withinReach ? DistanceMeasure.CLOSENESS_WITHIN_REACH : DistanceMeasure.CLOSENESS;
  }

  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    if (withinReach) {
      throw new IllegalArgumentException("a weight is not a number, or too large to add up");
    }
    return new ClosenessCentrality<>(graph, incoming, normalize).getScores();
  }
}
