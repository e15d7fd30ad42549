package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.cpgr.alg.internal.SparseBits;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Parallel;

/**
 * Crosses the core by Bellman and Ford's method: passes over what has changed, until nothing has.
 */
final class CorePasses implements CoreCrossing {
  private final Hierarchy hierarchy;
  private final SparseBits due;
  private final double[] before;

  /** By rank of the core: when its row last changed, and when it last read its neighbours'. */
  private final long[] changedAt;

  private final long[] readAt;
  private long clock;
  private long start;

  CorePasses(Hierarchy hierarchy, int lanes) {
    this.hierarchy = hierarchy;
    due = new SparseBits(hierarchy.nodeCount());
    before = new double[lanes];
    changedAt = new long[hierarchy.coreSize()];
    readAt = new long[changedAt.length];
  }

  @Override
  public void cross(IntArrayList entries, double[][] rows, IntFunction<double[]> rowOf) {
    start = clock;
    entries.forEach(this::announce);
    for (int first = due.next(0); first != SparseBits.NONE; first = due.next(0)) {
      Parallel.checkInterrupt();
      for (int rank = first; rank != SparseBits.NONE; rank = due.next(rank + 1)) {
        due.remove(rank);
        double[] row = rowOf.apply(rank);
        System.arraycopy(row, 0, before, 0, row.length);
        readChanged(rank, row, rows);
        if (!Arrays.equals(row, before)) {
          announce(rank);
        }
      }
    }
  }

  private void announce(int rank) {
    changedAt[rank - hierarchy.coreStart] = ++clock;
    Adjacency up = hierarchy.up;
    int[] heads = up.heads();
    for (int arc = up.offsets()[rank], end = up.offsets()[rank + 1]; arc < end; arc++) {
      due.add(heads[arc]);
    }
  }

  /** Reads the neighbours that have changed since the last time, two at once. */
  private void readChanged(int rank, double[] row, double[][] rows) {
    int[] tails = hierarchy.down.heads();
    double[] weights = hierarchy.down.weights();
    long since = Math.max(start, readAt[rank - hierarchy.coreStart]);
    readAt[rank - hierarchy.coreStart] = clock;
    int held = -1;
    for (int arc = hierarchy.down.offsets()[rank], end = hierarchy.down.offsets()[rank + 1];
        arc < end;
        arc++) {
      if (changedAt[tails[arc] - hierarchy.coreStart] > since) {
        if (held >= 0) {
          Lanes.lower(row, rows[tails[held]], weights[held], rows[tails[arc]], weights[arc]);
        }
        held = held >= 0 ? -1 : arc;
      }
    }
    if (held >= 0) {
      Lanes.lower(row, rows[tails[held]], weights[held]);
    }
  }
}
