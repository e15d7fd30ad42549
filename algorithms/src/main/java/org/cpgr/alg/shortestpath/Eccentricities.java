package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.alg.shortestpath.GraphMeasurer;

/**
 * The answers of {@link CpgrGraphMeasurer} in the caller's vertices, whether the kernels or JGraphT
 * work them out. Each set is a new one, in the graph's order. Implementations are thread-safe.
 */
interface Eccentricities<V> {
  double diameter();

  double radius();

  Map<V, Double> byVertex();

  Set<V> center();

  Set<V> periphery();

  Set<V> pseudoPeriphery();

  /** Passes each call on to JGraphT's class. */
  final class ByJgrapht<V> implements Eccentricities<V> {
    private final GraphMeasurer<V, ?> measurer;
    private final InterruptibleLock lock = new InterruptibleLock();

    /** Computes all eccentricities at once, so that a failure leaves no half-filled instance. */
    ByJgrapht(GraphMeasurer<V, ?> measurer) {
      this.measurer = measurer;
      measurer.getVertexEccentricityMap();
    }

    @Override
    public double diameter() {
      return measurer.getDiameter();
    }

    @Override
    public double radius() {
      return measurer.getRadius();
    }

    @Override
    public Map<V, Double> byVertex() {
      return measurer.getVertexEccentricityMap();
    }

    @Override
    public Set<V> center() {
      return measurer.getGraphCenter();
    }

    @Override
    public Set<V> periphery() {
      return measurer.getGraphPeriphery();
    }

    /** JGraphT asks its shortest path algorithm again at each call, so the result is not kept. */
    @Override
    public Set<V> pseudoPeriphery() {
      return lock.holding(measurer::getGraphPseudoPeriphery);
    }
  }

  /** Asks {@link ExtremeDistances}, and names the vertices. */
  final class ByKernel<V> implements Eccentricities<V> {
    private final VertexIndex<V> vertices;
    private final ExtremeDistances extremes;
    private final Lazy<Double> diameter;
    private final Lazy<Double> radius;
    private final Lazy<double[]> byNumber;
    private final Lazy<Map<V, Double>> byVertex;
    private final Lazy<int[]> pseudoPeriphery;

    /** Takes an input whose snapshot has the weights, if any, and reports a negative cycle. */
    ByKernel(GraphInput<V, ?> input) {
      vertices = input.snapshot().vertices();
      boolean isSmall = SmallGraphs.isSmall(input.asGiven());
      HubGraph graph = isSmall ? input.asGiven() : input.hubGraphFor(Workload.FEW_PASSES);
      Supplier<HubGraph> forAllSources =
          () -> isSmall ? graph : input.hubGraphFor(Workload.ALL_DISTANCES);
      extremes =
          NegativeCycles.reporting(
              input.snapshot(),
              false,
              () ->
                  new ExtremeDistances(graph, forAllSources, input.options())
                      .requireNoNegativeCycle());
      diameter = new Lazy<>(extremes::diameter);
      radius = new Lazy<>(extremes::radius);
      byNumber = new Lazy<>(extremes::eccentricities);
      byVertex = new Lazy<>(() -> asMap(byNumber.get()));
      pseudoPeriphery = new Lazy<>(() -> extremes.pseudoPeriphery(byNumber.get()));
    }

    private Map<V, Double> asMap(double[] values) {
      return vertices.mapOf(number -> values[number]);
    }

    private Set<V> named(int[] numbers) {
      BitSet chosen = new BitSet();
      Arrays.stream(numbers).forEach(chosen::set);
      Set<V> named = new LinkedHashSet<>();
      for (int position = 0; position < vertices.size(); position++) {
        int number = vertices.numberAt(position);
        if (chosen.get(number)) {
          named.add(vertices.get(number));
        }
      }
      return named;
    }

    @Override
    public double diameter() {
      return diameter.get();
    }

    @Override
    public double radius() {
      return radius.get();
    }

    @Override
    public Map<V, Double> byVertex() {
      return byVertex.get();
    }

    @Override
    public Set<V> center() {
      return named(extremes.center());
    }

    @Override
    public Set<V> periphery() {
      return named(extremes.periphery());
    }

    @Override
    public Set<V> pseudoPeriphery() {
      return named(pseudoPeriphery.get());
    }
  }
}
