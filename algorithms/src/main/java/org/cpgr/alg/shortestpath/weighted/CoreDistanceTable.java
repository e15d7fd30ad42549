package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Searches a small core by looking up a table of all its distances. A source reads one row of the
 * table for each node at which it enters the core, and keeps the minimum. It skips an entry that an
 * earlier entry already reaches as cheaply. Each row costs one vectorised pass over the core.
 */
final class CoreDistanceTable implements CoreSearch {
  private final double[][] table;
  private final int coreStart;

  /** By lane: the distances to the nodes of the core. */
  private final double[][] byLane;

  /**
   * By node of the core: the least distance in any lane, which is finite if some lane reaches it.
   */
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
