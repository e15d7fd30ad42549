package org.cpgr.alg.scoring.sampling;

import org.cpgr.alg.util.LightestEdge;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/**
 * All that an {@link Estimator} knows of the graph, so that it can run where the graph is not.
 *
 * @param searchSize the number of nodes and arcs that a search of all of G* passes
 * @param lightestWeight the least weight of an edge of G, or 1 if there are no weights
 */
public record GraphOutline(
    GraphKind kind, int vertexCount, long searchSize, boolean isWeighted, double lightestWeight) {

  /** Returns the outline of a graph, in time about linear in G*. */
  public static GraphOutline of(HubGraph graph) {
    int directions = graph.kind() == GraphKind.BIPARTITE ? 2 : 1;
    return new GraphOutline(
        graph.kind(),
        graph.vertexCount(),
        graph.vertexCount() + directions * (graph.hubCount() + graph.storedArcCount()),
        graph.isWeighted(),
        LightestEdge.of(graph).map(LightestEdge::weight).orElse(1.0));
  }

  /**
   * Returns the outline of the same graph in another unit of length. Samples do not depend on the
   * unit, so an estimator that is given this outline answers in the new one.
   */
  public GraphOutline withWeightsDividedBy(double factor) {
    return new GraphOutline(kind, vertexCount, searchSize, isWeighted, lightestWeight / factor);
  }
}
