package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the least eccentricity by lower bounds (Takes and Kosters, "Computing the eccentricity
 * distribution of large graphs", 2013). A round searches from the vertex with the least lower
 * bound, and then back from its farthest vertex. That one is usually far from the other central
 * vertices too, so it raises their bounds.
 *
 * <p>It ends when every vertex is either searched or bounded from below by the best eccentricity
 * found. Real graphs need few rounds, and the worst case is a search from each vertex.
 */
public final class RadiusBounds {
  private RadiusBounds() {}

  /**
   * Returns the least eccentricity of the roots, which are the vertices that reach all. There must
   * be one.
   */
  public static double radius(EccentricityBounds bounds, int[] roots) {
    return decide(bounds, roots, radius -> radius);
  }

  /**
   * Returns those roots whose eccentricity is below a limit, in ascending order.
   *
   * @param limitFor gives the limit for the radius; it is monotone and lies above it
   */
  public static int[] nearRadius(
      EccentricityBounds bounds, int[] roots, DoubleUnaryOperator limitFor) {
    double limit = limitFor.applyAsDouble(decide(bounds, roots, limitFor));
    return Arrays.stream(roots).filter(v -> bounds.out.lower[v] < limit).toArray();
  }

  /** Searches until every root that is bounded below the limit is exact, and returns the radius. */
  private static double decide(
      EccentricityBounds bounds, int[] roots, DoubleUnaryOperator limitFor) {
    DirectionBounds out = bounds.out;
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
      if (bounds.isStalled(round, before, open.length)) {
        bounds.settleSome(out, open, Arrays.stream(open).mapToDouble(v -> -out.lower[v]).toArray());
      }
      int farthest = bounds.search(out, mostCentral(out, open)).farthestVertex();
      bounds.search(bounds.in, farthest);
    }
  }

  private static int mostCentral(DirectionBounds direction, int[] vertices) {
    int best = vertices[0];
    for (int vertex : vertices) {
      if (direction.lower[vertex] < direction.lower[best]
          || (direction.lower[vertex] == direction.lower[best]
              && direction.sums[vertex] < direction.sums[best])) {
        best = vertex;
      }
    }
    return best;
  }
}
