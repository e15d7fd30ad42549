package org.cpgr.alg.search;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Dijkstra's algorithm with the fixed rule for ties of {@link StableNodeQueue}. It defines the path
 * and the distance that the path finders return.
 *
 * <p>Weights are added from the source. Rounded addition is monotone, so the distance of a settled
 * node is the least such sum over all paths, to the last bit. A search takes O(m log n) time for
 * the nodes and arcs that it visits. One instance serves one thread.
 */
public final class StableDijkstra {
  private static final int NODES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  private final Adjacency arcs;
  private final SearchLabels labels;
  private final StableNodeQueue queue;

  /** Prepares searches that overwrite these labels and this heap. No weight may be negative. */
  public StableDijkstra(Adjacency arcs, SearchLabels labels, NodeHeap heap) {
    this.arcs = arcs;
    this.labels = labels;
    this.queue = new StableNodeQueue(heap, arcs.nodeCount());
  }

  /**
   * Searches from a node, and leaves the distances and parents in the labels.
   *
   * @param isLast ends the search at a node that has just been settled
   * @param remaining gives the distance that a path must still cover from a node
   * @param limit may keep out a node whose distance and remaining distance add up to this or more
   * @return the number of nodes and arcs that were read
   */
  public long run(int source, IntPredicate isLast, IntToDoubleFunction remaining, double limit) {
    labels.reset();
    queue.clear();
    labels.improve(source, 0, -1);
    long steps = 0;
    for (int node = source, settled = 0; node >= 0 && !isLast.test(node); settled++) {
      if (settled % NODES_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      steps += 1 + arcs.degree(node);
      node = scan(node, remaining, limit);
    }
    return steps;
  }

  /** Relaxes the arcs of a node in their order, and returns the next node to settle, or -1. */
  private int scan(int node, IntToDoubleFunction remaining, double limit) {
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    double[] distances = labels.distance;
    double before = distances[node];
    // Each improving arc waits until the next is found, so that the last can be treated apart.
    int waiting = -1;
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      if (before + weights[arc] < distances[heads[arc]]) {
        if (waiting >= 0) {
          relax(node, heads[waiting], before + weights[waiting], remaining, limit);
        }
        waiting = arc;
      }
    }
    if (waiting < 0) {
      return queue.take();
    }
    int head = heads[waiting];
    double distance = before + weights[waiting];
    // With no other way left, the search needs neither the queue nor the remaining distance.
    if (queue.isEmpty()) {
      return distance < limit && labels.improve(head, distance, node) ? head : -1;
    }
    relax(node, head, distance, remaining, limit);
    return queue.take();
  }

  private void relax(
      int tail, int head, double distance, IntToDoubleFunction remaining, double limit) {
    if (distance + remaining.applyAsDouble(head) < limit && labels.improve(head, distance, tail)) {
      queue.put(head, distance);
    }
  }
}
