package org.cpgr.alg.shortestpath;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * Diameter, radius, centre and periphery, in place of JGraphT's {@link GraphMeasurer}. The
 * eccentricity of a vertex is its greatest outgoing distance, which is infinite if some vertex is
 * out of reach.
 *
 * <pre>{@code
 * double diameter = new CpgrGraphMeasurer<>(graph).getDiameter();
 * }</pre>
 *
 * <p>Diameter, radius, centre and periphery come from bounds, on real graphs after some tens of
 * searches: see {@link ExtremeDistances}. The map of all eccentricities takes O(n m*) time for m*
 * arcs of G*, with hundreds of sources sharing each step. Memory is linear. Weights count, negative
 * ones too. A negative cycle causes JGraphT's {@code NegativeCycleDetectedException}.
 *
 * <p>The graph is read at the first query, as in JGraphT, and instances are thread-safe. No answer
 * depends on the order of the queries. The diameter is the largest value of the map and the radius
 * is the least, bit for bit.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrGraphMeasurer<V, E> {
  private final GraphInput<V, E> input;
  private final @Nullable ShortestPathAlgorithm<V, E> engine;
  private final Lazy<Eccentricities<V>> eccentricities = new Lazy<>(this::measure);

  /** Measures a graph. */
  public CpgrGraphMeasurer(Graph<V, E> graph) {
    this(GraphInput.of(graph), null);
  }

  /** Measures a graph by the path weights of the given algorithm, which is asked for each pair. */
  public CpgrGraphMeasurer(Graph<V, E> graph, ShortestPathAlgorithm<V, E> algorithm) {
    this(GraphInput.of(graph), Objects.requireNonNull(algorithm, "algorithm"));
  }

  /** Measures a restructured graph. */
  public CpgrGraphMeasurer(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph), null);
  }

  /** As {@link #CpgrGraphMeasurer(Graph, ShortestPathAlgorithm)}, on a restructured graph. */
  public CpgrGraphMeasurer(RestructuredGraph<V, E> graph, ShortestPathAlgorithm<V, E> algorithm) {
    this(GraphInput.of(graph), Objects.requireNonNull(algorithm, "algorithm"));
  }

  private CpgrGraphMeasurer(GraphInput<V, E> input, @Nullable ShortestPathAlgorithm<V, E> engine) {
    this.input = input;
    this.engine = engine;
  }

  /** Returns a new instance that works with these options. */
  public CpgrGraphMeasurer<V, E> withOptions(CpgrOptions options) {
    return new CpgrGraphMeasurer<>(input.withOptions(options), engine);
  }

  private Eccentricities<V> measure() {
    if (engine != null) {
      Graph<V, E> graph = input.isFrozen() ? verticesAlone() : input.graph();
      return new Eccentricities.ByJgrapht<>(new GraphMeasurer<>(graph, engine));
    }
    // After a failure the caller may have mended the graph, so each attempt reads it anew.
    GraphInput<V, E> read = input.refreshed();
    if (!hasSummableWeights(read.snapshot())) {
      // A copy, as JGraphT's class goes back to the graph for the pseudo-periphery.
      return new Eccentricities.ByJgrapht<>(new GraphMeasurer<>(read.snapshot().copy()));
    }
    return new Eccentricities.ByKernel<>(read.weighted());
  }

  /**
   * Given an algorithm, JGraphT reads no edges. The original may have changed since it was read.
   */
  private Graph<V, E> verticesAlone() {
    Graph<V, E> graph =
        input.asGiven().kind() == GraphKind.DIRECTED
            ? new SimpleDirectedGraph<>(null, null, false)
            : new SimpleGraph<>(null, null, false);
    VertexIndex<V> vertices = input.snapshot().vertices();
    for (int position = 0; position < vertices.size(); position++) {
      graph.addVertex(vertices.get(vertices.numberAt(position)));
    }
    return graph;
  }

  private static boolean hasSummableWeights(Snapshot<?, ?> snapshot) {
    return snapshot
        .weightedEdges()
        .map(edges -> edges.allWeights(WeightSums::isSummable))
        .orElse(true);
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
    return eccentricities.get().center();
  }

  /** Returns a new set of the vertices whose eccentricity is the diameter. */
  public Set<V> getGraphPeriphery() {
    return eccentricities.get().periphery();
  }

  /**
   * Returns a new set of the vertices that have a farthest vertex as eccentric as themselves. The
   * first call searches all pairs once more.
   */
  public Set<V> getGraphPseudoPeriphery() {
    return eccentricities.get().pseudoPeriphery();
  }
}
