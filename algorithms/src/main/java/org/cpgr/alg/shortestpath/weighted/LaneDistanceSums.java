package org.cpgr.alg.shortestpath.weighted;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Adds up the distances of a batch, lane by lane. The loops have no branch, so that they too become
 * vector instructions: infinity is told from a distance by arithmetic. One instance serves one
 * thread.
 */
final class LaneDistanceSums implements Phast.Visitor {
  /** Infinity is lowered to this; a distance is so far below it that 1 less their ratio is 1. */
  private static final double FAR = 0x1p1000;

  private final int vertexCount;

  /** By vertex: its lane plus one while it is a source, or else 0. */
  private final int[] laneOf;

  private final double[] finite;
  private final double[] others;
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

  /** Searches from distinct vertices, and writes their figures to the tally. */
  void run(Phast sweep, int[] sources, int from, int to, WeightedDistanceSums tally) {
    visits = 0;
    Stream.of(missed, sums, farthest, reciprocals).forEach(lanes -> Arrays.fill(lanes, 0));
    for (int i = from; i < to; i++) {
      laneOf[sources[i]] = i - from + 1;
    }
    sweep.run(sources, from, to, this);
    for (int lane = 0; lane < to - from; lane++) {
      int source = sources[from + lane];
      laneOf[source] = 0;
      tally.reached[source] = visits - (int) missed[lane];
      tally.sums[source] = sums[lane];
      tally.farthest[source] = farthest[lane];
      tally.reciprocalSums[source] = reciprocals[lane];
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
