package org.cpgr.alg.util;

import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;

/** An edge of G that has the least weight. */
public record LightestEdge(int source, int target, double weight) {
  /** Finds one in time about linear in G*. A graph without edges or without weights has none. */
  public static Optional<LightestEdge> of(HubGraph graph) {
    if (!graph.isWeighted()) {
      return Optional.empty();
    }
    Adjacency arcs = GraphForms.withoutHelperLoops(graph).lists().arcs();
    int vertices = graph.vertexCount();
    double[] least = new double[arcs.nodeCount()];
    int[] end = new int[least.length];
    int best = -1;
    for (int node = least.length - 1; node >= 0; node--) {
      least[node] = Double.POSITIVE_INFINITY;
      for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
        int head = arcs.heads()[arc];
        double weight = arcs.weights()[arc] + (head < vertices ? 0 : least[head]);
        if (weight < least[node]) {
          least[node] = weight;
          end[node] = head < vertices ? head : end[head];
        }
      }
      if (node < vertices && arcs.degree(node) > 0 && (best < 0 || least[node] <= least[best])) {
        best = node;
      }
    }
    return best < 0
        ? Optional.empty()
        : Optional.of(new LightestEdge(best, end[best], least[best]));
  }
}
