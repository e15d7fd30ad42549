package org.cpgr.alg.shortestpath;

import java.io.Serializable;
import java.util.Arrays;

/** The running sums behind a {@link DistanceSummary}. One instance serves one thread. */
final class DistanceTally implements Serializable {
  static final int BYTES_PER_VERTEX = 24;

  private static final long serialVersionUID = 1L;

  final int[] reached;
  final int[] farthest;
  final long[] distanceSums;
  final double[] reciprocalSums;

  /** May end in zeros. */
  long[] pairsAtDistance = new long[1];

  DistanceTally(int vertexCount) {
    reached = new int[vertexCount];
    farthest = new int[vertexCount];
    distanceSums = new long[vertexCount];
    reciprocalSums = new double[vertexCount];
  }

  void addTargets(int source, int distance, double reciprocal, int count) {
    reached[source] += count;
    farthest[source] = Math.max(farthest[source], distance);
    distanceSums[source] += (long) distance * count;
    reciprocalSums[source] += reciprocal * count;
  }

  void addPairs(int distance, long count) {
    if (distance >= pairsAtDistance.length) {
      pairsAtDistance = Arrays.copyOf(pairsAtDistance, 2 * distance);
    }
    pairsAtDistance[distance] += count;
  }

  /** Adds another tally, whose index i counts for {@code vertexAt[i]}. */
  void addAll(DistanceTally other, int[] vertexAt) {
    for (int i = 0; i < reached.length; i++) {
      int vertex = vertexAt[i];
      reached[vertex] += other.reached[i];
      farthest[vertex] = Math.max(farthest[vertex], other.farthest[i]);
      distanceSums[vertex] += other.distanceSums[i];
      reciprocalSums[vertex] += other.reciprocalSums[i];
    }
    for (int distance = 1; distance < other.pairsAtDistance.length; distance++) {
      addPairs(distance, other.pairsAtDistance[distance]);
    }
  }
}
