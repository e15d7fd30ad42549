package org.cpgr.alg.shortestpath.view;

import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.GraphComparison;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the caller's graph has changed since it was read. A compact graph says so itself,
 * and groups never change, so for these every method is exact and takes constant time. Any other
 * graph has to be compared with what was read, and only {@link #hasChanged} does that in full.
 * Thread-safe.
 */
final class ChangeDetector<V, E> {
  /** The whole graph is compared so often that this costs each path about so many edges. */
  private static final int EDGES_PER_PATH = 4;

  /** A pass over a mask costs as much as its base graph, however few edges it shows. */
  private static final int EXTRA_INTERVAL_OF_MASK = 1024;

  private static final int COUNTERS = 16;
  private static final int INTS_PER_CACHE_LINE = 16;

  private final Edges<E> edges;
  private final @Nullable GraphComparison<V, E> comparison;
  private final int interval;

  /** The paths left until the next comparison. Threads count apart, to share no cache line. */
  private final int[] countdowns = new int[COUNTERS * INTS_PER_CACHE_LINE];

  /** Takes a graph and what was read from it. */
  ChangeDetector(Graph<V, E> graph, VertexIndex<V> vertices, Edges<E> edges, boolean seesWeights) {
    this.edges = edges;
    EdgeTable<E> table = edges.table().orElse(null);
    comparison = table == null ? null : new GraphComparison<>(graph, vertices, table, seesWeights);
    interval =
        table == null
            ? 0
            : table.size() / EDGES_PER_PATH
                + (GraphComparison.knowsItsSize(graph) ? 0 : EXTRA_INTERVAL_OF_MASK);
  }

  /** Returns whether any edge has changed, or the number of vertices. */
  boolean hasChanged() {
    return isPlainlyChanged() || (comparison != null && !comparison.hasSameEdges());
  }

  /** Returns whether a change shows in constant time, as another size does. */
  boolean isPlainlyChanged() {
    return comparison == null ? edges.areOutdated() : comparison.hasOtherSize();
  }

  /**
   * Returns whether a change shows in time that is proportional to a path, on average. An edge of
   * the path that is gone or altered shows at once. Any other change shows when the whole graph is
   * compared, which is at a thread's first path and then at regular intervals.
   */
  boolean showsChange(@Nullable LinkedPath<V, E> path) {
    return comparison != null
        && (failsRegularComparison(comparison) || (path != null && !path.isIntact(comparison)));
  }

  /** Returns the path as JGraphT's type, or null if it {@link #showsChange}. */
  @Nullable GraphWalk<V, E> toGraphPathUnlessChanged(LinkedPath<V, E> path, Graph<V, E> graph) {
    return comparison != null && failsRegularComparison(comparison)
        ? null
        : path.toGraphPathIfIntact(graph, comparison);
  }

  private boolean failsRegularComparison(GraphComparison<V, E> graph) {
    int counter = (int) (Thread.currentThread().getId() % COUNTERS) * INTS_PER_CACHE_LINE;
    if (countdowns[counter] > 0) {
      countdowns[counter]--;
      return false;
    }
    boolean hasChanged = !graph.hasSameEdges();
    countdowns[counter] = hasChanged ? 0 : interval;
    return hasChanged;
  }
}
