package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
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
 * <p>Diameter, radius, centre and periphery come from bounds, on real graphs after some tens of
 * searches: see {@link ExtremeDistances}. The map of all eccentricities takes O(n m*) time for m*
 * arcs of G*, with hundreds of sources sharing each step. Memory is linear. Weights count, negative
 * ones too; a negative cycle causes JGraphT's {@code NegativeCycleDetectedException}. The graph is
 * read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrGraphMeasurer<V, E> {
  private final GraphInput<V, E> input;
  private final @Nullable ShortestPathAlgorithm<V, E> engine;
  private final Lazy<Eccentricities<V>> eccentricities = new Lazy<>(this::measure);
  private final Lazy<GraphInput<V, E>> weighted = new Lazy<>(this::withWeights);
  private final Lazy<ExtremeDistances> extremes = new Lazy<>(this::bound);
  private final Lazy<Double> diameter =
      new Lazy<>(() -> answer(ExtremeDistances::diameter, Eccentricities::diameter));
  private final Lazy<Double> radius =
      new Lazy<>(() -> answer(ExtremeDistances::radius, Eccentricities::radius));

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
      return Eccentricities.by(new GraphMeasurer<>(input.graph(), engine));
    }
    if (!hasSummableWeights()) {
      // A copy, as JGraphT's class goes back to the graph for the pseudo-periphery.
      return Eccentricities.by(new GraphMeasurer<>(input.snapshot().copy()));
    }
    return input.snapshot().hasWeights()
        ? Eccentricities.byWeight(weighted.get())
        : Eccentricities.inHops(input);
  }

  private boolean hasSummableWeights() {
    return input
        .snapshot()
        .weightedEdges()
        .map(edges -> edges.allWeights(WeightedEngine::isSummable))
        .orElse(true);
  }

  private GraphInput<V, E> withWeights() {
    return input.weighted();
  }

  private ExtremeDistances bound() {
    return ExtremeDistances.of(weighted.get().starFor(Workload.FEW_PASSES), input.options());
  }

  /** Answers by bounds, unless all eccentricities are known already or are JGraphT's to find. */
  private <T> T answer(
      Function<ExtremeDistances, T> byBounds, Function<Eccentricities<V>, T> fromAll) {
    if (eccentricities.ifKnown().isPresent() || engine != null || !hasSummableWeights()) {
      return fromAll.apply(eccentricities.get());
    }
    return NegativeCycles.reporting(
        weighted.get().snapshot(), false, () -> byBounds.apply(extremes.get()));
  }

  /** Returns a new set of the vertices with these ascending numbers, in the graph's order. */
  private Set<V> named(int[] numbers) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    return IntStream.range(0, vertices.size())
        .map(vertices::numberAt)
        .filter(number -> Arrays.binarySearch(numbers, number) >= 0)
        .mapToObj(vertices::get)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns the greatest eccentricity, or 0 if the graph is empty. */
  public double getDiameter() {
    return diameter.get();
  }

  /** Returns the least eccentricity, or 0 if the graph is empty. */
  public double getRadius() {
    return radius.get();
  }

  /** Returns an unmodifiable map with the eccentricity of each vertex, in the graph's order. */
  public Map<V, Double> getVertexEccentricityMap() {
    return eccentricities.get().byVertex();
  }

  /** Returns a new set of the vertices whose eccentricity is the radius. */
  public Set<V> getGraphCenter() {
    return answer(found -> named(found.center()), all -> all.tying(all.radius()));
  }

  /** Returns a new set of the vertices whose eccentricity is the diameter. */
  public Set<V> getGraphPeriphery() {
    return answer(found -> named(found.periphery()), all -> all.tying(all.diameter()));
  }

  /**
   * Returns a new set of the vertices that have a farthest vertex as eccentric as themselves. The
   * first call searches all pairs once more.
   */
  public Set<V> getGraphPseudoPeriphery() {
    return new LinkedHashSet<>(eccentricities.get().pseudoPeriphery().get());
  }
}
