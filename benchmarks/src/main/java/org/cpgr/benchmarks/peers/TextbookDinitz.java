package org.cpgr.benchmarks.peers;

import java.util.Arrays;
import org.cpgr.core.storage.EdgeBuffer.PairConsumer;
import org.cpgr.core.storage.ListGraph;

/**
 * The paper's baseline for matching: Dinitz on an explicit network with unit capacities, in which a
 * hub is a node like any other. Right only for hubs that are not nested. Building counts.
 */
public final class TextbookDinitz {
  private final int source;
  private final int sink;
  private final int[] offsets;
  private final int[] heads;
  private final int[] reverse;
  private final boolean[] open;
  private final int[] levels;

  private TextbookDinitz(ListGraph graph) {
    source = graph.nodeCount();
    sink = source + 1;
    offsets = new int[sink + 2];
    forEachArc(
        graph,
        (tail, head) -> {
          offsets[tail + 1]++;
          offsets[head + 1]++;
        });
    Arrays.parallelPrefix(offsets, Integer::sum);
    heads = new int[offsets[sink + 1]];
    reverse = new int[heads.length];
    open = new boolean[heads.length];
    levels = new int[sink + 1];
    int[] next = offsets.clone();
    forEachArc(
        graph,
        (tail, head) -> {
          int forward = next[tail]++;
          int backward = next[head]++;
          heads[forward] = head;
          heads[backward] = tail;
          reverse[forward] = backward;
          reverse[backward] = forward;
          open[forward] = true;
        });
  }

  /** Returns the size of a maximum matching. */
  public static double maximumFlow(ListGraph graph) {
    TextbookDinitz network = new TextbookDinitz(graph);
    int flow = 0;
    while (network.layer()) {
      flow += network.blockingFlow();
    }
    return flow;
  }

  private void forEachArc(ListGraph graph, PairConsumer consumer) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (node < graph.leftCount()) {
        consumer.accept(source, node);
      } else if (node < graph.vertexCount()) {
        consumer.accept(node, sink);
      }
      for (int head : graph.successors(node)) {
        consumer.accept(node, head);
      }
    }
  }

  private boolean layer() {
    Arrays.fill(levels, -1);
    levels[source] = 0;
    int[] queue = new int[levels.length];
    queue[0] = source;
    int queued = 1;
    for (int next = 0; next < queued; next++) {
      int node = queue[next];
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (open[arc] && levels[heads[arc]] < 0) {
          levels[heads[arc]] = levels[node] + 1;
          queue[queued++] = heads[arc];
        }
      }
    }
    return levels[sink] >= 0;
  }

  private int blockingFlow() {
    int[] current = offsets.clone();
    int[] path = new int[levels.length];
    path[0] = source;
    int flow = 0;
    int depth = 0;
    while (depth >= 0) {
      int node = path[depth];
      int arc = current[node];
      if (node == sink) {
        for (; depth > 0; depth--) {
          open[current[path[depth - 1]]] = false;
          open[reverse[current[path[depth - 1]]]] = true;
        }
        flow++;
      } else if (arc == offsets[node + 1]) {
        levels[node] = -1;
        depth--;
      } else if (open[arc] && levels[heads[arc]] == depth + 1) {
        path[++depth] = heads[arc];
      } else {
        current[node]++;
      }
    }
    return flow;
  }
}
