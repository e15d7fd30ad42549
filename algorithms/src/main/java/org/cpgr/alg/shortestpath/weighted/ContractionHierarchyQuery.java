package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.search.StableDijkstra;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * The search for one pair in a {@link ContractionHierarchy}. Both ends search upwards, and then
 * through the core by bidirectional Dijkstra. If nothing is contracted, only the latter is left.
 *
 * <p>A path is not unpacked from the shortcuts, because its ties and its rounding would then depend
 * on the hierarchy. Instead {@link StableDijkstra} searches the original arcs, and enters only the
 * nodes that lie on a shortest path but for rounding. The hierarchy supplies their distances to the
 * target on demand, as in CH-Potentials (Strasser and Zeitz, 2021).
 *
 * <p>A query takes time only for the nodes that it visits. One instance serves one thread.
 */
final class ContractionHierarchyQuery {
  private static final int STEPS_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  final ContractionHierarchy hierarchy;

  /** The nodes and arcs that the last query has read. */
  long steps;

  private final End forward;
  private final End backward;
  private final SparseBits climbing;
  private final StableDijkstra pathSearch;

  /** Two sums of the weights of one path differ by less than this factor. */
  private final double roundingFactor;

  /** The contracted ranks whose backward label is their distance to the target. */
  private final boolean[] isFinal;

  private final IntArrayList finalRanks = new IntArrayList();
  private final IntArrayList pendingRanks = new IntArrayList();

  private boolean keepsTies;

  /** The weight of the lightest path found so far. */
  private double best;

  /** Paths of this weight or more are of no interest. */
  private double limit;

  /** The search from one end of the pair. */
  private final class End {
    final Adjacency arcs;
    final SearchLabels labels = new SearchLabels(hierarchy.nodeCount());
    final NodeHeap core = new NodeHeap(hierarchy.nodeCount());

    End(Adjacency arcs) {
      this.arcs = arcs;
    }

    void reach(int rank, double distance, End other) {
      if (distance < limit && labels.improve(rank, distance, -1)) {
        if (rank < hierarchy.coreStart) {
          climbing.add(rank);
        } else {
          core.put(rank, distance);
        }
        if (distance + other.labels.distance[rank] < best) {
          best = distance + other.labels.distance[rank];
          limit = Math.min(limit, keepsTies ? aboveRounding(best) : best);
        }
      }
    }

    void scan(int rank, End other) {
      double before = labels.distance[rank];
      int[] heads = arcs.heads();
      double[] weights = arcs.weights();
      for (int arc = arcs.offsets()[rank], end = arcs.offsets()[rank + 1]; arc < end; arc++) {
        reach(heads[arc], before + weights[arc], other);
      }
      steps += 1 + arcs.degree(rank);
    }

    /** Scans the contracted nodes above the start in the order of their ranks, without a heap. */
    void climb(int start, End other) {
      reach(start, 0, other);
      for (int rank = climbing.next(start); rank != SparseBits.NONE; rank = climbing.next(rank)) {
        climbing.remove(rank);
        scan(rank, other);
      }
    }

    void clear() {
      labels.reset();
      core.clear();
    }
  }

  /** Takes a hierarchy and the arcs that it was built from. */
  ContractionHierarchyQuery(ContractionHierarchy hierarchy, Adjacency arcs) {
    this.hierarchy = hierarchy;
    forward = new End(hierarchy.up);
    backward = new End(hierarchy.down);
    climbing = new SparseBits(hierarchy.coreStart);
    pathSearch = new StableDijkstra(arcs, forward.labels, forward.core);
    roundingFactor = 1 + 1e-9 + 0x1p-49 * hierarchy.nodeCount();
    isFinal = new boolean[hierarchy.coreStart];
  }

  private double aboveRounding(double weight) {
    return Math.nextUp(weight * roundingFactor);
  }

  /** Returns the distance between two nodes, or infinity. */
  double distance(int source, int target) {
    keepsTies = false;
    limit = Double.POSITIVE_INFINITY;
    meet(source, target);
    return best;
  }

  /**
   * Returns labels by node, valid until the next query, that hold the target's distance and path. A
   * target beyond the radius may be left unreached.
   */
  SearchLabels path(int source, int target, double radius) {
    keepsTies = true;
    limit = aboveRounding(radius);
    meet(source, target);
    if (best < limit) {
      finishBackwardSearch();
      // Not `steps +=`, which would read the count before the potentials add to it.
      long searched = pathSearch.run(source, node -> node == target, this::toTarget, limit);
      steps += searched;
    } else {
      forward.clear();
    }
    return forward.labels;
  }

  private void meet(int source, int target) {
    Parallel.checkInterrupt();
    forward.clear();
    backward.clear();
    while (!finalRanks.isEmpty()) {
      isFinal[finalRanks.popInt()] = false;
    }
    best = Double.POSITIVE_INFINITY;
    steps = 0;
    forward.climb(hierarchy.rankOf[source], backward);
    backward.climb(hierarchy.rankOf[target], forward);
    for (int scans = 1; forward.core.leastKey() + backward.core.leastKey() < limit; scans++) {
      if (forward.core.size() <= backward.core.size()) {
        forward.scan(forward.core.takeLeast(), backward);
      } else {
        backward.scan(backward.core.takeLeast(), forward);
      }
      if (scans % STEPS_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
    }
  }

  /**
   * Gives every core node on a path below the limit its distance to the target. If the backward
   * search has not settled such a node, the forward search has, so the two labels identify it.
   */
  private void finishBackwardSearch() {
    double[] fromSource = forward.labels.distance;
    double[] toTarget = backward.labels.distance;
    double settledBelow = backward.core.leastKey();
    backward.core.clear();
    for (int i = 0; i < backward.labels.reached.size(); i++) {
      int rank = backward.labels.reached.getInt(i);
      if (rank >= hierarchy.coreStart
          && toTarget[rank] >= settledBelow
          && fromSource[rank] + toTarget[rank] < limit) {
        backward.core.put(rank, toTarget[rank]);
      }
    }
    while (backward.core.size() > 0) {
      int rank = backward.core.takeLeast();
      if (fromSource[rank] + toTarget[rank] < limit) {
        backward.scan(rank, forward);
      }
    }
  }

  /**
   * Returns the distance from a node to the target if the node is on a path below the limit, and
   * otherwise at least that distance. For a contracted node it is the least of its backward label
   * and the distances through its upward arcs, which a depth-first search evaluates and keeps.
   */
  private double toTarget(int node) {
    int start = hierarchy.rankOf[node];
    if (isOpen(start)) {
      pendingRanks.add(start);
      while (!pendingRanks.isEmpty()) {
        evaluateLastPending();
      }
    }
    return backward.labels.distance[start];
  }

  private boolean isOpen(int rank) {
    return rank < isFinal.length && !isFinal[rank];
  }

  /** Makes the last pending rank final, unless it has to add higher ones that are still open. */
  private void evaluateLastPending() {
    int rank = pendingRanks.topInt();
    if (isFinal[rank]) {
      pendingRanks.popInt();
      return;
    }
    int[] offsets = hierarchy.up.offsets();
    int[] heads = hierarchy.up.heads();
    double[] weights = hierarchy.up.weights();
    double least = Double.POSITIVE_INFINITY;
    for (int arc = offsets[rank], end = offsets[rank + 1]; arc < end; arc++) {
      if (isOpen(heads[arc])) {
        pendingRanks.add(heads[arc]);
      }
      least = Math.min(least, weights[arc] + backward.labels.distance[heads[arc]]);
    }
    if (pendingRanks.topInt() == rank) {
      backward.labels.improve(rank, least, -1);
      isFinal[rank] = true;
      finalRanks.add(pendingRanks.popInt());
      steps += 1 + hierarchy.up.degree(rank);
    }
  }
}
