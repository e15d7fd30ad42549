package org.cpgr.alg.search;

import org.cpgr.core.storage.Adjacency;

/**
 * Dijkstra's algorithm as a {@link SingleSourceSearch}: it records the vertices in the order in
 * which they are settled. A search takes O(m* log n) time for m* arcs of G*.
 */
public final class SingleSourceDijkstra implements SingleSourceSearch {
  private final Dijkstra search;
  private final int[] order;
  private int reached;

  /** Prepares for searches along these arcs. */
  public SingleSourceDijkstra(int vertexCount, Adjacency arcs) {
    search = new Dijkstra(arcs);
    order = new int[vertexCount];
  }

  @Override
  public void run(int... sources) {
    search.start(sources[0]);
    for (int i = 1; i < sources.length; i++) {
      search.addSource(sources[i]);
    }
    reached = 0;
    for (int node = search.settleNext(); node >= 0; node = search.settleNext()) {
      if (node < order.length) {
        order[reached++] = node;
      }
    }
  }

  @Override
  public int reachedCount() {
    return reached;
  }

  @Override
  public int vertexAt(int rank) {
    return order[rank];
  }

  @Override
  public double distance(int node) {
    return search.labels.distance[node];
  }
}
