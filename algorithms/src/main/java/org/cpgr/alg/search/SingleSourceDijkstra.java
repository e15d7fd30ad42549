package org.cpgr.alg.search;

import org.cpgr.core.storage.Adjacency;

/** Dijkstra's method, with the vertices kept in the order in which they are settled. */
public final class SingleSourceDijkstra implements SingleSourceSearch {
  private final Dijkstra tree;
  private final int[] order;
  private int reached;

  /** Prepares for searches along these arcs. */
  public SingleSourceDijkstra(int vertexCount, Adjacency arcs) {
    tree = new Dijkstra(arcs);
    order = new int[vertexCount];
  }

  @Override
  public void run(int... sources) {
    tree.start(sources[0]);
    for (int i = 1; i < sources.length; i++) {
      tree.addSource(sources[i]);
    }
    reached = 0;
    for (int node = tree.settleNext(); node >= 0; node = tree.settleNext()) {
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
    return tree.labels.distance[node];
  }
}
