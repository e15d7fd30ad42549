package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the least eccentricity. It searches from the vertex with the lowest bound, and then back
 * from the farthest vertex of that, which is as far from most others that seemed as central (Takes
 * and Kosters, "Computing the eccentricity distribution of large graphs", 2013).
 */
public final class RadiusBounds {
  private RadiusBounds() {}

  /** Returns the least eccentricity of the vertices that reach all, of which there must be one. */
  public static double radius(EccentricityBounds sweeps, int[] roots) {
    return decide(sweeps, roots, radius -> radius);
  }

  /** Returns those of the vertices that reach all whose eccentricity ties with the least. */
  public static int[] center(EccentricityBounds sweeps, int[] roots) {
    double radius = decide(sweeps, roots, least -> least + DistanceTolerance.margin(least));
    return Arrays.stream(roots)
        .filter(v -> DistanceTolerance.tie(sweeps.out.lower[v], radius))
        .toArray();
  }

  /** Settles each vertex whose bound stays below the limit for the radius, and returns that. */
  private static double decide(
      EccentricityBounds sweeps, int[] roots, DoubleUnaryOperator limitFor) {
    DirectionBounds out = sweeps.out;
    double radius = Double.POSITIVE_INFINITY;
    int[] open = roots;
    for (int round = 0; ; round++) {
      for (int vertex : open) {
        radius = out.exact.get(vertex) ? Math.min(radius, out.lower[vertex]) : radius;
      }
      int before = open.length;
      double limit = limitFor.applyAsDouble(radius);
      open = Arrays.stream(open).filter(v -> out.lower[v] < limit && !out.exact.get(v)).toArray();
      if (open.length == 0) {
        return radius;
      }
      if (sweeps.isStalled(round, before, open.length)) {
        sweeps.settleSome(out, open, Arrays.stream(open).mapToDouble(v -> -out.lower[v]).toArray());
      }
      int farthest = sweeps.search(out, mostCentral(out, open)).farthestVertex();
      sweeps.search(sweeps.in, farthest);
    }
  }

  private static int mostCentral(DirectionBounds side, int[] vertices) {
    int best = vertices[0];
    for (int vertex : vertices) {
      if (side.lower[vertex] < side.lower[best]
          || (side.lower[vertex] == side.lower[best] && side.sums[vertex] < side.sums[best])) {
        best = vertex;
      }
    }
    return best;
  }
}
