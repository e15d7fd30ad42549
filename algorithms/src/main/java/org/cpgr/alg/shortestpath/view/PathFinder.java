package org.cpgr.alg.shortestpath.view;

import java.util.Optional;
import org.cpgr.alg.search.SourcePaths;

/** Shortest paths over vertex numbers, by whatever measure of length. Thread-safe. */
public interface PathFinder {
  /** The weights of the paths between two lists of vertices. */
  @FunctionalInterface
  interface Table {
    /** Returns the weight for the source and the target at these places of the lists. */
    double weight(int row, int column);
  }

  /** Returns the vertices of a shortest path, ends included, or nothing if there is none. */
  Optional<int[]> path(int source, int target);

  /** Returns the weight of that path, or infinity. */
  double weight(int source, int target);

  /** Returns all paths from one vertex. */
  SourcePaths from(int source);

  /**
   * Returns the weights between two lists.
   *
   * @throws org.cpgr.core.LimitExceededException if they cannot fit the heap
   */
  Table table(int[] sources, int[] targets);
}
