package org.cpgr.alg.search;

import java.util.function.Supplier;
import org.cpgr.core.storage.Adjacency;

/**
 * A search of everything that a source reaches, in hops or by weight. One instance serves one
 * thread.
 */
public interface SingleSourceSearch {
  /**
   * Returns Dijkstra's algorithm if the arcs have weights, and breadth-first search otherwise.
   *
   * @param in supplies the reversed lists, which only breadth-first search may ask for
   */
  static SingleSourceSearch of(int vertexCount, Adjacency out, Supplier<Adjacency> in) {
    return out.isWeighted()
        ? new SingleSourceDijkstra(vertexCount, out)
        : new DirectionOptimizingBfs(vertexCount, out, in);
  }

  /**
   * Searches from distinct vertices, all at distance 0. The results replace those of the last
   * search.
   */
  void run(int... sources);

  /** Returns the number of vertices reached, the sources included. */
  int reachedCount();

  /** Returns a reached vertex by its rank, the nearest first. */
  int vertexAt(int rank);

  /** Returns the distance of a reached vertex or hub. */
  double distance(int node);

  /** Returns a reached vertex of the greatest distance. */
  default int farthestVertex() {
    return vertexAt(reachedCount() - 1);
  }
}
