package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Shape;

/**
 * Contracts matched pairs: vertex i is the i-th given source with its target, and has an arc to j
 * if that source has one to j's target. Hubs are kept. Good for reachability only.
 */
final class AlternatingGraph {
  private static final int DROPPED = -1;

  private AlternatingGraph() {}

  static HubGraph of(HubGraph graph, MaximumMatching matching, int[] sources) {
    int pairs = sources.length;
    int[] newHead = new int[graph.vertexCount() + graph.hubCount()];
    Arrays.fill(newHead, DROPPED);
    for (int pair = 0; pair < pairs; pair++) {
      newHead[matching.targetOf(sources[pair])] = pair;
    }
    for (int hub = 0; hub < graph.hubCount(); hub++) {
      newHead[graph.vertexCount() + hub] = pairs + hub;
    }
    if (graph instanceof BitGraph) {
      BitMatrix matrix = new BitMatrix(pairs, pairs);
      forEachArc(graph, sources, newHead, matrix::set);
      return new BitGraph(Shape.directed(pairs), matrix);
    }
    EdgeBuffer buffer = new EdgeBuffer();
    forEachArc(graph, sources, newHead, buffer::add);
    Adjacency arcs = buffer.toLists(pairs + graph.hubCount(), false);
    return new ListGraph(
        Shape.directed(pairs), arcs, new BitSet(), Graphs.countPaths(arcs, pairs), 0, true);
  }

  private static void forEachArc(
      HubGraph graph, int[] sources, int[] newHead, EdgeBuffer.PairConsumer consumer) {
    for (int node = 0; node < sources.length + graph.hubCount(); node++) {
      int old = node < sources.length ? sources[node] : node - sources.length + graph.vertexCount();
      for (int head : graph.successors(old)) {
        if (newHead[head] != DROPPED) {
          consumer.accept(node, newHead[head]);
        }
      }
    }
  }
}
