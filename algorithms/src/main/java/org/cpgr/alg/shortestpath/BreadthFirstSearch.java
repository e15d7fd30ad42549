package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.cpgr.alg.search.PairPath;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Lazy;

/**
 * Paths with the fewest edges from one source, by breadth-first search. A search takes time linear
 * in G* and memory linear in the vertices. The search for one pair starts from both ends, and on
 * most graphs visits only a small part. Thread-safe. For many sources {@link AllPairsDistances} is
 * much faster.
 *
 * <pre>{@code
 * Optional<int[]> vertices = BreadthFirstSearch.on(graph).path(0, 7);
 * }</pre>
 */
public final class BreadthFirstSearch {
  private final HubGraph graph;
  private final Lazy<HubGraph> transpose;

  private BreadthFirstSearch(HubGraph graph) {
    this.graph = graph;
    this.transpose = new Lazy<>(graph::transpose);
  }

  /** Prepares searches on the graph as it is given, without restructuring it. */
  public static BreadthFirstSearch on(HubGraph graph) {
    return new BreadthFirstSearch(GraphForms.forSearching(graph));
  }

  /** Returns shortest paths from the source to every vertex. */
  public ShortestPathTree from(int source) {
    Shape.of(graph).checkVertex(source);
    BfsBall ball = new BfsBall(graph, source);
    while (ball.frontierSize() > 0 && ball.order.size() < graph.vertexCount()) {
      ball.grow(vertex -> false);
    }
    return new ShortestPathTree(graph.vertexCount(), ball.order, ball.parentIndexes);
  }

  /**
   * Returns the vertices of a shortest path, ends included, or nothing if there is no path. It is
   * the path of the {@linkplain #from tree}. The first search that goes back from its target
   * transposes a directed graph, once.
   */
  public Optional<int[]> path(int source, int target) {
    return searchPair(source, target).vertices();
  }

  /** As {@link #path}, with the cost of the search. */
  PairPath searchPair(int source, int target) {
    Shape.of(graph).checkVertex(source);
    Shape.of(graph).checkVertex(target);
    BfsBall ahead = new BfsBall(graph, source);
    // A frontier of one vertex is no reason to transpose.
    while (!ahead.holds(target) && ahead.frontierSize() == 1) {
      ahead.grow(vertex -> false);
    }
    if (ahead.holds(target)) {
      return new PairPath(Optional.of(ahead.pathTo(target).toIntArray()), ahead.cost());
    }
    if (ahead.frontierSize() == 0) {
      return new PairPath(Optional.empty(), ahead.cost());
    }
    BfsBall behind = new BfsBall(transpose.get(), target);
    boolean met = false;
    while (!met && ahead.frontierSize() > 0 && behind.frontierSize() > 0) {
      if (ahead.frontierSize() <= behind.frontierSize()) {
        met = ahead.grow(behind::holds);
      } else {
        behind.grow(vertex -> false);
        met = behind.firstInFrontier(ahead::holds) >= 0;
      }
    }
    double cost = ahead.cost() + behind.cost();
    return new PairPath(met ? Optional.of(join(ahead, behind)) : Optional.empty(), cost);
  }

  /** Takes at each step the first vertex that is nearer the target, as a whole search would. */
  private static int[] join(BfsBall ahead, BfsBall behind) {
    IntArrayList path = ahead.pathTo(ahead.firstInFrontier(behind::holds));
    while (behind.shrink()) {
      path.add(ahead.firstNewNeighbor(path.topInt(), behind::holds));
    }
    return path.toIntArray();
  }
}
