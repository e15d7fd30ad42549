package org.cpgr.alg.shortestpath;

import java.io.Serializable;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.allpairs.WeightedSummary;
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
  private static final long serialVersionUID = 2L;

  private final WeightedSummary summary;

  WeightedDistanceSummary(WeightedSummary summary) {
    this.summary = summary;
  }

  /**
   * Returns the summary of this share and another of the same graph, which must not overlap it.
   *
   * @throws IllegalArgumentException if the vertex counts differ
   */
  public WeightedDistanceSummary merge(WeightedDistanceSummary other) {
    return new WeightedDistanceSummary(summary.merge(other.summary));
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return summary.vertexCount();
  }

  /** Returns the number of pairs joined by a path. */
  public long reachablePairs() {
    return summary.reachablePairs();
  }

  /** Returns the sum of the finite distances. */
  public double distanceSum() {
    return summary.distanceSum();
  }

  /** Returns the sum of the finite distances from the vertex. */
  public double distanceSum(int vertex) {
    return summary.distanceSum(checked(vertex));
  }

  /** Returns the largest finite distance, which is at least 0. */
  public double maxDistance() {
    return summary.maxDistance();
  }

  /** Returns the mean of the finite distances, or NaN if no pair is joined. */
  public double meanDistance() {
    return summary.meanDistance();
  }

  /** Returns the largest eccentricity, or 0 for the empty graph. */
  public double diameter() {
    return summary.diameter();
  }

  /** Returns the smallest eccentricity, or 0 for the empty graph. */
  public double radius() {
    return summary.radius();
  }

  /** Returns the number of other vertices that the vertex reaches. */
  public int reachableCount(int vertex) {
    return summary.reachableCount(checked(vertex));
  }

  /** Returns the largest distance from the vertex: infinite unless it reaches every other. */
  public double eccentricity(int vertex) {
    return summary.eccentricity(checked(vertex));
  }

  /**
   * Returns 1, or n − 1 if normalised, over the sum of the distances from the vertex. As in
   * JGraphT, that is 0 unless the vertex reaches every other, and not finite if there is no other.
   */
  public double closeness(int vertex, boolean normalize) {
    return summary.score(DistanceMeasure.CLOSENESS, normalize, checked(vertex));
  }

  /**
   * Returns closeness as Wasserman and Faust scale it: for the r others that the vertex reaches, r
   * over the sum of their distances, times r / (n − 1). It is 0 if r is.
   */
  public double closenessWithinReach(int vertex) {
    return summary.score(DistanceMeasure.CLOSENESS_WITHIN_REACH, true, checked(vertex));
  }

  /** Returns the sum of 1 / distance from the vertex to each other, over n − 1 if normalised. */
  public double harmonic(int vertex, boolean normalize) {
    return summary.score(DistanceMeasure.HARMONIC, normalize, checked(vertex));
  }

  private int checked(int vertex) {
    Shape.directed(vertexCount()).checkVertex(vertex);
    return vertex;
  }
}
