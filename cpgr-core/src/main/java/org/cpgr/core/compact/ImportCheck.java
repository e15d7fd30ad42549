package org.cpgr.core.compact;

import java.util.function.IntFunction;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.Overlaps;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/** What a G* from elsewhere has to pass before it may change. */
final class ImportCheck {
  /** Listing this many neighbours costs about as much as searching a row for one. */
  private static final int PATHS_PER_SEARCH = 64;

  private ImportCheck() {}

  /** Rows are read path by path. Groups give a vertex no more than G* has arcs, but a file may. */
  static ListGraph withFewPaths(ListGraph graph) {
    if (graph.hasOverlaps()) {
      for (long paths : PathCounts.byNode(graph.arcs(), graph.vertexCount())) {
        if (paths > graph.storedArcCount()) {
          return Overlaps.remove(graph, CpgrOptions.defaults()).lists();
        }
      }
    }
    return graph;
  }

  /**
   * Checks that the graph from which a table was just made has no parallel arcs.
   *
   * @throws IllegalArgumentException that names two vertices which several arcs join
   */
  static void requireSimple(ListGraph graph, RowTable table, IntFunction<?> vertexOf) {
    for (int v = 0; v < table.vertexCount && !graph.hasOverlaps(); v++) {
      Parallel.checkInterrupt();
      if (table.degrees[v] > table.vertexCount) {
        throw parallel("at " + vertexOf.apply(v));
      }
      int[] heads = isSimpleAt(table, v) ? new int[0] : graph.neighbors(v);
      for (int i = 1; i < heads.length; i++) {
        if (heads[i] == heads[i - 1]) {
          throw parallel("from " + vertexOf.apply(v) + " to " + vertexOf.apply(heads[i]));
        }
      }
    }
  }

  private static IllegalArgumentException parallel(String where) {
    return new IllegalArgumentException(
        "a compact graph holds no parallel edges, but there are some " + where + "; merge them");
  }

  /** Restructuring leaves the repeats of an arc direct, unless they differ in weight. */
  private static boolean isSimpleAt(RowTable table, int vertex) {
    ListPool pool = table.pool;
    int list = table.lists[vertex];
    int endOfHubs = pool.endOfHubs(list);
    long paths = table.degrees[vertex] + (table.is(vertex, RowTable.HELPER_LOOP) ? 1L : 0);
    if (table.pathCount(vertex) != paths) {
      return false;
    }
    boolean hasOneGroup =
        endOfHubs == list + 2 && pool.endOfHubs(-pool.cells[list + 1]) == 1 - pool.cells[list + 1];
    if (paths <= (long) PATHS_PER_SEARCH * (pool.end(list) - endOfHubs)
        || (pool.weighted && !hasOneGroup)) {
      return endOfHubs == list + 1 || table.neighbors(vertex).size == table.degrees[vertex];
    }
    for (int direct = endOfHubs; direct < pool.end(list); direct++) {
      for (int at = list + 1; at < endOfHubs; at++) {
        if (pool.reaches(-pool.cells[at], pool.cells[direct])) {
          return false;
        }
      }
    }
    return true;
  }
}
