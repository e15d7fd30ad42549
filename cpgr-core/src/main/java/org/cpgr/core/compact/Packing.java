package org.cpgr.core.compact;

import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/** Loads plain lists into a table without open rows or spare room, in time linear in G*. */
final class Packing {
  private static final int NODES_BETWEEN_CHECKS = 1 << 12;

  private Packing() {}

  /** Returns the table of a directed or an undirected graph. */
  static RowTable of(ListGraph graph) {
    RowTable table = load(DraftGraph.of(graph));
    long[] paths = PathCounts.byNode(graph.arcs(), graph.vertexCount());
    table.mayOverlap = graph.hasOverlaps();
    for (int v = 0; v < table.vertexCount; v++) {
      boolean hasHelperLoop = table.is(v, RowTable.HELPER_LOOP);
      if (graph.loopCount() > 0 && !hasHelperLoop && table.reaches(v, v)) {
        table.mark(v, RowTable.LOOP);
      }
      long degree = Math.min(paths[v] - (hasHelperLoop ? 1 : 0), Integer.MAX_VALUE);
      table.degrees[v] = table.mayOverlap && degree > 0 ? RowTable.UNCOUNTED : (int) degree;
    }
    return table;
  }

  /** Returns the table of the lists that a {@link Compaction} made of {@code old}. */
  static RowTable ofCompacted(RowTable old, DraftGraph compacted) {
    RowTable table = load(compacted);
    boolean keepsGaps = compacted.vertexCount() == old.vertexCount;
    for (int v = 0, next = 0; v < old.vertexCount; v++) {
      if (keepsGaps || !old.is(v, RowTable.REMOVED)) {
        table.mark(next, old.marks[v] & ~RowTable.HELPER_LOOP);
        table.degrees[next++] = old.degrees[v];
      }
    }
    table.removedCount = keepsGaps ? old.removedCount : 0;
    table.mayOverlap = old.mayOverlap;
    return table;
  }

  private static RowTable load(DraftGraph draft) {
    Adjacency arcs = draft.arcs();
    int vertices = draft.vertexCount();
    long cells = (long) ListPool.HEADER * draft.hubCount() + arcs.nodeCount() + arcs.arcCount();
    RowTable table =
        new RowTable(new ListPool(arcs.isWeighted(), cells, draft.hubCount()), vertices);
    HeadList list = table.newList();
    int[] hubs = new int[draft.hubCount()];
    for (int hub = hubs.length - 1; hub >= 0; hub--) {
      hubs[hub] = table.pool.addHub(read(arcs, vertices + hub, hubs, list));
    }
    for (int v = 0; v < vertices; v++) {
      table.lists[v] = table.pool.addList(read(arcs, v, hubs, list));
    }
    draft.helperLoops().stream().forEach(v -> table.mark(v, RowTable.HELPER_LOOP));
    return table;
  }

  private static HeadList read(Adjacency arcs, int node, int[] hubs, HeadList list) {
    if (node % NODES_BETWEEN_CHECKS == 0) {
      Parallel.checkInterrupt();
    }
    int vertices = arcs.nodeCount() - hubs.length;
    list.load(arcs, node);
    for (int i = 0; i < list.size; i++) {
      int head = list.heads[i];
      list.heads[i] = head < vertices ? head : hubs[head - vertices];
    }
    list.sort();
    return list;
  }
}
