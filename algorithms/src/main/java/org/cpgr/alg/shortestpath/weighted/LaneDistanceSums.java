package org.cpgr.alg.shortestpath.weighted;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Adds up the weighted distances of a batch, for each lane. The loops tell infinity from a distance
 * by arithmetic and not by a branch, so that the JIT compiler vectorises them. One instance serves
 * one thread.
 */
final class LaneDistanceSums implements Phast.Visitor {
  /**
   * Replaces infinity. For any real distance d, {@code 1 - d / FAR} rounds to 1, and for this value
   * it is 0.
   */
  private static final double FAR = 0x1p1000;

  private final int vertexCount;

  /** By vertex: its lane plus one while it is a source, or else 0. */
  private final int[] laneOf;

  private final double[] finite;

  /** The row of a source, with its distance to itself made infinite so that it is not counted. */
  private final double[] others;

  /** By lane: the number of visited vertices that it does not reach. */
  private final double[] missed;

  private final double[] sums;
  private final double[] farthest;
  private final double[] reciprocals;
  private int visits;

  LaneDistanceSums(int vertexCount, int lanes) {
    this.vertexCount = vertexCount;

    laneOf = new int[vertexCount];
    finite = new double[lanes];
    others = new double[lanes];
    missed = new double[lanes];
    sums = new double[lanes];
    farthest = new double[lanes];
    reciprocals = new double[lanes];
  }

  /** Searches from the distinct vertices {@code sources[from .. to - 1]}, and stores their sums. */
  void run(Phast phast, int[] sources, int from, int to, WeightedDistanceSums results) {
    visits = 0;
    Stream.of(missed, sums, farthest, reciprocals).forEach(lanes -> Arrays.fill(lanes, 0));
    for (int i = from; i < to; i++) {
      laneOf[sources[i]] = i - from + 1;
    }
    phast.run(sources, from, to, this);
    for (int lane = 0; lane < to - from; lane++) {
      int source = sources[from + lane];
      laneOf[source] = 0;
      results.reached[source] = visits - (int) missed[lane];
      results.sums[source] = sums[lane];
      results.farthest[source] = farthest[lane];
      results.reciprocalSums[source] = reciprocals[lane];
    }
  }

  @Override
  public void visit(int node, double[] distances) {
    if (node >= vertexCount) {
      return;
    }
    double[] row = distances;
    if (laneOf[node] > 0) {
      row = others;
      System.arraycopy(distances, 0, row, 0, row.length);
      row[laneOf[node] - 1] = Double.POSITIVE_INFINITY;
    }
    visits++;
    separate(row, finite, missed);
    add(finite, sums, farthest);
    addReciprocals(row, reciprocals);
  }

  private static void separate(double[] row, double[] finite, double[] missed) {
    for (int lane = 0; lane < row.length; lane++) {
      double distance = Math.min(row[lane], FAR);
      double isReached = 1 - distance * (1 / FAR);
      missed[lane] += 1 - isReached;
      finite[lane] = distance * isReached;
    }
  }

  private static void add(double[] finite, double[] sums, double[] farthest) {
    for (int lane = 0; lane < finite.length; lane++) {
      sums[lane] += finite[lane];
      farthest[lane] = Math.max(farthest[lane], finite[lane]);
    }
  }

  private static void addReciprocals(double[] row, double[] reciprocals) {
    for (int lane = 0; lane < row.length; lane++) {
      reciprocals[lane] += 1 / row[lane];
    }
  }
}
