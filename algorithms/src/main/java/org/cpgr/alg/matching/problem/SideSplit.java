package org.cpgr.alg.matching.problem;

import org.cpgr.alg.matching.kernel.Orientation;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.StoredGraph;
import org.cpgr.jgrapht.internal.Sides;

/** Turns an undirected G* into a bipartite one, after checking the sides that a caller gave. */
final class SideSplit {
  private SideSplit() {}

  /**
   * Returns the arcs from left to right, in time linear in G*. Vertex v becomes {@code
   * newNumber[v]}, its number among the sides.
   *
   * @throws IllegalArgumentException if an edge other than a loop does not join the sides
   */
  static HubGraph of(HubGraph star, Sides<?> sides, int[] newNumber) {
    StoredGraph graph = StoredGraph.of(star).walkable();
    HubGraph kept =
        new Orientation(sides.shape(), newNumber, sides::isLeft, sides::isRight).apply(graph);
    // All is well if each path is a loop, one that was kept, or the reverse of such a one.
    if (graph.pathCount() - graph.loopCount() != 2 * kept.arcCount()) {
      checkEveryEdge(graph, sides, newNumber);
    }
    return kept;
  }

  private static void checkEveryEdge(HubGraph graph, Sides<?> sides, int[] newNumber) {
    for (int u = 0; u < graph.vertexCount(); u++) {
      Parallel.checkInterrupt();
      for (int v : graph.neighbors(u)) {
        if (u != v) {
          sides.checkEdge(newNumber[u], newNumber[v]);
        }
      }
    }
  }
}
