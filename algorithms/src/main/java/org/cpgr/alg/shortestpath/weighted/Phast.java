package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The distances from a batch of sources, with one lane for each, by PHAST (Delling, Goldberg,
 * Nowatzyk and Werneck, "PHAST: Hardware-Accelerated Shortest Path Trees", 2011). One instance
 * serves one thread.
 *
 * <p>In a contraction hierarchy every distance is that of a path which climbs, crosses the core and
 * descends. So it takes a sweep up the ranks, a {@link CoreSearch} and a sweep down. On the way
 * down, all higher neighbours of a node are final before its turn, so no heap is needed. Each sweep
 * relaxes an arc at most once, in one vectorised loop over the lanes.
 *
 * <p>A node has a row of lanes only from when it is reached until its last lower neighbour has read
 * it. The row is then reused, so the rows stay in the cache. Nodes that no lane reaches cost
 * nothing.
 */
public final class Phast {
  /** Receives each node that some lane reaches, in an order that does not depend on the batch. */
  @FunctionalInterface
  public interface Visitor {
    /** Receives the distances to a node, by lane. The array is valid only during the call. */
    void visit(int node, double[] distances);
  }

  private static final int ROWS_BETWEEN_CHECKS = 1 << 10;

  private final PhastPlan plan;
  private final ContractionHierarchy hierarchy;
  private final int top;
  private final double[] unreached;
  private final double[] scratch;
  private final double[] sourcePotentials;

  /** By rank: its row, or {@link #unreached} if it has none. */
  private final double[][] rows;

  private final ArrayDeque<double[]> spareRows = new ArrayDeque<>();

  /** The ranks that the upward sweep has still to visit. */
  private final SparseBits due;

  /** The ranks that the downward sweep has still to visit, counted from the top. */
  private final SparseBits descending;

  /** By rank, on the way down: how many lower neighbours have still to read its row. */
  private final int[] readers;

  private final CoreSearch coreSearch;
  private int rowsMade;

  /** Prepares for batches of at most {@code lanes} sources. */
  public Phast(PhastPlan plan, int lanes) {
    this.plan = plan;
    hierarchy = plan.hierarchy;
    top = hierarchy.nodeCount() - 1;
    unreached = new double[lanes];
    Arrays.fill(unreached, Double.POSITIVE_INFINITY);
    scratch = new double[lanes];
    sourcePotentials = new double[lanes];
    rows = new double[top + 1][];
    Arrays.fill(rows, unreached);
    due = new SparseBits(top + 1);
    descending = new SparseBits(top + 1);
    readers = new int[top + 1];
    coreSearch =
        plan.coreDistances.length > 0
            ? new CoreDistanceTable(plan, lanes)
            : new CoreBellmanFord(hierarchy, lanes);
  }

  /** Searches from {@code sources[from .. to - 1]}, the first in lane 0. */
  public void run(int[] sources, int from, int to, Visitor visitor) {
    for (int lane = 0; lane < to - from; lane++) {
      int source = sources[from + lane];
      enter(hierarchy.rankOf[source])[lane] = 0;
      sourcePotentials[lane] = plan.potentials.length == 0 ? 0 : plan.potentials[source];
    }
    climb();
    crossCore();
    descend(visitor);
  }

  /**
   * Returns the row of a rank. If it has none yet, it gets an infinite row and both sweeps will
   * visit it.
   */
  private double[] enter(int rank) {
    if (rows[rank] == unreached) {
      rows[rank] = newRow();
      System.arraycopy(unreached, 0, rows[rank], 0, unreached.length);
      descending.add(top - rank);
      due.add(rank);
    }
    return rows[rank];
  }

  private double[] newRow() {
    if (!spareRows.isEmpty()) {
      return spareRows.pop();
    }
    if (++rowsMade % ROWS_BETWEEN_CHECKS == 0) {
      Limits.requireHeap(
          (long) Double.BYTES * ROWS_BETWEEN_CHECKS * unreached.length, "searching for distances");
    }
    return new double[unreached.length];
  }

  private void climb() {
    Adjacency up = hierarchy.up;
    for (int rank = due.next(0); rank < hierarchy.coreStart; rank = due.next(rank)) {
      due.remove(rank);
      for (int arc = up.offsets()[rank]; arc < up.offsets()[rank + 1]; arc++) {
        Lanes.lower(enter(up.heads()[arc]), rows[rank], up.weights()[arc]);
      }
    }
  }

  private void crossCore() {
    IntArrayList entries = new IntArrayList();
    for (int rank = due.next(0); rank != SparseBits.NONE; rank = due.next(rank + 1)) {
      entries.add(rank);
    }
    coreSearch.cross(entries, rows, this::enter);
    due.clear();
  }

  private void descend(Visitor visitor) {
    int[] offsets = plan.lower.offsets();
    int[] lower = plan.lower.heads();
    for (int place = descending.next(0); place != SparseBits.NONE; place = descending.next(place)) {
      descending.remove(place);
      int rank = top - place;
      if (rank < hierarchy.coreStart) {
        readHigher(rank);
      }
      report(rank, visitor);
      for (int arc = offsets[rank];
          arc < offsets[rank + 1] && lower[arc] < hierarchy.coreStart;
          arc++) {
        descending.add(top - lower[arc]);
        readers[rank]++;
      }
      if (readers[rank] == 0) {
        release(rank);
      }
    }
  }

  /**
   * Relaxes the arcs from higher ranks, two at a time, and releases the rows that have no reader
   * left.
   */
  private void readHigher(int rank) {
    int[] tails = hierarchy.down.heads();
    double[] weights = hierarchy.down.weights();
    int from = hierarchy.down.offsets()[rank];
    int to = hierarchy.down.offsets()[rank + 1];
    int arc = from;
    if (rows[rank] == unreached) {
      rows[rank] = newRow();
      if ((to - from) % 2 == 1) {
        Lanes.set(rows[rank], rows[tails[arc]], weights[arc++]);
      } else {
        Lanes.set(rows[rank], rows[tails[arc]], weights[arc++], rows[tails[arc]], weights[arc++]);
      }
    } else if ((to - from) % 2 == 1) {
      Lanes.lower(rows[rank], rows[tails[arc]], weights[arc++]);
    }
    for (; arc < to; arc += 2) {
      Lanes.lower(
          rows[rank], rows[tails[arc]], weights[arc], rows[tails[arc + 1]], weights[arc + 1]);
    }
    for (arc = from; arc < to; arc++) {
      if (rows[tails[arc]] != unreached && --readers[tails[arc]] == 0) {
        release(tails[arc]);
      }
    }
  }

  /** Hands a final row to the visitor, after undoing Johnson's reweighting if there was one. */
  private void report(int rank, Visitor visitor) {
    int node = hierarchy.nodeAt[rank];
    if (plan.potentials.length == 0) {
      visitor.visit(node, rows[rank]);
    } else {
      Lanes.setDifference(scratch, rows[rank], plan.potentials[node], sourcePotentials);
      visitor.visit(node, scratch);
    }
  }

  private void release(int rank) {
    spareRows.push(rows[rank]);
    rows[rank] = unreached;
  }
}
