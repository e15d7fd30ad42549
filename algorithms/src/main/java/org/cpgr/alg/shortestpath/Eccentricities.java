package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.kernel.SourcePaths;
import org.cpgr.core.Workload;
import org.cpgr.core.internal.Lazy;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.alg.shortestpath.GraphMeasurer;

/** What {@link CpgrGraphMeasurer} answers from, whether the kernel or JGraphT worked it out. */
record Eccentricities<V>(
    Map<V, Double> byVertex, double diameter, double radius, Lazy<Set<V>> pseudoPeriphery) {

  static <V> Eccentricities<V> by(GraphMeasurer<V, ?> measurer) {
    return new Eccentricities<>(
        measurer.getVertexEccentricityMap(),
        measurer.getDiameter(),
        measurer.getRadius(),
        new Lazy<>(measurer::getGraphPseudoPeriphery));
  }

  static <V> Eccentricities<V> inHops(Input<V, ?> input) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    AllPairsDistances search =
        AllPairsDistances.of(input.starFor(Workload.ALL_DISTANCES), input.options());
    DistanceSummary summary = search.summary();
    double[] eccentricity = new double[vertices.size()];
    Arrays.setAll(eccentricity, summary::eccentricity);
    return new Eccentricities<>(
        vertices.mapOf(v -> eccentricity[v]),
        summary.diameter(),
        summary.radius(),
        new Lazy<>(() -> pseudoPeriphery(vertices, search, eccentricity)));
  }

  /** Returns the vertices that have a farthest vertex as eccentric as themselves. */
  private static <V> Set<V> pseudoPeriphery(
      VertexIndex<V> vertices, AllPairsDistances search, double[] eccentricity) {
    BitSet found = new BitSet();
    search.forEachRow(
        (u, distances) -> {
          for (int v = 0; v < eccentricity.length; v++) {
            if (eccentricity[v] == eccentricity[u]
                && SourcePaths.asDistance(distances[v]) == eccentricity[u]) {
              found.set(u);
              return;
            }
          }
        });
    return vertices.setOf(
        IntStream.range(0, vertices.size()).map(vertices::numberAt).filter(found::get).toArray());
  }
}
