package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.alg.internal.Shares;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.Parallel;

/**
 * Drops loops, and the arcs that a short detour beats. No shortest path is lost, so what is left
 * serves for counting paths too. Where weights vary widely, that is a small share of the arcs.
 */
public final class Backbone {
  /** A detour goes on along at most so many of the lightest arcs of a neighbour. */
  private static final int MOST_SECOND_ARCS = 48;

  private static final int NODES_PER_TASK = 64;

  private final int[] offsets;
  private final int[] heads;
  private final double[] weights;
  private final boolean[] beaten;
  private final double margin;

  private Backbone(Adjacency arcs, double margin) {
    this.margin = margin;
    offsets = arcs.offsets();
    Limits.requireHeap((Integer.BYTES + Double.BYTES + 1L) * arcs.arcCount(), "sorting the arcs");
    heads = arcs.heads().clone();
    weights = arcs.weights().clone();
    beaten = new boolean[arcs.arcCount()];
  }

  /** Returns the arcs that no detour beats by more than the margin, each list lightest first. */
  public static Adjacency of(Adjacency arcs, double margin, Parallel threads) {
    Backbone backbone = new Backbone(arcs, margin);
    int nodes = arcs.nodeCount();
    int tasks = Shares.batchCount(nodes, NODES_PER_TASK);
    Parallel workers = threads.silent().within(0, (long) Double.BYTES * nodes);
    workers.forEach("sorting", tasks, task -> nodesOf(task, nodes).forEach(backbone::sortList));
    workers.run(
        "pruning",
        tasks,
        () -> new double[nodes],
        (distances, task) ->
            nodesOf(task, nodes).forEach(node -> backbone.markBeaten(node, distances)));
    return backbone.unbeaten();
  }

  private static IntStream nodesOf(int task, int nodes) {
    return IntStream.range(task * NODES_PER_TASK, Math.min(nodes, (task + 1) * NODES_PER_TASK));
  }

  private void sortList(int node) {
    it.unimi.dsi.fastutil.Arrays.quickSort(
        offsets[node],
        offsets[node + 1],
        (a, b) -> Double.compare(weights[a], weights[b]),
        (a, b) -> {
          IntArrays.swap(heads, a, b);
          DoubleArrays.swap(weights, a, b);
        });
  }

  /** {@code distances} is 0 but at the node's heads, so that no other node is ever improved. */
  private void markBeaten(int node, double[] distances) {
    int from = offsets[node];
    int to = offsets[node + 1];
    for (int arc = to - 1; arc >= from; arc--) {
      distances[heads[arc]] = weights[arc];
    }
    for (int arc = from; arc < to - 1; arc++) {
      int middle = heads[arc];
      double before = distances[middle];
      double room = weights[to - 1] - before;
      int end = Math.min(offsets[middle + 1], offsets[middle] + MOST_SECOND_ARCS);
      for (int second = offsets[middle]; second < end && weights[second] < room; second++) {
        if (before + weights[second] < distances[heads[second]]) {
          distances[heads[second]] = before + weights[second];
        }
      }
    }
    for (int arc = from; arc < to; arc++) {
      beaten[arc] = heads[arc] == node || distances[heads[arc]] < weights[arc] - margin;
    }
    for (int arc = from; arc < to; arc++) {
      distances[heads[arc]] = 0;
    }
  }

  private Adjacency unbeaten() {
    int[] starts = new int[offsets.length];
    int kept = 0;
    for (int node = 0; node + 1 < offsets.length; node++) {
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        heads[kept] = heads[arc];
        weights[kept] = weights[arc];
        kept += beaten[arc] ? 0 : 1;
      }
      starts[node + 1] = kept;
    }
    return new Adjacency(starts, Arrays.copyOf(heads, kept), Arrays.copyOf(weights, kept));
  }
}
