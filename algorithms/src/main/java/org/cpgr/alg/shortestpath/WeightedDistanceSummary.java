package org.cpgr.alg.shortestpath;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;
import org.cpgr.core.storage.Shape;

/**
 * What all weighted distances of a graph add up to, in 28 bytes a vertex. Pairs are ordered pairs
 * of different vertices, and the figures of a vertex are about the distances <em>from</em> it.
 * Immutable. The serial form is for passing shares between processes of one release, not storage.
 *
 * <pre>{@code
 * WeightedDistanceSummary summary = WeightedDistances.of(graph, CpgrOptions.defaults()).summary();
 * System.out.println(summary.diameter() + " " + summary.closeness(0, true));
 * }</pre>
 */
public final class WeightedDistanceSummary implements Serializable {
  private static final long serialVersionUID = 1L;

  private final WeightedDistanceSums tally;

  WeightedDistanceSummary(WeightedDistanceSums tally) {
    this.tally = tally;
  }

  /**
   * Returns the summary of this share and another of the same graph, which must not overlap it.
   *
   * @throws IllegalArgumentException if the vertex counts differ
   */
  public WeightedDistanceSummary merge(WeightedDistanceSummary other) {
    if (other.vertexCount() != vertexCount()) {
      throw new IllegalArgumentException(
          "cannot merge summaries of %d and %d vertices"
              .formatted(vertexCount(), other.vertexCount()));
    }

    WeightedDistanceSums sum = new WeightedDistanceSums(vertexCount());
    sum.addAll(tally);
    sum.addAll(other.tally);
    return new WeightedDistanceSummary(sum);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return tally.reached.length;
  }

  /** Returns the number of pairs joined by a path. */
  public long reachablePairs() {
    return Arrays.stream(tally.reached).asLongStream().sum();
  }

  /** Returns the sum of the finite distances. */
  public double distanceSum() {
    return Arrays.stream(tally.sums).sum();
  }

  /** Returns the sum of the finite distances from the vertex. */
  public double distanceSum(int vertex) {
    return tally.sums[checked(vertex)];
  }

  /** Returns the largest finite distance, which is at least 0. */
  public double maxDistance() {
    return Arrays.stream(tally.farthest).max().orElse(0);
  }

  /** Returns the mean of the finite distances, or NaN if no pair is joined. */
  public double meanDistance() {
    return distanceSum() / (double) reachablePairs();
  }

  /** Returns the largest eccentricity, or 0 for the empty graph. */
  public double diameter() {
    return eccentricities().max().orElse(0);
  }

  /** Returns the smallest eccentricity, or 0 for the empty graph. */
  public double radius() {
    return eccentricities().min().orElse(0);
  }

  private DoubleStream eccentricities() {
    return vertices().mapToDouble(this::eccentricity);
  }

  /** Returns the number of other vertices that the vertex reaches. */
  public int reachableCount(int vertex) {
    return tally.reached[checked(vertex)];
  }

  /** Returns the largest distance from the vertex: infinite unless it reaches every other. */
  public double eccentricity(int vertex) {
    return reachesAll(vertex) ? tally.farthest[vertex] : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns 1, or n − 1 if normalised, over the sum of the distances from the vertex. As in
   * JGraphT, that is 0 unless the vertex reaches every other, and not finite if there is no other.
   */
  public double closeness(int vertex, boolean normalize) {
    double sum = reachesAll(vertex) ? distanceSum(vertex) : Double.POSITIVE_INFINITY;
    return (normalize ? vertexCount() - 1 : 1) / sum;
  }

  /**
   * Returns closeness as Wasserman and Faust scale it: for the r others that the vertex reaches, r
   * over the sum of their distances, times r / (n − 1). It is 0 if r is.
   */
  public double closenessWithinReach(int vertex) {
    double reached = reachableCount(vertex);
    return reached == 0 ? 0 : reached / distanceSum(vertex) * (reached / (vertexCount() - 1));
  }

  /** Returns the sum of 1 / distance from the vertex to each other, over n − 1 if normalised. */
  public double harmonic(int vertex, boolean normalize) {
    double sum = tally.reciprocalSums[checked(vertex)];
    return normalize && vertexCount() > 1 ? sum / (vertexCount() - 1) : sum;
  }

  private IntStream vertices() {
    return IntStream.range(0, vertexCount());
  }

  /** Returns the largest finite distance from the vertex. */
  double farthest(int vertex) {
    return tally.farthest[vertex];
  }

  private boolean reachesAll(int vertex) {
    return reachableCount(vertex) == vertexCount() - 1;
  }

  private int checked(int vertex) {
    Shape.directed(vertexCount()).checkVertex(vertex);
    return vertex;
  }
}
