package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.Map;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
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
  /** The error that an estimate may have, or 0 if the scores are to be exact. */
  private final double error;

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
    this(GraphInput.of(graph), incoming, normalize, 0);
  }

  /** Scores a restructured graph by outgoing distances, normalised. */
  public CpgrHarmonicCentrality(RestructuredGraph<V, E> graph) {
    this(graph, false, true);
  }

  /** As {@link #CpgrHarmonicCentrality(Graph, boolean, boolean)}, on a restructured graph. */
  public CpgrHarmonicCentrality(
      RestructuredGraph<V, E> graph, boolean incoming, boolean normalize) {
    this(GraphInput.of(graph), incoming, normalize, 0);
  }

  private CpgrHarmonicCentrality(
      GraphInput<V, E> input, boolean incoming, boolean normalize, double error) {
    super(input, incoming, normalize);
    this.error = error;
  }

  /** Returns a new instance that works with these options. */
  public CpgrHarmonicCentrality<V, E> withOptions(CpgrOptions options) {
    return new CpgrHarmonicCentrality<>(input().withOptions(options), incoming, normalize, error);
  }

  /**
   * Returns a new instance that estimates the scores from a sample, on the same scale. With
   * probability 0.99 every normalised score is within the error; {@link SampledScores} has the
   * details. The seed is that of the options.
   *
   * @throws IllegalArgumentException unless the error is above 0 and below 1
   */
  public CpgrHarmonicCentrality<V, E> withError(double error) {
    return new CpgrHarmonicCentrality<>(
        input().refreshed(), incoming, normalize, Estimator.checkError(error));
  }

  @Override
  boolean isEstimate() {
    return error > 0;
  }

  @Override
  double[] byKernel(GraphInput<V, E> weighted) {
    if (!isEstimate()) {
      return super.byKernel(weighted);
    }
    double[] scores =
        inDirection(
            weighted,
            Workload.SAMPLING,
            graph -> SampledScores.harmonic(graph, weighted.options(), error).scores());
    double scale = normalize ? 1 : scores.length - 1;
    return Arrays.stream(scores).map(score -> scale * score).toArray();
  }

  @Override
  DistanceMeasure measure() {
    return DistanceMeasure.HARMONIC;
  }

  @Override
  Map<V, Double> byJgrapht(Graph<V, ?> graph) {
    return new HarmonicCentrality<>(graph, incoming, normalize).getScores();
  }
}
