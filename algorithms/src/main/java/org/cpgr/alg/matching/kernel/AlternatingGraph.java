package org.cpgr.alg.matching.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.GraphSink;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;

/**
 * Contracts matched pairs: vertex i is the i-th given source with its target, and has an arc to j
 * if that source has one to j's target. Hubs are kept. Good for reachability only.
 */
public final class AlternatingGraph {
  private static final int DROPPED = -1;

  private AlternatingGraph() {}

  /** Returns the graph over the pairs of these matched sources. */
  public static HubGraph of(HubGraph graph, IntUnaryOperator targetOf, int[] sources) {
    int pairs = sources.length;
    int[] newHead = new int[graph.vertexCount() + graph.hubCount()];
    Arrays.fill(newHead, DROPPED);
    for (int pair = 0; pair < pairs; pair++) {
      newHead[targetOf.applyAsInt(sources[pair])] = pair;
    }
    for (int hub = 0; hub < graph.hubCount(); hub++) {
      newHead[graph.vertexCount() + hub] = pairs + hub;
    }
    if (graph.hubCount() == 0) {
      double share = (double) pairs / Math.max(1, Shape.of(graph).sourceCount());
      GraphSink sink =
          new GraphSink(Shape.directed(pairs), (long) (share * share * graph.arcCount()));
      forEachArc(graph, sources, newHead, sink::add);
      return sink.toGraph();
    }
    EdgeBuffer buffer = new EdgeBuffer();
    forEachArc(graph, sources, newHead, buffer::add);
    Adjacency arcs = buffer.toLists(pairs + graph.hubCount(), false);
    return new ListGraph(
        Shape.directed(pairs), arcs, new BitSet(), PathCounts.total(arcs, pairs), 0, true);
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
