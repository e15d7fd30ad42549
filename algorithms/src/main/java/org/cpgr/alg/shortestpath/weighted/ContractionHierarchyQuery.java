package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * The search for one pair: both ends climb the hierarchy, and then search the core by Dijkstra's
 * method until they meet. Where all is core, that is the plain search from both ends. It costs what
 * it touches. One instance serves one thread.
 */
final class ContractionHierarchyQuery {
  private static final int STEPS_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  final ContractionHierarchy hierarchy;

  /** The nodes and arcs that the last search has read. */
  long steps;

  private final End forward;
  private final End backward;
  private final SparseBits climbing;
  private double best;
  private int meeting;

  private final class End {
    final Adjacency arcs;
    final SearchLabels labels = new SearchLabels(hierarchy.nodeCount());
    final NodeHeap core = new NodeHeap(hierarchy.nodeCount());

    End(Adjacency arcs) {
      this.arcs = arcs;
    }

    void reach(int rank, double distance, int from, End other) {
      if (distance < best && labels.improve(rank, distance, from)) {
        if (rank < hierarchy.coreStart) {
          climbing.add(rank);
        } else {
          core.put(rank, distance);
        }
        if (distance + other.labels.distance[rank] < best) {
          best = distance + other.labels.distance[rank];
          meeting = rank;
        }
      }
    }

    void scan(int rank, End other) {
      double before = labels.distance[rank];
      int[] heads = arcs.heads();
      double[] weights = arcs.weights();
      for (int arc = arcs.offsets()[rank], end = arcs.offsets()[rank + 1]; arc < end; arc++) {
        reach(heads[arc], before + weights[arc], rank, other);
      }
      steps += 1 + arcs.degree(rank);
    }

    void climb(int start, End other) {
      reach(start, 0, -1, other);
      for (int rank = climbing.next(start); rank != SparseBits.NONE; rank = climbing.next(rank)) {
        climbing.remove(rank);
        scan(rank, other);
      }
    }
  }

  ContractionHierarchyQuery(ContractionHierarchy hierarchy) {
    this.hierarchy = hierarchy;
    forward = new End(hierarchy.up);
    backward = new End(hierarchy.down);
    climbing = new SparseBits(hierarchy.coreStart);
  }

  /** Returns the distance between two nodes, or infinity. */
  double distance(int source, int target) {
    Parallel.checkInterrupt();
    for (End end : List.of(forward, backward)) {
      end.labels.reset();
      end.core.clear();
    }
    best = Double.POSITIVE_INFINITY;
    steps = 0;
    forward.climb(hierarchy.rankOf[source], backward);
    backward.climb(hierarchy.rankOf[target], forward);
    for (int scans = 1; forward.core.leastKey() + backward.core.leastKey() < best; scans++) {
      if (forward.core.size() <= backward.core.size()) {
        forward.scan(forward.core.takeLeast(), backward);
      } else {
        backward.scan(backward.core.takeLeast(), forward);
      }
      if (scans % STEPS_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
    }
    return best;
  }

  /** Returns the nodes of the walk that the last search found, which must have found one. */
  IntArrayList walk() {
    IntArrayList ranks = new IntArrayList();
    for (int rank = meeting; rank >= 0; rank = forward.labels.via[rank]) {
      ranks.add(rank);
    }
    IntArrays.reverse(ranks.elements(), 0, ranks.size());
    for (int rank = backward.labels.via[meeting]; rank >= 0; rank = backward.labels.via[rank]) {
      ranks.add(rank);
    }
    IntArrayList nodes = IntArrayList.of(hierarchy.nodeAt[ranks.getInt(0)]);
    IntArrayList pending = new IntArrayList();
    for (int i = 1; i < ranks.size(); i++) {
      hierarchy.unpack(ranks.getInt(i - 1), ranks.getInt(i), nodes, pending);
    }
    return withoutCycles(nodes);
  }

  /** Shortcuts and the two halves may go round a cycle of length 0. */
  private IntArrayList withoutCycles(IntArrayList nodes) {
    int[] lastPlace = forward.labels.via;
    for (int i = 0; i < nodes.size(); i++) {
      lastPlace[nodes.getInt(i)] = i;
    }
    int kept = 0;
    for (int i = 0; i < nodes.size(); i++) {
      i = lastPlace[nodes.getInt(i)];
      nodes.set(kept++, nodes.getInt(i));
    }
    nodes.size(kept);
    return nodes;
  }
}
