package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Lazy;

/**
 * Shortest paths of G from one source. A search takes time linear in G* and memory linear in the
 * vertices; that for one pair starts from both ends, and mostly sees a small part. Thread-safe. For
 * many sources {@link AllPairsDistances} is much faster.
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
    return new BreadthFirstSearch(StoredGraph.of(graph).walkable());
  }

  /** Returns shortest paths from the source to every vertex. */
  public ShortestPathTree from(int source) {
    Shape.of(graph).checkVertex(source);
    BfsBall ball = new BfsBall(graph, source);
    while (ball.rimSize() > 0 && ball.order.size() < graph.vertexCount()) {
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
    Shape.of(graph).checkVertex(source);
    Shape.of(graph).checkVertex(target);
    BfsBall ahead = new BfsBall(graph, source);
    // A rim of one vertex is no reason to transpose.
    while (!ahead.holds(target) && ahead.rimSize() == 1) {
      ahead.grow(vertex -> false);
    }
    if (ahead.holds(target)) {
      return Optional.of(ahead.wayTo(target).toIntArray());
    }
    if (ahead.rimSize() == 0) {
      return Optional.empty();
    }
    BfsBall behind = new BfsBall(transpose.get(), target);
    boolean met = false;
    while (!met && ahead.rimSize() > 0 && behind.rimSize() > 0) {
      if (ahead.rimSize() <= behind.rimSize()) {
        met = ahead.grow(behind::holds);
      } else {
        behind.grow(vertex -> false);
        met = behind.firstOnRim(ahead::holds) >= 0;
      }
    }
    return met ? Optional.of(join(ahead, behind)) : Optional.empty();
  }

  /** Takes at each step the first vertex that is nearer the target, as a whole search would. */
  private static int[] join(BfsBall ahead, BfsBall behind) {
    IntArrayList path = ahead.wayTo(ahead.firstOnRim(behind::holds));
    while (behind.shrink()) {
      path.add(ahead.firstNewNeighbor(path.topInt(), behind::holds));
    }
    return path.toIntArray();
  }
}
