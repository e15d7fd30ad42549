package org.cpgr.alg.matching;

import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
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
    HubGraph graph = Graphs.walkable(star);
    HubGraph kept =
        new Orientation(sides.shape(), newNumber, sides::isLeft, sides::isRight).apply(graph);
    // All is well if each path is a loop, one that was kept, or the reverse of such a one.
    if (pathsOtherThanLoops(graph) != 2 * kept.arcCount()) {
      checkEveryEdge(graph, sides, newNumber);
    }
    return kept;
  }

  private static long pathsOtherThanLoops(HubGraph graph) {
    long paths =
        graph instanceof ListGraph lists
            ? Graphs.countPaths(lists.arcs(), graph.vertexCount())
                - lists.helperLoops().cardinality()
            : graph.arcCount();
    return paths - graph.loopCount();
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
