package org.cpgr.alg.scoring;

import java.util.Map;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.internal.Input;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.HarmonicCentrality;

/**
 * Harmonic centrality, in place of JGraphT's {@link HarmonicCentrality}: the sum of one over each
 * distance. Unlike closeness it also ranks the vertices of a disconnected graph.
 *
 * <pre>{@code
 * Map<V, Double> scores = new CpgrHarmonicCentrality<>(graph).getScores();
 * }</pre>
 *
 * <p>It takes O(n m*) time for m* arcs of G*, with hundreds of sources sharing each step, and
 * linear memory. Weights count, negative ones too; a negative cycle causes JGraphT's {@code
 * NegativeCycleDetectedException}. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrHarmonicCentrality<V, E> extends DistanceScores<V, E> {
  /** Scores by outgoing distances, normalised. */
  public CpgrHarmonicCentrality(Graph<V, E> graph) {
    this(graph, false, true);
  }

  /**
   * Scores a graph.
   *
   * @param incoming whether to use the distances to a vertex, not those from it
   * @param normalize whether to divide by n - 1
   */
  public CpgrHarmonicCentrality(Graph<V, E> graph, boolean incoming, boolean normalize) {
    this(Input.of(graph), incoming, normalize);
  }

  /** Scores a restructured graph by outgoing distances, normalised. */
  public CpgrHarmonicCentrality(RestructuredGraph<V, E> graph) {
    this(graph, false, true);
  }

  /** As {@link #CpgrHarmonicCentrality(Graph, boolean, boolean)}, on a restructured graph. */
  public CpgrHarmonicCentrality(
      RestructuredGraph<V, E> graph, boolean incoming, boolean normalize) {
    this(Input.of(graph), incoming, normalize);
  }

  private CpgrHarmonicCentrality(Input<V, E> input, boolean incoming, boolean normalize) {
    super(input, incoming, normalize);
  }

  /** Returns a new instance that works with these options. */
  public CpgrHarmonicCentrality<V, E> withOptions(CpgrOptions options) {
    return new CpgrHarmonicCentrality<>(input.withOptions(options), incoming, normalize);
  }

  @Override
  double score(DistanceSummary distances, int vertex) {
    return distances.harmonic(vertex, normalize);
  }

  @Override
  double score(WeightedDistanceSummary distances, int vertex) {
    return distances.harmonic(vertex, normalize);
  }

  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    return new HarmonicCentrality<>(graph, incoming, normalize).getScores();
  }
}
