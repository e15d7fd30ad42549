package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.EdgeBuffer;

/**
 * A contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008). Each node has a rank,
 * and the nodes that were not contracted, the core, have the highest ranks. Every distance is that
 * of a path that goes up in rank, crosses the core, and goes down. Immutable.
 *
 * <p>The ranks are not the order of contraction, but a depth-first order that gives every arc the
 * same direction as that one. Nearby nodes thus get nearby ranks, and a downward sweep has to keep
 * few of the higher nodes at any time.
 */
public final class ContractionHierarchy {
  /** The lowest rank of the core. */
  final int coreStart;

  final int[] rankOf;
  final int[] nodeAt;

  /** The arcs from each rank to higher ranks. A node of the core has all its arcs in the core. */
  final Adjacency up;

  /** As {@link #up}, for the reversed graph. */
  final Adjacency down;

  private ContractionHierarchy(
      int coreStart, int[] rankOf, int[] nodeAt, Adjacency up, Adjacency down) {
    this.coreStart = coreStart;
    this.rankOf = rankOf;
    this.nodeAt = nodeAt;
    this.up = up;
    this.down = down;
  }

  /** Returns the hierarchy that is all core, given the arcs and their reverse. */
  static ContractionHierarchy flat(Adjacency out, Adjacency in) {
    int[] same = CountingSort.indexes(out.nodeCount());
    return new ContractionHierarchy(0, same, same, out, in);
  }

  static ContractionHierarchy of(ShortcutGraph graph) {
    int nodes = graph.removed.length;
    int[] core = IntStream.range(0, nodes).filter(node -> !graph.removed[node]).toArray();
    for (int node : core) {
      graph.in.current(node);
      graph.out.current(node);
    }
    // The search that orders the passes over the core starts at the best-connected entry.
    IntArrays.mergeSort(core, (a, b) -> graph.out.degree[b] - graph.out.degree[a]);
    int[] nodeAt = new int[nodes];
    System.arraycopy(core, 0, nodeAt, nodes - core.length, core.length);
    rankDepthFirst(graph, nodeAt, nodes - core.length);
    int[] rankOf = new int[nodes];
    for (int rank = 0; rank < nodes; rank++) {
      rankOf[nodeAt[rank]] = rank;
    }
    Adjacency up = byRank(graph, graph.out, nodeAt, rankOf);
    Adjacency down = byRank(graph, graph.in, nodeAt, rankOf);
    return new ContractionHierarchy(nodes - core.length, rankOf, nodeAt, up, down);
  }

  /** From the top down, ranks each node as soon as all its higher neighbours have theirs. */
  private static void rankDepthFirst(ShortcutGraph graph, int[] nodeAt, int coreStart) {
    EdgeBuffer highToLow = new EdgeBuffer();
    int[] waiting = new int[nodeAt.length];
    IntArrayList ready = new IntArrayList();
    for (int node = 0; node < nodeAt.length; node++) {
      for (ShortcutGraph.Lists lists : List.of(graph.out, graph.in)) {
        for (int i = 0; graph.removed[node] && i < lists.degree[node]; i++) {
          highToLow.add(lists.farEnds()[lists.arcs[node][i]], node);
          waiting[node]++;
        }
      }
      if (waiting[node] == 0) {
        ready.add(node);
      }
    }
    Adjacency lower = highToLow.toLists(nodeAt.length, false);
    for (int rank = coreStart; !ready.isEmpty(); ) {
      int node = ready.popInt();
      if (graph.removed[node]) {
        nodeAt[--rank] = node;
      }
      for (int arc = lower.offsets()[node]; arc < lower.offsets()[node + 1]; arc++) {
        if (--waiting[lower.heads()[arc]] == 0) {
          ready.add(lower.heads()[arc]);
        }
      }
    }
  }

  private static Adjacency byRank(
      ShortcutGraph graph, ShortcutGraph.Lists lists, int[] nodeAt, int[] rankOf) {
    IntArrayList numbers = new IntArrayList();
    int[] offsets = new int[nodeAt.length + 1];
    for (int rank = 0; rank < nodeAt.length; rank++) {
      numbers.addElements(numbers.size(), lists.arcs[nodeAt[rank]], 0, lists.degree[nodeAt[rank]]);
      offsets[rank + 1] = numbers.size();
    }
    int[] farEnds = lists.farEnds();
    int[] ranks = new int[numbers.size()];
    double[] weights = new double[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rankOf[farEnds[numbers.getInt(i)]];
      weights[i] = graph.weights[numbers.getInt(i)];
    }
    return new Adjacency(offsets, ranks, weights);
  }

  int coreSize() {
    return nodeCount() - coreStart;
  }

  /** Returns the core alone, numbered from 0. */
  ContractionHierarchy core() {
    return flat(coreOf(up), coreOf(down));
  }

  private Adjacency coreOf(Adjacency lists) {
    int first = lists.offsets()[coreStart];
    return new Adjacency(
        Arrays.stream(lists.offsets(), coreStart, nodeCount() + 1)
            .map(arc -> arc - first)
            .toArray(),
        Arrays.stream(lists.heads(), first, lists.arcCount())
            .map(rank -> rank - coreStart)
            .toArray(),
        Arrays.copyOfRange(lists.weights(), first, lists.arcCount()));
  }

  int nodeCount() {
    return nodeAt.length;
  }
}
