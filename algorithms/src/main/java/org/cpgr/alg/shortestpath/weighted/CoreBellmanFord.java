package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.cpgr.alg.search.Dijkstra;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Searches the core by the Bellman-Ford algorithm, in all lanes at once. A node is <em>due</em>
 * when the row of an in-neighbour has changed since it last read it. Passes update the due nodes
 * until none is left, and the rows are then the distances.
 *
 * <p>The passes run inwards and outwards in turn, in the order of a Dijkstra search from one entry.
 * A shortest path from a nearby source seldom changes direction more than once in that order. So
 * even on a wide mesh each arc is read only a few times, although the worst case is still a pass
 * for each node.
 */
final class CoreBellmanFord implements CoreSearch {
  private final ContractionHierarchy hierarchy;
  private final Dijkstra search;

  /** The ranks that the entries reach, the nearest first. */
  private final IntArrayList outwards = new IntArrayList();

  private final boolean[] isDue;
  private final double[] before;

  /**
   * By rank within the core: the time when its row last changed, and when it last read its
   * neighbours.
   */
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
    entries.forEach(this::markChanged);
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

  /**
   * Orders the nodes by a search from the first entry. An entry that it does not reach starts a
   * further search. Settled nodes get the distance 0, which keeps later searches from settling them
   * again.
   */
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
      markChanged(rank);
    }
  }

  private void markChanged(int rank) {
    changedAt[rank - hierarchy.coreStart] = ++clock;
    Adjacency up = hierarchy.up;
    int[] heads = up.heads();
    for (int arc = up.offsets()[rank], end = up.offsets()[rank + 1]; arc < end; arc++) {
      isDue[heads[arc]] = true;
    }
  }

  /**
   * Relaxes the arcs from the neighbours that have changed since the last reading, two at a time.
   */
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
