package org.cpgr.alg.shortestpath;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.internal.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jspecify.annotations.Nullable;

/**
 * Diameter, radius, centre and periphery, in place of JGraphT's {@link GraphMeasurer}. The
 * eccentricity of a vertex is its greatest outgoing distance: infinite if something is out of
 * reach.
 *
 * <pre>{@code
 * double diameter = new CpgrGraphMeasurer<>(graph).getDiameter();
 * }</pre>
 *
 * <p>It takes O(n m*) time for m* arcs of G*, with hundreds of sources sharing each step, and
 * linear memory. Weights count, negative ones too; a negative cycle causes JGraphT's {@code
 * NegativeCycleDetectedException}. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrGraphMeasurer<V, E> {
  private final Input<V, E> input;
  private final @Nullable ShortestPathAlgorithm<V, E> engine;
  private final Lazy<Eccentricities<V>> eccentricities = new Lazy<>(this::measure);

  /** Measures a graph. */
  public CpgrGraphMeasurer(Graph<V, E> graph) {
    this(Input.of(graph), null);
  }

  /** Measures a graph by the path weights of the given algorithm, which is asked for each pair. */
  public CpgrGraphMeasurer(Graph<V, E> graph, ShortestPathAlgorithm<V, E> algorithm) {
    this(Input.of(graph), Objects.requireNonNull(algorithm, "algorithm"));
  }

  /** Measures a restructured graph. */
  public CpgrGraphMeasurer(RestructuredGraph<V, E> graph) {
    this(Input.of(graph), null);
  }

  /** As {@link #CpgrGraphMeasurer(Graph, ShortestPathAlgorithm)}, on a restructured graph. */
  public CpgrGraphMeasurer(RestructuredGraph<V, E> graph, ShortestPathAlgorithm<V, E> algorithm) {
    this(Input.of(graph), Objects.requireNonNull(algorithm, "algorithm"));
  }

  private CpgrGraphMeasurer(Input<V, E> input, @Nullable ShortestPathAlgorithm<V, E> engine) {
    this.input = input;
    this.engine = engine;
  }

  /** Returns a new instance that works with these options. */
  public CpgrGraphMeasurer<V, E> withOptions(CpgrOptions options) {
    return new CpgrGraphMeasurer<>(input.withOptions(options), engine);
  }

  private Eccentricities<V> measure() {
    if (engine != null) {
      return Eccentricities.by(new GraphMeasurer<>(input.graph(), engine));
    }
    Snapshot<V, E> snapshot = input.snapshot();
    if (!snapshot
        .weightedEdges()
        .map(edges -> edges.allWeights(WeightedEngine::isSummable))
        .orElse(true)) {
      // A copy, as JGraphT's class goes back to the graph for the pseudo-periphery.
      return Eccentricities.by(new GraphMeasurer<>(snapshot.copy()));
    }
    return snapshot.hasWeights()
        ? Eccentricities.byWeight(input.weighted())
        : Eccentricities.inHops(input);
  }

  /** Returns the greatest eccentricity, or 0 if the graph is empty. */
  public double getDiameter() {
    return eccentricities.get().diameter();
  }

  /** Returns the least eccentricity, or 0 if the graph is empty. */
  public double getRadius() {
    return eccentricities.get().radius();
  }

  /** Returns an unmodifiable map with the eccentricity of each vertex, in the graph's order. */
  public Map<V, Double> getVertexEccentricityMap() {
    return eccentricities.get().byVertex();
  }

  /** Returns a new set of the vertices whose eccentricity is the radius. */
  public Set<V> getGraphCenter() {
    return withEccentricity(getRadius());
  }

  /** Returns a new set of the vertices whose eccentricity is the diameter. */
  public Set<V> getGraphPeriphery() {
    return withEccentricity(getDiameter());
  }

  /**
   * Returns a new set of the vertices that have a farthest vertex as eccentric as themselves. The
   * first call searches all pairs once more.
   */
  public Set<V> getGraphPseudoPeriphery() {
    return new LinkedHashSet<>(eccentricities.get().pseudoPeriphery().get());
  }

  private Set<V> withEccentricity(double wanted) {

    Set<V> vertices = new LinkedHashSet<>();
    getVertexEccentricityMap()
        .forEach(
            (vertex, eccentricity) -> {
              if (Eccentricities.tie(eccentricity, wanted)) {
                vertices.add(vertex);
              }
            });
    return vertices;
  }
}
