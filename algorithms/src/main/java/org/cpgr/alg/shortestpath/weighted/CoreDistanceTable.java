package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Crosses a small core by the table of its distances: a source needs one row of that for each node
 * where it enters, and no passes.
 */
final class CoreDistanceTable implements CoreSearch {
  private final double[][] table;
  private final int coreStart;

  /** By lane, its distances to the core. */
  private final double[][] byLane;

  /** The least of those, which shows the nodes that some lane reaches. */
  private final double[] nearest;

  CoreDistanceTable(PhastPlan plan, int lanes) {
    table = plan.coreDistances;
    coreStart = plan.hierarchy.coreStart;
    byLane = new double[lanes][table.length];
    nearest = new double[table.length];
  }

  @Override
  public void cross(IntArrayList entries, double[][] rows, IntFunction<double[]> rowOf) {
    if (entries.isEmpty()) {
      return;
    }
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int lane = 0; lane < byLane.length; lane++) {
      Arrays.fill(byLane[lane], Double.POSITIVE_INFINITY);
      for (int i = 0; i < entries.size(); i++) {
        int entry = entries.getInt(i) - coreStart;
        double climbed = rows[coreStart + entry][lane];
        if (climbed < byLane[lane][entry]) {
          Lanes.lower(byLane[lane], table[entry], climbed);
        }
      }
      Lanes.lower(nearest, byLane[lane], 0);
    }
    for (int node = 0; node < nearest.length; node++) {
      if (nearest[node] < Double.POSITIVE_INFINITY) {
        gather(node, rowOf.apply(coreStart + node));
      }
    }
  }

  private void gather(int node, double[] row) {
    for (int lane = 0; lane < row.length; lane++) {
      row[lane] = byLane[lane][node];
    }
  }
}
