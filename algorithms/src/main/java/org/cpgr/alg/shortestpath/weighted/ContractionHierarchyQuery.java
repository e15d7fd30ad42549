package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.search.StableDijkstra;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * The search for one pair in a {@link ContractionHierarchy}. Both ends search upwards, and then
 * through the core by bidirectional Dijkstra. If nothing is contracted, only the latter is left. If
 * the distances within the core are known, only the target searches, as far as the core.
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

  private static final double UNKNOWN = -1;

  final ContractionHierarchy hierarchy;

  /** The nodes and arcs that the last query has read. */
  long steps;

  /**
   * All distances within the core, by rank from its start, or empty. May change between queries.
   */
  double[][] coreDistances = {};

  private final End forward;
  private final End backward;
  private final SparseBits climbing;
  private final StableDijkstra pathSearch;

  /** Two sums of the weights of one path differ by less than this factor. */
  private final double roundingFactor;

  /** More than the rounding error of any path, in absolute terms. */
  private final double stallMargin;

  /** The distance to the target of each rank, or {@link #UNKNOWN}. */
  private final double[] potentials;

  private final IntArrayList evaluatedRanks = new IntArrayList();

  /** The ranks whose evaluation has begun, each with the arc at which it goes on. */
  private int[] stack = new int[0];

  /** The ranks at which the backward search has reached the core, if that has a table. */
  private final IntArrayList exits = new IntArrayList();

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
        offer(distance + other.labels.distance[rank]);
      }
    }

    void scan(int rank, End other) {
      double[] distances = labels.distance;
      double before = distances[rank];
      int[] heads = arcs.heads();
      double[] weights = arcs.weights();
      for (int arc = arcs.offsets()[rank], end = arcs.offsets()[rank + 1]; arc < end; arc++) {
        if (before + weights[arc] < distances[heads[arc]]) {
          reach(heads[arc], before + weights[arc], other);
        }
      }
      steps += 1 + arcs.degree(rank);
    }

    /** Scans the contracted nodes above the start in the order of their ranks, without a heap. */
    void climb(int start, End other) {
      reach(start, 0, other);
      for (int rank = climbing.next(start); rank != SparseBits.NONE; rank = climbing.next(rank)) {
        climbing.remove(rank);
        if (!isStalled(rank, other.arcs)) {
          scan(rank, other);
        }
      }
    }

    /**
     * Stall-on-demand: no shortest path goes up through a node that a higher one reaches sooner.
     */
    private boolean isStalled(int rank, Adjacency fromAbove) {
      double[] distances = labels.distance;
      int[] heads = fromAbove.heads();
      double[] weights = fromAbove.weights();
      double clearlyLess = distances[rank] - stallMargin;
      for (int arc = fromAbove.offsets()[rank], end = fromAbove.offsets()[rank + 1];
          arc < end;
          arc++) {
        if (distances[heads[arc]] + weights[arc] < clearlyLess) {
          return true;
        }
      }
      return false;
    }

    void clear() {
      labels.reset();
      core.clear();
    }
  }

  /** Takes a hierarchy and the arcs that it was built from, renumbered by rank. */
  ContractionHierarchyQuery(ContractionHierarchy hierarchy, Adjacency arcs) {
    this.hierarchy = hierarchy;
    forward = new End(hierarchy.up);
    backward = new End(hierarchy.down);
    climbing = new SparseBits(hierarchy.coreStart);
    pathSearch = new StableDijkstra(arcs, forward.labels, forward.core);
    roundingFactor = 1 + 1e-9 + 0x1p-49 * hierarchy.nodeCount();
    stallMargin = hierarchy.coreStart == 0 ? 0 : (roundingFactor - 1) * WeightSums.total(arcs);
    potentials = new double[hierarchy.nodeCount()];
    Arrays.fill(potentials, UNKNOWN);
  }

  private boolean hasCoreTable() {
    return coreDistances.length == hierarchy.coreSize();
  }

  private double aboveRounding(double weight) {
    return Math.nextUp(weight * roundingFactor);
  }

  /** Returns the distance between two nodes, or infinity. */
  double distance(int source, int target) {
    keepsTies = false;
    limit = Double.POSITIVE_INFINITY;
    if (hasCoreTable()) {
      searchOnlyBackwards(source, target);
    } else {
      meet(source, target);
    }
    return best;
  }

  /**
   * Returns labels by rank, valid until the next query, that hold the target's distance and path. A
   * target beyond the radius may be left unreached.
   */
  SearchLabels path(int source, int target, double radius) {
    keepsTies = true;
    limit = aboveRounding(radius);
    if (hasCoreTable()) {
      searchOnlyBackwards(source, target);
    } else {
      meet(source, target);
      finishBackwardSearch();
    }
    if (best < limit) {
      int last = hierarchy.rankOf[target];
      // Not `steps +=`, which would read the count before the potentials add to it.
      long searched =
          pathSearch.run(hierarchy.rankOf[source], rank -> rank == last, this::toTarget, limit);
      steps += searched;
    } else {
      forward.clear();
    }
    return forward.labels;
  }

  private void reset() {
    Parallel.checkInterrupt();
    forward.clear();
    backward.clear();
    while (!evaluatedRanks.isEmpty()) {
      potentials[evaluatedRanks.popInt()] = UNKNOWN;
    }
    best = Double.POSITIVE_INFINITY;
    steps = 0;
  }

  private void searchOnlyBackwards(int source, int target) {
    reset();
    backward.climb(hierarchy.rankOf[target], forward);
    exits.clear();
    while (backward.core.size() > 0) {
      exits.add(backward.core.takeLeast());
    }
    offer(toTarget(hierarchy.rankOf[source]));
  }

  /** Notes the weight of a path from the source to the target. */
  private void offer(double weight) {
    if (weight < best) {
      best = weight;
      limit = Math.min(limit, keepsTies ? aboveRounding(best) : best);
    }
  }

  private void meet(int source, int target) {
    reset();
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
  private double toTarget(int rank) {
    if (potentials[rank] == UNKNOWN) {
      evaluate(rank);
    }
    return potentials[rank];
  }

  /** Returns the distance to the target by a path that does not begin by going up in rank. */
  private double withoutClimbing(int rank) {
    double least = backward.labels.distance[rank];
    if (rank >= hierarchy.coreStart && hasCoreTable()) {
      double[] row = coreDistances[rank - hierarchy.coreStart];
      for (int i = 0; i < exits.size(); i++) {
        int exit = exits.getInt(i);
        least = Math.min(least, row[exit - hierarchy.coreStart] + backward.labels.distance[exit]);
      }
    }
    return least;
  }

  private void evaluate(int start) {
    int[] offsets = hierarchy.up.offsets();
    int[] heads = hierarchy.up.heads();
    double[] weights = hierarchy.up.weights();
    int depth = 0;
    int rank = start;
    int arc = offsets[rank];
    potentials[rank] = withoutClimbing(rank);
    while (true) {
      int end = rank < hierarchy.coreStart ? offsets[rank + 1] : arc;
      // Doubles that are not negative compare as their bits do, and that takes no branch.
      long least = Double.doubleToRawLongBits(potentials[rank]);
      for (; arc < end && potentials[heads[arc]] != UNKNOWN; arc++) {
        least = Math.min(least, Double.doubleToRawLongBits(weights[arc] + potentials[heads[arc]]));
      }
      potentials[rank] = Double.longBitsToDouble(least);
      if (arc < end) {
        stack = IntArrays.grow(stack, depth + 2);
        stack[depth++] = rank;
        stack[depth++] = arc;
        rank = heads[arc];
        arc = offsets[rank];
        potentials[rank] = withoutClimbing(rank);
      } else {
        evaluatedRanks.add(rank);
        steps += 1 + end - offsets[rank];
        if (depth == 0) {
          return;
        }
        arc = stack[--depth];
        rank = stack[--depth];
      }
    }
  }
}
