package org.cpgr.alg.shortestpath;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.cpgr.jgrapht.snapshot.Snapshot;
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

  /** Asks {@link ExtremeDistances} once for each answer, and keeps it. */
  final class ByKernel<V> implements Eccentricities<V> {
    private final Snapshot<V, ?> snapshot;
    private final ExtremeDistances extremes;
    private final Lazy<Double> diameter;
    private final Lazy<Double> radius;
    private final Lazy<double[]> byNumber;
    private final Lazy<Map<V, Double>> byVertex;
    private final Lazy<List<V>> center;
    private final Lazy<List<V>> periphery;
    private final Lazy<List<V>> pseudoPeriphery;

    /** Takes an input whose snapshot has the weights, if there are any. */
    ByKernel(GraphInput<V, ?> input) {
      snapshot = input.snapshot();
      boolean isSmall = SmallGraphs.isSmall(input.asGiven());
      HubGraph graph = isSmall ? input.asGiven() : input.hubGraphFor(Workload.FEW_PASSES);
      extremes =
          new ExtremeDistances(
              graph,
              () -> isSmall ? graph : input.hubGraphFor(Workload.ALL_DISTANCES),
              input.options());
      diameter = once(extremes::diameter);
      radius = once(extremes::radius);
      byNumber = once(extremes::eccentricities);
      byVertex = new Lazy<>(() -> asMap(byNumber.get()));
      center = once(() -> named(extremes.center()));
      periphery = once(() -> named(extremes.periphery()));
      pseudoPeriphery = new Lazy<>(() -> named(extremes.pseudoPeriphery(byNumber.get())));
    }

    private <T> Lazy<T> once(Supplier<T> query) {
      return new Lazy<>(() -> NegativeCycles.reporting(snapshot, false, query));
    }

    private Map<V, Double> asMap(double[] values) {
      return snapshot.vertices().mapOf(number -> values[number]);
    }

    private List<V> named(int[] numbers) {
      BitSet chosen = new BitSet();
      for (int number : numbers) {
        chosen.set(number);
      }
      return named(chosen);
    }

    private List<V> named(BitSet numbers) {
      VertexIndex<V> vertices = snapshot.vertices();
      List<V> named = new ArrayList<>();
      for (int position = 0; position < vertices.size(); position++) {
        int number = vertices.numberAt(position);
        if (numbers.get(number)) {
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
      return new LinkedHashSet<>(center.get());
    }

    @Override
    public Set<V> periphery() {
      return new LinkedHashSet<>(periphery.get());
    }

    @Override
    public Set<V> pseudoPeriphery() {
      return new LinkedHashSet<>(pseudoPeriphery.get());
    }
  }
}
