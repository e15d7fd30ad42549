package org.cpgr.alg.shortestpath.weighted;

import java.io.Serializable;

/**
 * For each source, what its weighted distances to the other vertices that it reaches add up to. The
 * figures of a source are 0 until it has been searched.
 */
public final class WeightedDistanceSums implements Serializable {
  /** The memory of an instance. */
  public static final int BYTES_PER_VERTEX = 28;

  private static final long serialVersionUID = 1L;

  public final int[] reached;
  public final double[] sums;

  /** By source: its largest finite distance. That is at least 0, the distance to itself. */
  public final double[] farthest;

  public final double[] reciprocalSums;

  /** Creates sums that are all 0. */
  public WeightedDistanceSums(int vertexCount) {
    reached = new int[vertexCount];
    sums = new double[vertexCount];
    farthest = new double[vertexCount];
    reciprocalSums = new double[vertexCount];
  }

  /** Adds the distances from a source, by vertex. They are infinite where there is no path. */
  public void addRow(int source, double[] distances) {
    for (int target = 0; target < distances.length; target++) {
      double distance = distances[target];
      if (target != source && distance < Double.POSITIVE_INFINITY) {
        reached[source]++;
        sums[source] += distance;
        farthest[source] = Math.max(farthest[source], distance);
        reciprocalSums[source] += 1 / distance;
      }
    }
  }

  /** Adds the figures of an instance in which other sources were searched. */
  public void addAll(WeightedDistanceSums other) {
    for (int source = 0; source < reached.length; source++) {
      reached[source] += other.reached[source];
      sums[source] += other.sums[source];
      farthest[source] += other.farthest[source];
      reciprocalSums[source] += other.reciprocalSums[source];
    }
  }
}
