package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Reduces a table in which rows or columns may stay free to a square one, as an {@link Auction}
 * needs. This is the usual doubling of a bipartite graph: the table is put beside its transpose,
 * and whatever may stay free may take its own copy at no cost. The square table has twice the arcs.
 *
 * <p>Each half of its optimum is an optimum of the original. The mean of the dual values of the two
 * halves proves either of them.
 */
final class DoubledTable {
  private static final int BYTES_PER_ARC = 2 * (Integer.BYTES + Double.BYTES);

  private final CostTable original;

  /** The copy of row or column v is column or row {@code count + v}. */
  private final int count;

  final CostTable square;

  DoubledTable(CostTable original, boolean rowsMayStayFree, Parallel job) {
    this.original = original;
    count = original.arcs.nodeCount();
    square = new CostTable(doubled(original.arcs, rowsMayStayFree), original.sign, job);
  }

  /** Returns whether the heap is large enough, with room to spare. */
  static boolean fits(Adjacency arcs) {
    long size = (long) arcs.arcCount() + arcs.nodeCount();
    return size < Limits.MAX_ARRAY / 2
        && 2 * BYTES_PER_ARC * size < Runtime.getRuntime().maxMemory();
  }

  private Adjacency doubled(Adjacency arcs, boolean rowsMayStayFree) {
    int[] offsets = new int[2 * count + 1];
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      offsets[count + arcs.heads()[arc] + 1]++;
    }
    for (int v = 0; v < count; v++) {
      offsets[v + 1] = arcs.degree(v) + (rowsMayStayFree && arcs.degree(v) > 0 ? 1 : 0);
      offsets[count + v + 1] += offsets[count + v + 1] > 0 ? 1 : 0;
    }
    int[] heads = Adjacency.allocate(offsets);
    double[] weights = Limits.newWeightArray(heads.length);
    int[] next = Arrays.copyOf(offsets, 2 * count);
    for (int column = 0; column < count; column++) {
      if (offsets[count + column] < offsets[count + column + 1]) {
        heads[next[count + column]++] = column;
      }
    }
    for (int row : original.rows) {
      Parallel.checkInterrupt();
      for (int arc = arcs.offsets()[row], end = arcs.offsets()[row + 1]; arc < end; arc++) {
        int own = next[row]++;
        int copy = next[count + arcs.heads()[arc]]++;
        heads[own] = arcs.heads()[arc];
        heads[copy] = count + row;
        weights[own] = arcs.weights()[arc];
        weights[copy] = weights[own];
      }
      if (rowsMayStayFree) {
        heads[next[row]] = count + row;
      }
    }
    return new Adjacency(offsets, heads, weights);
  }

  /** Gives the original the pairs and the prices of the solved square. */
  void copyBack() {
    original.clear();
    for (int row : original.rows) {
      int column = square.columnOf[row];
      if (column < count) {
        original.assign(row, column, square.paid[row]);
        double twice = square.prices[column] - square.valueOf(count + column);
        original.prices[column] = Math.max(0, twice / 2);
      }
    }
  }
}
