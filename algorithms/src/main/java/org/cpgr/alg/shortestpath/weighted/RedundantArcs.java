package org.cpgr.alg.shortestpath.weighted;

import java.util.stream.IntStream;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Drops loops, and the arcs that a detour over one node makes needless. Where weights vary widely,
 * or a few nodes are close to all, little is left.
 */
public final class RedundantArcs {
  /** A detour takes one of so many lightest arcs at one end of the arc that it replaces. */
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

  /** Returns the arcs that no detour beats by more than the margin, and so every shortest path. */
  public static Adjacency forPaths(Adjacency arcs, double margin, Parallel threads) {
    return new RedundantArcs(false, margin).prune(arcs, threads.silent());
  }

  /** The first turn tries the light arcs at each tail, and the second those at each head. */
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

  /** Of equally light arcs, those to the nodes with most arcs are on most detours. */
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

  /** {@code lightBack} holds the light arcs of the reverse of {@code arcs}. */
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
      boolean hasBetterTwin =
          dropsTies ? direct.via[head] != arc : direct.distance[head] < weights[arc] - margin;
      beaten[arc] =
          head == node
              || hasBetterTwin
              || hasDetour(head, weights[arc], lightBack, direct.distance);
    }
  }

  /** Both parts must be lighter than the arc, or arcs could be dropped for each other's sake. */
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
