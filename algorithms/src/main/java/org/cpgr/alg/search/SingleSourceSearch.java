package org.cpgr.alg.search;

/** A search of all that can be reached, in hops or by weight. One instance serves one thread. */
public interface SingleSourceSearch {
  /** Searches from distinct vertices, all at distance 0, and forgets the search before. */
  void run(int... sources);

  /** Returns the number of vertices reached, the sources included. */
  int reachedCount();

  /** Returns a reached vertex by its rank, the nearest first. */
  int vertexAt(int rank);

  /** Returns the distance of a reached vertex or hub. */
  double distance(int node);

  /** Returns a reached vertex that no other is farther than. */
  default int farthestVertex() {
    return vertexAt(reachedCount() - 1);
  }
}
