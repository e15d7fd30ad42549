package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;

/** Recovers the arcs of G with their weights from G*, one source at a time. Not thread-safe. */
public final class WeightedExpansion {
  private final ListGraph graph;
  private final IntArrayList heads = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final IntArrayList pendingHubs = new IntArrayList();
  private final DoubleArrayList pendingWeights = new DoubleArrayList();

  /** Prepares to expand a weighted graph, in constant time. */
  public WeightedExpansion(ListGraph graph) {
    this.graph = graph;
  }

  /** Returns the heads that were last expanded, ascending. */
  public IntArrayList heads() {
    return heads;
  }

  /** Returns the weights of those arcs. Parallel arcs come lightest first. */
  public DoubleArrayList weights() {
    return weights;
  }

  /** Finds the arcs of G that leave the vertex. */
  public void expand(int vertex) {
    heads.clear();
    weights.clear();
    int helperLoop = graph.helperLoops().get(vertex) ? vertex : -1;
    if (graph.hasOverlaps()) {
      followLightestPaths(vertex, helperLoop);
    } else {
      followEveryPath(vertex, helperLoop);
    }
    if (!isStrictlyAscending(heads)) {
      sort(heads.elements(), weights.elements(), heads.size());
    }
  }

  private static boolean isStrictlyAscending(IntArrayList list) {
    int ascending = 1;
    while (ascending < list.size() && list.getInt(ascending - 1) < list.getInt(ascending)) {
      ascending++;
    }
    return ascending >= list.size();
  }

  private void followEveryPath(int vertex, int helperLoop) {
    Adjacency arcs = graph.arcs();
    pendingHubs.add(vertex);
    pendingWeights.add(0);
    while (!pendingHubs.isEmpty()) {
      int node = pendingHubs.popInt();
      double before = pendingWeights.popDouble();
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = arcs.heads()[arc];
        if (head != helperLoop) {
          boolean isHub = head >= graph.vertexCount();
          (isHub ? pendingHubs : heads).add(head);
          (isHub ? pendingWeights : weights).add(before + arcs.weights()[arc]);
        }
      }
    }
  }

  /** Visits the hubs in topological order, so that each has its least weight before it is left. */
  private void followLightestPaths(int vertex, int helperLoop) {
    Adjacency arcs = graph.arcs();
    Int2DoubleOpenHashMap least = new Int2DoubleOpenHashMap();
    IntHeapPriorityQueue hubs = new IntHeapPriorityQueue();
    for (int node = vertex; node >= 0; node = hubs.isEmpty() ? -1 : hubs.dequeueInt()) {
      double before = node == vertex ? 0 : least.get(node);
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = arcs.heads()[arc];
        int known = least.size();
        least.mergeDouble(head, before + arcs.weights()[arc], Math::min);
        if (least.size() > known && head >= graph.vertexCount()) {
          hubs.enqueue(head);
        } else if (least.size() > known && head != helperLoop) {
          heads.add(head);
        }
      }
    }
    heads.forEach((int head) -> weights.add(least.get(head)));
  }

  private static void sort(int[] heads, double[] weights, int count) {
    it.unimi.dsi.fastutil.Arrays.quickSort(
        0,
        count,
        (a, b) ->
            heads[a] != heads[b] ? heads[a] - heads[b] : Double.compare(weights[a], weights[b]),
        (a, b) -> {
          IntArrays.swap(heads, a, b);
          DoubleArrays.swap(weights, a, b);
        });
  }

  /** Returns G, given the number of its arcs. */
  ListGraph toLists(long arcCount) {
    int[] offsets = new int[graph.vertexCount() + 1];
    int[] allHeads = Limits.newArcArray(arcCount);
    double[] allWeights = Limits.newWeightArray(arcCount);
    for (int v = 0; v < graph.vertexCount(); v++) {
      Parallel.checkInterrupt();
      expand(v);
      heads.getElements(0, allHeads, offsets[v], heads.size());
      weights.getElements(0, allWeights, offsets[v], heads.size());
      offsets[v + 1] = offsets[v] + heads.size();
    }
    return ListGraph.withoutHubs(graph.shape(), new Adjacency(offsets, allHeads, allWeights));
  }
}
