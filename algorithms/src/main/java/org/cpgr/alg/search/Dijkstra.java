package org.cpgr.alg.search;

import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Dijkstra's algorithm (1959), which the caller advances one node at a time. Nodes are settled in
 * the order of their distances, in O(m log n) time in all. Use {@link StableDijkstra} where it
 * matters which of several shortest paths is found. One instance serves one thread.
 */
public final class Dijkstra {
  private static final int STEPS_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  /** The distances and parents so far; those of a settled node are final. */
  public final SearchLabels labels;

  private final Adjacency arcs;
  private final NodeHeap frontier;
  private int steps;

  /** Prepares searches over arcs whose weights are not negative. */
  public Dijkstra(Adjacency arcs) {
    this.arcs = arcs;
    labels = new SearchLabels(arcs.nodeCount());
    frontier = new NodeHeap(arcs.nodeCount());
  }

  /** Starts anew. */
  public void start(int source) {
    labels.reset();
    frontier.clear();
    addSource(source);
  }

  /** Adds another node at distance 0 to a search that has just been started. */
  public void addSource(int source) {
    labels.improve(source, 0, -1);
    frontier.put(source, 0);
  }

  /** Settles the nearest node that is not yet settled and returns it, or -1 if there is none. */
  public int settleNext() {
    if (frontier.size() == 0) {
      return -1;
    }
    if (steps++ % STEPS_BETWEEN_INTERRUPT_CHECKS == 0) {
      Parallel.checkInterrupt();
    }
    int node = frontier.takeLeast();
    double before = labels.distance[node];
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      if (labels.improve(heads[arc], before + weights[arc], node)) {
        frontier.put(heads[arc], before + weights[arc]);
      }
    }
    return node;
  }

  /** Searches from a node to the end, and returns the labels. */
  public SearchLabels run(int source) {
    start(source);
    int settled;
    do {
      settled = settleNext();
    } while (settled >= 0);
    return labels;
  }
}
