package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.cpgr.alg.search.Dijkstra;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Crosses the core by Bellman and Ford's method: passes over what has changed, until nothing has.
 * They run inwards and outwards in turn, in the order of a plain search from one entry. A shortest
 * path seldom turns more than once in that order, so even on a wide mesh each arc is read only a
 * few times, where any fixed order would need a pass for each few hops.
 */
final class CoreBellmanFord implements CoreSearch {
  private final ContractionHierarchy hierarchy;
  private final Dijkstra search;

  /** The ranks that the entries reach. */
  private final IntArrayList outwards = new IntArrayList();

  private final boolean[] isDue;
  private final double[] before;

  /** By rank of the core: when its row last changed, and when it last read its neighbours'. */
  private final long[] changedAt;

  private final long[] readAt;
  private long clock;
  private long start;

  CoreBellmanFord(ContractionHierarchy hierarchy, int lanes) {
    this.hierarchy = hierarchy;
    search = new Dijkstra(hierarchy.up);
    isDue = new boolean[hierarchy.nodeCount()];
    before = new double[lanes];
    changedAt = new long[hierarchy.coreSize()];
    readAt = new long[changedAt.length];
  }

  @Override
  public void cross(IntArrayList entries, double[][] rows, IntFunction<double[]> rowOf) {
    start = clock;
    entries.forEach(this::announce);
    orderFrom(entries);
    int last = outwards.size() - 1;
    boolean goesIn = true;
    for (long beforePass = start; beforePass < clock; goesIn = !goesIn) {
      Parallel.checkInterrupt();
      beforePass = clock;
      for (int i = 0; i <= last; i++) {
        int rank = outwards.getInt(goesIn ? last - i : i);
        if (isDue[rank]) {
          update(rank, rowOf.apply(rank), rows);
        }
      }
    }
  }

  /** An entry that the earlier ones do not reach starts a further search, of what they left. */
  private void orderFrom(IntArrayList entries) {
    outwards.clear();
    search.labels.reset();
    double[] distances = search.labels.distance;
    for (int i = 0; i < entries.size(); i++) {
      if (distances[entries.getInt(i)] == Double.POSITIVE_INFINITY) {
        search.addSource(entries.getInt(i));
        for (int rank = search.settleNext(); rank >= 0; rank = search.settleNext()) {
          outwards.add(rank);
          distances[rank] = 0;
        }
      }
    }
  }

  private void update(int rank, double[] row, double[][] rows) {
    isDue[rank] = false;
    System.arraycopy(row, 0, before, 0, row.length);
    readChanged(rank, row, rows);
    if (!Arrays.equals(row, before)) {
      announce(rank);
    }
  }

  private void announce(int rank) {
    changedAt[rank - hierarchy.coreStart] = ++clock;
    Adjacency up = hierarchy.up;
    int[] heads = up.heads();
    for (int arc = up.offsets()[rank], end = up.offsets()[rank + 1]; arc < end; arc++) {
      isDue[heads[arc]] = true;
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
