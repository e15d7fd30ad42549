package org.cpgr.alg.shortestpath;

import static org.cpgr.alg.shortestpath.bounds.DistanceTolerance.tie;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.alg.shortestpath.GraphMeasurer;

/** The eccentricity of every vertex, whether the kernel or JGraphT worked it out. */
record Eccentricities<V>(
    Map<V, Double> byVertex, double diameter, double radius, Lazy<Set<V>> pseudoPeriphery) {

  static <V> Eccentricities<V> by(GraphMeasurer<V, ?> measurer) {
    return new Eccentricities<>(
        measurer.getVertexEccentricityMap(),
        measurer.getDiameter(),
        measurer.getRadius(),
        new Lazy<>(measurer::getGraphPseudoPeriphery));
  }

  /** Returns a new set of the vertices that have this eccentricity. */
  Set<V> tying(double wanted) {
    Set<V> vertices = new LinkedHashSet<>();
    byVertex.forEach(
        (vertex, eccentricity) -> {
          if (tie(eccentricity, wanted)) {
            vertices.add(vertex);
          }
        });
    return vertices;
  }

  static <V> Eccentricities<V> inHops(GraphInput<V, ?> input) {
    AllPairsDistances search =
        AllPairsDistances.of(input.starFor(Workload.ALL_DISTANCES), input.options());
    return of(
        input.snapshot().vertices(),
        search.summary()::eccentricity,
        rows ->
            search.forEachRow(
                (u, distances) -> rows.accept(v -> SourcePaths.asDistance(distances[v]), u)));
  }

  static <V> Eccentricities<V> byWeight(GraphInput<V, ?> input) {
    HubGraph star = input.starFor(Workload.ALL_DISTANCES);
    WeightedDistances search =
        NegativeCycles.reporting(
            input.snapshot(), false, () -> WeightedDistances.of(star, input.options()));
    return of(
        input.snapshot().vertices(),
        search.summary()::eccentricity,
        rows -> search.forEachRow((u, distances) -> rows.accept(v -> distances[v], u)));
  }

  private static <V> Eccentricities<V> of(
      VertexIndex<V> vertices,
      IntToDoubleFunction eccentricityOf,
      Consumer<ObjIntConsumer<IntToDoubleFunction>> allRows) {
    double[] eccentricity =
        IntStream.range(0, vertices.size()).mapToDouble(eccentricityOf).toArray();
    return new Eccentricities<>(
        vertices.mapOf(v -> eccentricity[v]),
        Arrays.stream(eccentricity).max().orElse(0),
        Arrays.stream(eccentricity).min().orElse(0),
        new Lazy<>(() -> pseudoPeriphery(vertices, allRows, eccentricity)));
  }

  /** Returns the vertices that have a farthest vertex as eccentric as themselves. */
  private static <V> Set<V> pseudoPeriphery(
      VertexIndex<V> vertices,
      Consumer<ObjIntConsumer<IntToDoubleFunction>> allRows,
      double[] eccentricity) {
    BitSet found = new BitSet();
    allRows.accept(
        (distances, u) -> {
          for (int v = 0; v < eccentricity.length; v++) {
            if (tie(eccentricity[v], eccentricity[u])
                && tie(distances.applyAsDouble(v), eccentricity[u])) {
              found.set(u);
              return;
            }
          }
        });
    return vertices.setOf(
        IntStream.range(0, vertices.size()).map(vertices::numberAt).filter(found::get).toArray());
  }
}
