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
      int next = queue.isEmpty() ? followOnlyArc(node, limit) : -1;
      if (next < 0) {
        scan(node, remaining, limit);
        next = queue.take();
      }
      node = next;
    }
    return steps;
  }

  private void scan(int node, IntToDoubleFunction remaining, double limit) {
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    double[] distances = labels.distance;
    double before = distances[node];
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      int head = heads[arc];
      double distance = before + weights[arc];
      if (distance < distances[head] && distance + remaining.applyAsDouble(head) < limit) {
        labels.improve(head, distance, node);
        queue.put(head, distance);
      }
    }
  }

  /**
   * If just one arc leads to a new node, reaches that node and returns it, and otherwise returns
   * -1. With nothing else to do the search must go on there, so along a chain of nodes it needs
   * neither the queue nor the remaining distances.
   */
  private int followOnlyArc(int node, double limit) {
    int[] heads = arcs.heads();
    int only = -1;
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      if (labels.distance[heads[arc]] == Double.POSITIVE_INFINITY) {
        if (only >= 0) {
          return -1;
        }
        only = arc;
      }
    }
    double distance = only < 0 ? limit : labels.distance[node] + arcs.weights()[only];
    return distance < limit && labels.improve(heads[only], distance, node) ? heads[only] : -1;
  }
}
