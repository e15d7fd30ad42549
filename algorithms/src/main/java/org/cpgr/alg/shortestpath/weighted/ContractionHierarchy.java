package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.EdgeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A contracted graph. Its nodes have <em>ranks</em>, the core last, and every distance is that of a
 * path that climbs, crosses the core and descends. Immutable.
 *
 * <p>The ranks are no contraction order but a depth-first one that agrees with it, so that nearby
 * ranks are nearby nodes, and a sweep downwards needs few of the nodes above it at any time.
 */
public final class ContractionHierarchy {
  /** The lowest rank of the core. */
  final int coreStart;

  final int[] rankOf;
  final int[] nodeAt;

  /** By rank: the arcs to higher ranks, and for the core all its own. */
  final Adjacency up;

  /** By rank: the arcs from higher ranks, and for the core all its own; "heads" are their tails. */
  final Adjacency down;

  private final @Nullable Shortcuts shortcuts;

  /** The arcs of {@link #up} and {@link #down} by their numbers, and what each stands for. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Shortcuts(
      int[] upArcs, int[] downArcs, int[] heads, int[] firstParts, int[] secondParts) {}

  private ContractionHierarchy(
      int coreStart,
      int[] rankOf,
      int[] nodeAt,
      Adjacency up,
      Adjacency down,
      @Nullable Shortcuts shortcuts) {
    this.coreStart = coreStart;
    this.rankOf = rankOf;
    this.nodeAt = nodeAt;
    this.up = up;
    this.down = down;
    this.shortcuts = shortcuts;
  }

  /** Returns the hierarchy that is all core, given the arcs and their reverse. */
  static ContractionHierarchy flat(Adjacency out, Adjacency in) {
    int[] same = CountingSort.indexes(out.nodeCount());
    return new ContractionHierarchy(0, same, same, out, in, null);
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
    IntArrayList upArcs = new IntArrayList();
    IntArrayList downArcs = new IntArrayList();
    Adjacency up = byRank(graph, graph.out, nodeAt, rankOf, upArcs);
    Adjacency down = byRank(graph, graph.in, nodeAt, rankOf, downArcs);
    Shortcuts shortcuts =
        new Shortcuts(
            upArcs.elements(),
            downArcs.elements(),
            graph.heads,
            graph.firstParts,
            graph.secondParts);
    return new ContractionHierarchy(nodes - core.length, rankOf, nodeAt, up, down, shortcuts);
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
      ShortcutGraph graph,
      ShortcutGraph.Lists lists,
      int[] nodeAt,
      int[] rankOf,
      IntArrayList numbers) {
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

  /** Appends the nodes that the arc between two ranks leads over, and then its head. */
  void unpack(int tail, int head, IntArrayList nodes, IntArrayList pending) {
    if (shortcuts == null) {
      nodes.add(head);
      return;
    }
    pending.add(arcBetween(shortcuts, tail, head));
    while (!pending.isEmpty()) {
      int arc = pending.popInt();
      for (; shortcuts.firstParts[arc] != ShortcutGraph.ORIGINAL; arc = shortcuts.firstParts[arc]) {
        pending.add(shortcuts.secondParts[arc]);
      }
      nodes.add(shortcuts.heads[arc]);
    }
  }

  private int arcBetween(Shortcuts numbers, int tail, int head) {
    boolean climbs = tail < head;
    Adjacency lists = climbs ? up : down;
    int arc = lists.offsets()[Math.min(tail, head)];
    while (lists.heads()[arc] != Math.max(tail, head)) {
      arc++;
    }
    return (climbs ? numbers.upArcs : numbers.downArcs)[arc];
  }
}
