package org.cpgr.core.compact;

import java.util.function.IntFunction;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/**
 * Checks that a given G* can become a {@link ChangingGraph}: it must have no parallel arcs, and its
 * rows must be quick to read.
 */
final class ImportCheck {
  /** Listing this many neighbours costs about as much as searching a row for one. */
  private static final int PATHS_PER_SEARCH = 64;

  private ImportCheck() {}

  /**
   * Removes the overlaps of a graph in which some vertex starts more paths than G* has arcs. A row
   * is read path by path, and nested overlapping hubs from a file can have exponentially many
   * paths. Groups never have so many.
   */
  static ListGraph withFewPaths(ListGraph graph) {
    if (graph.hasOverlaps()) {
      for (long paths : PathCounts.byNode(graph.arcs(), graph.vertexCount())) {
        if (paths > graph.storedArcCount()) {
          return GraphForms.withoutOverlaps(graph, CpgrOptions.defaults()).lists();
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

  /**
   * Returns true if a vertex has no parallel arcs, mostly without listing its neighbours.
   * Restructuring keeps each repeat of an arc as a direct arc unless their weights differ, so it is
   * enough to search the hubs for the heads of the direct arcs.
   */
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
      return endOfHubs == list + 1 || table.neighbors(vertex, false).size == table.degrees[vertex];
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
