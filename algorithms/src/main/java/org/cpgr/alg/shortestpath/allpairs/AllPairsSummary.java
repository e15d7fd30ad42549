package org.cpgr.alg.shortestpath.allpairs;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the distances of a graph add up to, in hops or by weight. An implementation keeps four
 * figures about the distances <em>from</em> each vertex, and everything else is derived here. Pairs
 * are ordered pairs of different vertices. Immutable.
 */
public sealed interface AllPairsSummary extends Serializable permits HopSummary, WeightedSummary {
  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the number of other vertices that the vertex reaches. */
  int reachableCount(int vertex);

  /** Returns the largest finite distance from the vertex, which is at least 0. */
  double farthest(int vertex);

  /** Returns the sum of the finite distances from the vertex. */
  double distanceSum(int vertex);

  /**
   * Returns the sum of all finite distances: a {@code Long} in hops, a {@code Double} by weight.
   */
  Number distanceSum();

  /** Returns the sum of one over the distance from the vertex to each other. */
  double reciprocalSum(int vertex);

  /** Returns the number of pairs at each distance up to the largest, or nothing with weights. */
  Optional<long[]> histogram();

  /** Returns the summary of this share and another of the same graph, which must not overlap it. */
  AllPairsSummary merge(AllPairsSummary other);

  /** Throws an {@link IllegalArgumentException} unless both have the same number of vertices. */
  default void checkSameSize(AllPairsSummary other) {
    if (other.vertexCount() != vertexCount()) {
      throw new IllegalArgumentException(
          "cannot merge summaries of %d and %d vertices"
              .formatted(vertexCount(), other.vertexCount()));
    }
  }

  /** Returns the number of pairs joined by a path. */
  default long reachablePairs() {
    return vertices().mapToLong(this::reachableCount).sum();
  }

  /** Returns the largest finite distance, which is at least 0. */
  default double maxDistance() {
    return vertices().mapToDouble(this::farthest).max().orElse(0);
  }

  /** Returns the mean of the finite distances, or NaN if no pair is joined. */
  default double meanDistance() {
    return distanceSum().doubleValue() / (double) reachablePairs();
  }

  /** Returns the largest distance from the vertex: infinite unless it reaches every other. */
  default double eccentricity(int vertex) {
    boolean reachesAll = reachableCount(vertex) == vertexCount() - 1;
    return reachesAll ? farthest(vertex) : Double.POSITIVE_INFINITY;
  }

  /** Returns the largest eccentricity, or 0 for the empty graph. */
  default double diameter() {
    return vertices().mapToDouble(this::eccentricity).max().orElse(0);
  }

  /** Returns the smallest eccentricity, or 0 for the empty graph. */
  default double radius() {
    return vertices().mapToDouble(this::eccentricity).min().orElse(0);
  }

  /** Returns the score of a vertex. */
  default double score(DistanceMeasure measure, boolean normalize, int vertex) {
    return measure
        .formula(vertexCount(), normalize)
        .score(reachableCount(vertex), distanceSum(vertex), reciprocalSum(vertex));
  }

  /** Returns a new array with the score of each vertex. */
  default double[] scores(DistanceMeasure measure, boolean normalize) {
    return vertices().mapToDouble(vertex -> score(measure, normalize, vertex)).toArray();
  }

  private IntStream vertices() {
    return IntStream.range(0, vertexCount());
  }
}
