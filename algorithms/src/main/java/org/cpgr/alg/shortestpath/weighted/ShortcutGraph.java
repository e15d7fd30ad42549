package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The graph while it is being contracted. Its arcs are numbered, and a <em>shortcut</em> is an arc
 * that replaces a path of two others. A removed node keeps the arcs that it had at its removal. Its
 * neighbours drop those arcs from their lists when the lists are next read.
 */
final class ShortcutGraph {
  /** An arc between two lists of this length is found through a hash table, and not by scanning. */
  private static final int LONG_LIST = 32;

  private static final int[] NO_ARCS = {};

  int[] tails;
  int[] heads;
  double[] weights;
  int arcCount;

  final Lists out;
  final Lists in;
  final boolean[] removed;

  private final Long2IntOpenHashMap longLists = new Long2IntOpenHashMap();
  private final boolean[] indexed;

  /** The outgoing or the incoming arcs of each node. */
  final class Lists {
    final int[][] arcs;

    /**
     * By node: how much of its array is used, and then how many of those arcs join a remaining
     * node.
     */
    final int[] length;

    final int[] degree;

    Lists(int nodes) {
      arcs = new int[nodes][];
      length = new int[nodes];
      degree = new int[nodes];
      Arrays.fill(arcs, NO_ARCS);
    }

    void add(int node, int arc) {
      if (length[node] == arcs[node].length) {
        arcs[node] = Arrays.copyOf(arcs[node], 2 * length[node] + 4);
      }
      arcs[node][length[node]++] = arc;
      degree[node]++;
    }

    /**
     * Drops the arcs of removed nodes, and returns an array whose first {@code degree[node]} are
     * the rest.
     */
    int[] current(int node) {
      int[] list = arcs[node];
      if (length[node] > degree[node]) {
        int[] farEnds = farEnds();
        int kept = 0;
        for (int i = 0; i < length[node]; i++) {
          list[kept] = list[i];
          kept += removed[farEnds[list[i]]] ? 0 : 1;
        }
        length[node] = kept;
      }
      return list;
    }

    int[] farEnds() {
      return this == out ? heads : tails;
    }
  }

  /** Takes a graph that has neither loops nor parallel arcs. */
  ShortcutGraph(Adjacency graph) {
    int nodes = graph.nodeCount();
    int room = Limits.checkArcs(2L * graph.arcCount() + 1);
    tails = new int[room];
    heads = new int[room];
    weights = new double[room];
    out = new Lists(nodes);
    in = new Lists(nodes);
    removed = new boolean[nodes];
    indexed = new boolean[nodes];
    longLists.defaultReturnValue(-1);

    for (int tail = 0; tail < nodes; tail++) {
      for (int arc = graph.offsets()[tail]; arc < graph.offsets()[tail + 1]; arc++) {
        append(tail, graph.heads()[arc], graph.weights()[arc]);
      }
    }
  }

  /** Returns the arc between two nodes that are still there, or -1. */
  int find(int tail, int head) {
    if (out.length[tail] < LONG_LIST) {
      return findIn(out, tail, head);
    }
    if (in.length[head] < LONG_LIST) {
      return findIn(in, head, tail);
    }
    if (!indexed[tail]) {
      indexed[tail] = true;
      for (int i = 0; i < out.length[tail]; i++) {
        longLists.put(key(tail, heads[out.arcs[tail][i]]), out.arcs[tail][i]);
      }
    }
    return longLists.get(key(tail, head));
  }

  private static int findIn(Lists lists, int node, int farEnd) {
    int[] farEnds = lists.farEnds();
    int[] list = lists.arcs[node];
    for (int i = 0; i < lists.length[node]; i++) {
      if (farEnds[list[i]] == farEnd) {
        return list[i];
      }
    }
    return -1;
  }

  private static long key(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  /**
   * Adds the shortcut for two consecutive arcs. It replaces any arc between its ends, which must be
   * heavier.
   */
  void addShortcut(int first, int second) {
    int arc = find(tails[first], heads[second]);
    double weight = weights[first] + weights[second];
    if (arc < 0) {
      append(tails[first], heads[second], weight);
    } else {
      weights[arc] = weight;
    }
  }

  private void append(int tail, int head, double weight) {
    if (arcCount == tails.length) {
      Limits.requireHeap(24L * arcCount, "adding shortcuts");
      tails = IntArrays.grow(tails, arcCount + 1);
      heads = Arrays.copyOf(heads, tails.length);
      weights = Arrays.copyOf(weights, tails.length);
    }
    tails[arcCount] = tail;
    heads[arcCount] = head;
    weights[arcCount] = weight;
    out.add(tail, arcCount);
    in.add(head, arcCount);
    if (indexed[tail]) {
      longLists.put(key(tail, head), arcCount);
    }
    arcCount++;
  }

  /** Takes a node out, whose lists must be {@linkplain Lists#current current}. */
  void remove(int node) {
    removed[node] = true;
    for (int i = 0; i < out.degree[node]; i++) {
      in.degree[heads[out.arcs[node][i]]]--;
    }
    for (int i = 0; i < in.degree[node]; i++) {
      out.degree[tails[in.arcs[node][i]]]--;
    }
  }
}
