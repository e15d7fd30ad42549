package org.cpgr.alg.matching.kernel;

import java.util.function.IntUnaryOperator;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.GraphSink;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.VertexMapping;

/**
 * Contracts the pairs of a matching, so that alternating paths become directed paths. Vertex i is
 * the i-th given source together with its target, and has an arc to j if that source has one to j's
 * target. The strong components of this graph are the fine Dulmage–Mendelsohn decomposition.
 *
 * <p>Hubs are kept, and the time is linear in G*. The result serves reachability only: its counts
 * of arcs and loops are not exact.
 */
public final class AlternatingGraph {
  private AlternatingGraph() {}

  /** Returns the graph over the pairs of these matched sources. */
  public static HubGraph of(HubGraph graph, IntUnaryOperator targetOf, int[] sources) {
    int[] targets = new int[sources.length];
    for (int pair = 0; pair < sources.length; pair++) {
      targets[pair] = targetOf.applyAsInt(sources[pair]);
    }
    int[] pairOfTarget = VertexMapping.inverse(targets, graph.vertexCount());
    Shape shape = Shape.directed(sources.length);
    if (graph.hubCount() > 0) {
      Adjacency arcs =
          VertexMapping.apply(ListGraph.of(graph).arcs().withoutWeights(), sources, pairOfTarget);
      return ListGraph.builder(shape, arcs).overlaps(true).buildFromAnyLists();
    }
    double share = (double) sources.length / Math.max(1, Shape.of(graph).sourceCount());
    GraphSink sink = new GraphSink(shape, (long) (share * share * graph.arcCount()));
    for (int pair = 0; pair < sources.length; pair++) {
      for (int head : graph.successors(sources[pair])) {
        if (pairOfTarget[head] != VertexMapping.NONE) {
          sink.add(pair, pairOfTarget[head]);
        }
      }
    }
    return sink.toGraph();
  }
}
