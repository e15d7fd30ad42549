package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Distances from a batch of sources, one a lane: a sweep up the hierarchy, a {@link CoreSearch},
 * and a sweep down. On a road map this is PHAST (Delling and others, 2011), and where all is core
 * it is Bellman and Ford's method. One instance serves one thread.
 *
 * <p>A node has a row of lanes only from when it is reached until its last lower neighbour has read
 * it, so the rows in use stay in the cache. Nodes that no lane reaches cost nothing.
 */
public final class Phast {
  /** Receives each node that some lane reaches, in an order that does not depend on the batch. */
  @FunctionalInterface
  public interface Visitor {
    /** Receives the distances to a node, by lane. The array is lent for the call. */
    void visit(int node, double[] distances);
  }

  private static final int ROWS_BETWEEN_CHECKS = 1 << 10;

  private final PhastPlan plan;
  private final ContractionHierarchy hierarchy;
  private final int top;
  private final double[] unreached;
  private final double[] scratch;
  private final double[] sourcePotentials;

  /** By rank; {@link #unreached} where the node has no row. */
  private final double[][] rows;

  private final ArrayDeque<double[]> spareRows = new ArrayDeque<>();

  /** The ranks that are due on the way up. */
  private final SparseBits due;

  /** The ranks that are due on the way down, counted from the top. */
  private final SparseBits descending;

  /** By rank, on the way down: how many lower neighbours have still to read its row. */
  private final int[] readers;

  private final CoreSearch crossing;
  private int rowsMade;

  /** Prepares for batches of at most so many sources. */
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
    crossing =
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

  /** Returns the row of a node that is being reached from below, and makes it due. */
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
    crossing.cross(entries, rows, this::enter);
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
