package org.cpgr.alg.shortestpath.weighted;

import java.io.Serializable;

/**
 * The figures of each source, about the other vertices that it reaches. All 0 until it is searched.
 */
public final class WeightedDistanceSums implements Serializable {
  /** What a tally takes. */
  public static final int BYTES_PER_VERTEX = 28;

  private static final long serialVersionUID = 1L;

  public final int[] reached;
  public final double[] sums;

  /** At least 0, the distance of a source from itself. */
  public final double[] farthest;

  public final double[] reciprocalSums;

  /** Creates an empty tally. */
  public WeightedDistanceSums(int vertexCount) {
    reached = new int[vertexCount];
    sums = new double[vertexCount];
    farthest = new double[vertexCount];
    reciprocalSums = new double[vertexCount];
  }

  /** Takes in the figures of other sources. */
  public void addAll(WeightedDistanceSums other) {
    for (int source = 0; source < reached.length; source++) {
      reached[source] += other.reached[source];
      sums[source] += other.sums[source];
      farthest[source] += other.farthest[source];
      reciprocalSums[source] += other.reciprocalSums[source];
    }
  }
}
