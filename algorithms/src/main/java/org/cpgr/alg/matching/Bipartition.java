package org.cpgr.alg.matching;

import org.cpgr.alg.matching.kernel.TwoColouring;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Shape;

/**
 * The two sides of a graph, or an odd cycle that shows that it has none. Direction and loops are
 * ignored. The first vertex of each component goes left, unless the graph declares its sides. Time
 * and memory are linear in G*. Immutable.
 *
 * <pre>{@code
 * Bipartition sides = Bipartition.of(graph);
 * if (sides.isBipartite()) {
 *   int size = MaximumMatching.of(sides.leftToRight(), CpgrOptions.defaults()).size();
 * }
 * }</pre>
 */
public final class Bipartition {
  private final Shape shape;
  private final TwoColouring colouring;
  private final int[] oddCycle;

  private Bipartition(HubGraph graph) {
    shape = Shape.of(graph);
    colouring = new TwoColouring(graph);
    oddCycle = colouring.oddCycle();
  }

  /** Looks for the two sides of the graph. */
  public static Bipartition of(HubGraph graph) {
    return new Bipartition(graph);
  }

  /** Returns whether every edge other than a loop joins the two sides. */
  public boolean isBipartite() {
    return oddCycle.length == 0;
  }

  /** Returns a new array of the vertices round an odd cycle, each once; empty if there is none. */
  public int[] oddCycle() {
    return oddCycle.clone();
  }

  /**
   * Returns whether the vertex is on the left.
   *
   * @throws IllegalStateException if the graph is not bipartite
   */
  public boolean isLeft(int vertex) {
    requireBipartite();
    shape.checkVertex(vertex);
    return colouring.isLeft(vertex);
  }

  /**
   * Returns a directed graph on the same vertices in which each edge other than a loop runs from
   * left to right. Hubs are kept.
   *
   * @throws IllegalStateException if the graph is not bipartite
   */
  public HubGraph leftToRight() {
    requireBipartite();
    return colouring.leftToRight();
  }

  private void requireBipartite() {
    if (!isBipartite()) {
      throw new IllegalStateException(
          "the graph is not bipartite: it has a cycle of " + oddCycle.length + " vertices");
    }
  }
}
