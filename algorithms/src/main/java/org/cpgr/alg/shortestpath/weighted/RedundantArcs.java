package org.cpgr.alg.shortestpath.weighted;

import java.util.stream.IntStream;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Drops loops, heavier parallel arcs, and arcs that a detour of two arcs makes needless. All
 * distances stay the same. Where weights vary widely, or a few nodes are close to all others, few
 * arcs are left.
 *
 * <p>A detour is tried only if one of its arcs is among the 16 lightest at that end of the arc. So
 * the time is linear in the number of arcs, and some needless arcs may stay.
 */
public final class RedundantArcs {
  /** The number of lightest arcs of a node that detours are tried along. */
  private static final int LIGHTEST_ARCS = 16;

  private static final int NODES_PER_TASK = 256;
  private static final String STAGE = "pruning";

  private final boolean dropsTies;
  private final double margin;

  private RedundantArcs(boolean dropsTies, double margin) {
    this.dropsTies = dropsTies;
    this.margin = margin;
  }

  /** Returns arcs that give the same distances. No weight may be negative. */
  static Adjacency forDistances(Adjacency arcs, Parallel threads) {
    return new RedundantArcs(true, 0).prune(arcs, threads.silent());
  }

  /**
   * Returns the arcs that no detour beats by more than the margin. They include every shortest
   * path.
   */
  public static Adjacency forPaths(Adjacency arcs, double margin, Parallel threads) {
    return new RedundantArcs(false, margin).prune(arcs, threads.silent());
  }

  /** Tries the light arcs at each tail in a first pass, and those at each head in a second. */
  private Adjacency prune(Adjacency arcs, Parallel threads) {
    Adjacency in = withoutBeaten(arcs.reversed(), lightest(arcs, threads), threads);
    return withoutBeaten(in.reversed(), lightest(in, threads), threads);
  }

  private static int taskCount(Adjacency arcs) {
    return SourceRanges.batchCount(arcs.nodeCount(), NODES_PER_TASK);
  }

  private static IntStream nodesOf(int task, Adjacency arcs) {
    return IntStream.range(
        task * NODES_PER_TASK, Math.min(arcs.nodeCount(), (task + 1) * NODES_PER_TASK));
  }

  /** Returns the few lightest arcs of each list, lightest first. */
  private static Adjacency lightest(Adjacency arcs, Parallel threads) {
    int[] offsets = new int[arcs.nodeCount() + 1];
    for (int node = 0; node < arcs.nodeCount(); node++) {
      offsets[node + 1] = Math.min(LIGHTEST_ARCS, arcs.degree(node));
    }
    int[] heads = Adjacency.allocate(offsets);
    Adjacency few = new Adjacency(offsets, heads, Limits.newWeightArray(heads.length));
    threads.forEach(
        STAGE,
        taskCount(arcs),
        task -> nodesOf(task, arcs).forEach(node -> select(arcs, node, few)));
    return few;
  }

  /**
   * Selects the lightest arcs of a node by insertion sort. Among equal weights it prefers heads of
   * high degree, since those lie on the most detours.
   */
  private static void select(Adjacency arcs, int node, Adjacency few) {
    int[] heads = few.heads();
    double[] weights = few.weights();
    int first = few.offsets()[node];
    int limit = few.offsets()[node + 1];
    int end = first;
    for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
      int head = arcs.heads()[arc];
      double weight = arcs.weights()[arc];
      int place = end;
      for (;
          place > first
              && (weight < weights[place - 1]
                  || (weight == weights[place - 1]
                      && arcs.degree(head) > arcs.degree(heads[place - 1])));
          place--) {
        if (place < limit) {
          heads[place] = heads[place - 1];
          weights[place] = weights[place - 1];
        }
      }
      if (place < limit) {
        heads[place] = head;
        weights[place] = weight;
      }
      end = Math.min(limit, end + 1);
    }
  }

  /**
   * Returns the arcs that no detour beats. {@code lightBack} holds the lightest arcs into each
   * node.
   */
  private Adjacency withoutBeaten(Adjacency arcs, Adjacency lightBack, Parallel threads) {
    int nodes = arcs.nodeCount();
    boolean[] beaten = new boolean[arcs.arcCount()];
    threads
        .within(0, (long) (Double.BYTES + Integer.BYTES) * nodes)
        .run(
            STAGE,
            taskCount(arcs),
            () -> new SearchLabels(nodes),
            (direct, task) ->
                nodesOf(task, arcs)
                    .forEach(node -> markBeaten(arcs, node, lightBack, direct, beaten)));
    return arcs.without(beaten);
  }

  private void markBeaten(
      Adjacency arcs, int node, Adjacency lightBack, SearchLabels direct, boolean[] beaten) {
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    int from = arcs.offsets()[node];
    int to = arcs.offsets()[node + 1];
    direct.reset();
    for (int arc = from; arc < to; arc++) {
      direct.improve(heads[arc], weights[arc], arc);
    }
    for (int arc = from; arc < to; arc++) {
      int head = heads[arc];
      boolean hasLighterParallel =
          dropsTies ? direct.via[head] != arc : direct.distance[head] < weights[arc] - margin;
      beaten[arc] =
          head == node
              || hasLighterParallel
              || hasDetour(head, weights[arc], lightBack, direct.distance);
    }
  }

  /**
   * Returns whether a detour beats an arc. Both of its arcs must be strictly lighter than that arc,
   * or two arcs could each be dropped in favour of the other.
   */
  private boolean hasDetour(int head, double weight, Adjacency lightBack, double[] direct) {
    double[] weights = lightBack.weights();
    for (int last = lightBack.offsets()[head], end = lightBack.offsets()[head + 1];
        last < end && weights[last] < weight;
        last++) {
      double first = direct[lightBack.heads()[last]];
      double detour = first + weights[last];
      if (detour <= weight && (dropsTies ? first < weight : detour < weight - margin)) {
        return true;
      }
    }
    return false;
  }
}
