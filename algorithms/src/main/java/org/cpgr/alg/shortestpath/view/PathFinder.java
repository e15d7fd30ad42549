package org.cpgr.alg.shortestpath.view;

import java.util.function.IntPredicate;
import org.cpgr.alg.search.PairPath;
import org.cpgr.alg.search.SourcePaths;

/**
 * Shortest paths over vertex numbers, by weight or by the number of edges. The search for a pair
 * finds the very path that the tree of its source has, and no result depends on earlier calls.
 * Thread-safe.
 */
public interface PathFinder {
  /** The distances between two lists of vertices. */
  @FunctionalInterface
  interface Table {
    /** Returns the distance for the source and the target at these places of the lists. */
    double distance(int row, int column);
  }

  /** Searches for one pair. */
  PairPath path(int source, int target);

  /**
   * Searches from one vertex. The search may end once {@code isLast} has accepted a vertex, and the
   * result then holds only for the vertices that {@code isLast} was given.
   */
  SourcePaths tree(int source, IntPredicate isLast);

  /**
   * Returns the distances between two lists.
   *
   * @throws org.cpgr.core.LimitExceededException if they cannot fit the heap
   */
  Table table(int[] sources, int[] targets);
}
