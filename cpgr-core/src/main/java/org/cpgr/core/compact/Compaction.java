package org.cpgr.core.compact;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Copies a table into plain lists, in time linear in G*. It drops the arcs to removed vertices and
 * the hubs that nothing points at any more. A hub that saves no arc is <em>dissolved</em>: its
 * tails point at its heads instead.
 */
final class Compaction {
  private static final int DISSOLVED = -1;
  private static final int NODES_BETWEEN_CHECKS = 1 << 12;

  private final int hubPrice;
  private final RowTable table;
  private final ListPool pool;

  /** The new number of each vertex. It is empty if all vertices keep their numbers. */
  private final int[] newNumber;

  private final int vertices;
  private int nodes;

  /** For each hub, by its index, the number of arcs that enter it. */
  private final int[] tails;

  /** For each hub, by its index, its node in the result or {@link #DISSOLVED}. */
  private final int[] nodeOf;

  private final HeadList list;
  private final BitSet helperLoops = new BitSet();
  private int[] heads = new int[0];
  private double[] weights = new double[0];
  private int written;

  private Compaction(RowTable table, boolean closeGaps, int hubPrice) {
    this.hubPrice = hubPrice;
    this.table = table;
    pool = table.pool;
    newNumber = new int[closeGaps && table.removedCount > 0 ? table.vertexCount : 0];
    for (int v = 1; v < newNumber.length; v++) {
      newNumber[v] = newNumber[v - 1] + (table.is(v - 1, RowTable.REMOVED) ? 0 : 1);
    }
    vertices = table.vertexCount - (closeGaps ? table.removedCount : 0);
    nodes = vertices;
    tails = new int[pool.hubCount()];
    nodeOf = new int[pool.hubCount()];
    list = table.newList();
  }

  /**
   * Returns the lists, with the hubs in order and no helper loop as a direct arc.
   *
   * @param closeGaps whether removed vertices give up their numbers, or stay without arcs
   */
  static DraftGraph of(RowTable table, boolean closeGaps) {
    return new Compaction(table, closeGaps, 0).run();
  }

  /**
   * As {@link #of}, without gaps and without the hubs that take more room in a pool than they save.
   */
  static DraftGraph forLeastRoom(RowTable table) {
    return new Compaction(table, true, ListPool.HEADER).run();
  }

  /** Returns a close upper bound on the number of arcs that {@link #of} would leave. */
  static long arcBound(RowTable table) {
    return new Compaction(table, false, 0).chooseHubs(table.pool.childrenFirst());
  }

  /** Numbers the hubs that stay, and returns a bound on the arcs. */
  private long chooseHubs(int[] childrenFirst) {
    long arcs = countRows();
    int[] lengths = countHubs(childrenFirst);
    for (int i = childrenFirst.length - 1; i >= 0; i--) {
      int index = childrenFirst[i];
      long saving = HubPrice.saving(tails[index], lengths[index]);
      boolean stays = saving > hubPrice;
      nodeOf[index] = stays ? nodes++ : DISSOLVED;
      arcs += Math.max(lengths[index] + (stays ? 0 : saving), 0);
      addTails(-pool.hubAt(index), stays ? 1 : tails[index]);
    }
    return arcs;
  }

  private DraftGraph run() {
    int[] order = pool.childrenFirst();
    long arcs = chooseHubs(order);
    heads = Limits.newArcArray(arcs);
    weights = Limits.newWeightArray(pool.weighted ? arcs : 0);
    int[] offsets = new int[Limits.checkNodes(nodes) + 1];
    int node = 0;
    for (int v = 0; v < table.vertexCount; v++) {
      if (newNumber.length == 0 || !table.is(v, RowTable.REMOVED)) {
        writeRow(v, node);
        offsets[++node] = written;
      }
    }
    for (int i = order.length - 1; i >= 0; i--) {
      if (nodeOf[order[i]] != DISSOLVED) {
        writeHub(pool.hubAt(order[i]));
        offsets[++node] = written;
      }
    }
    if (written < heads.length) {
      heads = Arrays.copyOf(heads, written);
      weights = pool.weighted ? Arrays.copyOf(weights, written) : weights;
    }
    return new DraftGraph(
        vertices, new Adjacency(offsets, heads, pool.weighted ? weights : null), helperLoops);
  }

  /** Counts the vertices among the tails of each hub, and returns a bound on their arcs. */
  private long countRows() {
    long arcs = 0;
    for (int v = 0; v < table.vertexCount; v++) {
      arcs += table.rowLength(v);
      addTails(table.lists[v], 1);
      OpenRow row = table.openRows[v];
      for (int i = 0; row != null && i < row.hubCount; i++) {
        tails[pool.indexOf(row.hubs[i])]++;
      }
    }
    return arcs;
  }

  private void addTails(int someList, int count) {
    int[] cells = pool.cells;
    for (int at = someList + 1, end = pool.end(someList); at < end && cells[at] < 0; at++) {
      tails[pool.indexOf(cells[at])] += count;
    }
  }

  /** Returns for each hub how many of its heads still lead to a vertex. */
  private int[] countHubs(int[] childrenFirst) {
    int[] lengths = new int[childrenFirst.length];
    for (int index : childrenFirst) {
      int own = -pool.hubAt(index);
      lengths[index] = pool.length(own);
      for (int at = own + 1; table.removedCount > 0 && at < pool.end(own); at++) {
        int head = pool.cells[at];
        if (head < 0 ? lengths[pool.indexOf(head)] == 0 : table.is(head, RowTable.REMOVED)) {
          lengths[index]--;
        }
      }
    }
    return lengths;
  }

  private void writeRow(int vertex, int node) {
    if (vertex % NODES_BETWEEN_CHECKS == 0) {
      Parallel.checkInterrupt();
    }
    boolean hasHelperLoop = table.is(vertex, RowTable.HELPER_LOOP);
    if (table.openRows[vertex] == null
        && !(hasHelperLoop && pool.find(table.lists[vertex], vertex) >= 0)
        && writeUnchanged(table.lists[vertex])) {
      if (hasHelperLoop) {
        helperLoops.set(node);
      }
      return;
    }
    table.readRow(vertex, list);
    inlineDissolvedHubs();
    if (hasHelperLoop && keepsHelperLoop(vertex)) {
      helperLoops.set(node);
    }
    write();
  }

  /**
   * Copies a list straight from the pool if it has neither a dissolved hub nor a removed vertex, as
   * is true of most lists.
   */
  private boolean writeUnchanged(int someList) {
    if (table.removedCount > 0) {
      return false;
    }
    int[] cells = pool.cells;
    int length = pool.length(someList);
    if (length > heads.length - written) {
      return false;
    }
    int hubs = 0;
    for (; hubs < length && cells[someList + 1 + hubs] < 0; hubs++) {
      int node = nodeOf[pool.indexOf(cells[someList + 1 + hubs])];
      if (node == DISSOLVED) {
        return false;
      }
      heads[written + hubs] = node;
    }
    System.arraycopy(cells, someList + 1 + hubs, heads, written + hubs, length - hubs);
    if (pool.weighted) {
      System.arraycopy(pool.weights, someList + 1, weights, written, length);
    }
    written += length;
    return true;
  }

  private void writeHub(int hub) {
    if (writeUnchanged(-hub)) {
      return;
    }
    list.size = 0;
    pool.copy(-hub, 0, list);
    inlineDissolvedHubs();
    write();
  }

  /** Replaces each dissolved hub in the list by its heads, drops removed vertices, and sorts. */
  private void inlineDissolvedHubs() {
    int kept = 0;
    for (int i = 0; i < list.size; i++) {
      int head = list.heads[i];
      if (head < 0 && nodeOf[pool.indexOf(head)] == DISSOLVED) {
        pool.copy(-head, list.weight(i), list);
      } else {
        list.set(kept++, head, list.weight(i));
      }
    }
    list.size = kept;
    table.dropRemoved(list);
    list.sort();
  }

  /** Drops a helper loop that is a direct arc, and returns whether one through a hub is left. */
  private boolean keepsHelperLoop(int vertex) {
    int place = Arrays.binarySearch(list.heads, 0, list.size, vertex);
    if (place < 0) {
      return true;
    }
    for (list.size--; place < list.size; place++) {
      list.set(place, list.heads[place + 1], list.weight(place + 1));
    }
    for (int i = 0; table.mayOverlap && i < list.size && list.heads[i] < 0; i++) {
      if (pool.reaches(-list.heads[i], vertex)) {
        return true;
      }
    }
    return false;
  }

  private void write() {
    System.arraycopy(list.heads, 0, heads, written, list.size);
    if (pool.weighted) {
      System.arraycopy(list.weights, 0, weights, written, list.size);
    }
    int end = written + list.size;
    for (; written < end && heads[written] < 0; written++) {
      heads[written] = nodeOf[pool.indexOf(heads[written])];
    }
    for (; newNumber.length > 0 && written < end; written++) {
      heads[written] = newNumber[heads[written]];
    }
    written = end;
  }
}
