package org.cpgr.alg.scoring.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds all shortest paths of a pair by Dijkstra's search from both ends, in O(m log n) time at
 * worst. The two sides take turns so that they do about equal work.
 *
 * <p>Paths tie if their weights are equal as added up from the source. The backward search adds in
 * another order, so it only identifies the nodes that are on a shortest path up to rounding. The
 * forward search then continues through those nodes alone, and records all the tight arcs.
 */
final class BidirectionalDijkstra implements PathSampler.PairSearch {
  private static final double UNREACHED = Double.POSITIVE_INFINITY;

  private final Side forward;
  private final Side backward;

  /** The entry in the {@link PathDag} of each node that the forward search has reached. */
  private final int[] entries;

  /** Two sums of the same path, added in different orders, differ by less than this factor. */
  private final double slack;

  private double shortest;

  /** One of the two searches. The shared {@code SearchLabels} would make it over a tenth slower. */
  private static final class Side {
    final Adjacency arcs;
    final double[] distances;
    final NodeHeap heap;
    final IntArrayList reached = new IntArrayList();
    long steps;

    Side(Adjacency arcs) {
      this.arcs = arcs;
      distances = new double[arcs.nodeCount()];
      Arrays.fill(distances, UNREACHED);
      heap = new NodeHeap(arcs.nodeCount());
    }

    void start(int end) {
      reached.forEach((int node) -> distances[node] = UNREACHED);
      reached.clear();
      heap.clear();
      steps = 0;
      improve(end, 0);
    }

    void improve(int node, double distance) {
      if (distances[node] == UNREACHED) {
        reached.add(node);
      }
      distances[node] = distance;
      heap.put(node, distance);
    }
  }

  BidirectionalDijkstra(Adjacency out, Adjacency in) {
    forward = new Side(out);
    backward = new Side(in);
    entries = new int[out.nodeCount()];
    slack = 1 + 0x1p-50 * out.nodeCount();
  }

  @Override
  public long search(int source, int target, PathDag paths) {
    forward.start(source);
    backward.start(target);
    entries[source] = paths.add(source);
    shortest = UNREACHED;
    while (forward.heap.leastKey() + backward.heap.leastKey() < slack * shortest) {
      if (forward.steps <= backward.steps) {
        followForward(forward.heap.takeLeast(), paths);
      } else {
        followBackward(backward.heap.takeLeast());
      }
    }
    if (shortest < UNREACHED) {
      // A hub as far away as the target may still lead to it, by arcs of weight 0.
      while (forward.heap.size() > 0 && forward.heap.leastKey() <= forward.distances[target]) {
        int node = forward.heap.takeLeast();
        if (forward.distances[node] + backward.distances[node] <= slack * shortest) {
          followForward(node, paths);
        }
      }
      paths.join(entries[target], paths.add(target));
    }
    return forward.steps + backward.steps + forward.reached.size() + backward.reached.size();
  }

  private void followForward(int node, PathDag paths) {
    Adjacency arcs = forward.arcs;
    double[] weights = arcs.weights();
    double[] distances = forward.distances;
    forward.steps += arcs.degree(node);
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      int head = arcs.heads()[arc];
      double distance = distances[node] + weights[arc];
      if (distance < distances[head]) {
        entries[head] = distances[head] == UNREACHED ? paths.add(head) : entries[head];
        paths.clearPredecessors(entries[head]);
        forward.improve(head, distance);
        shortest = Math.min(shortest, distance + backward.distances[head]);
      }
      if (distance == distances[head] && head != node) {
        paths.addPredecessor(entries[head], entries[node]);
      }
    }
  }

  private void followBackward(int node) {
    Adjacency arcs = backward.arcs;
    double[] weights = arcs.weights();
    backward.steps += arcs.degree(node);
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      int tail = arcs.heads()[arc];
      double distance = backward.distances[node] + weights[arc];
      if (distance < backward.distances[tail]) {
        backward.improve(tail, distance);
        shortest = Math.min(shortest, distance + forward.distances[tail]);
      }
    }
  }
}
