package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Optional;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;
import org.cpgr.core.internal.StoredGraph;

/**
 * Shortest paths of G from one source. A search takes time linear in G* and memory linear in the
 * vertices. Thread-safe. For many sources {@link AllPairsDistances} is much faster.
 *
 * <pre>{@code
 * Optional<int[]> vertices = BreadthFirstSearch.on(graph).path(0, 7);
 * }</pre>
 */
public final class BreadthFirstSearch {
  private static final int VERTICES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  private final HubGraph graph;

  private BreadthFirstSearch(HubGraph graph) {
    this.graph = graph;
  }

  /** Prepares searches on the graph as it is given, without restructuring it. */
  public static BreadthFirstSearch on(HubGraph graph) {
    return new BreadthFirstSearch(StoredGraph.of(graph).walkable());
  }

  /** Returns shortest paths from the source to every vertex. */
  public ShortestPathTree from(int source) {
    IntArrayList order = new IntArrayList();
    IntArrayList parentIndexes = new IntArrayList();
    search(source, -1, order, parentIndexes);
    return new ShortestPathTree(graph.vertexCount(), order, parentIndexes);
  }

  /** Returns the vertices of a shortest path, ends included, or nothing if there is no path. */
  public Optional<int[]> path(int source, int target) {
    Shape.of(graph).checkVertex(target);
    IntArrayList order = new IntArrayList();
    IntArrayList parentIndexes = new IntArrayList();
    search(source, target, order, parentIndexes);
    IntArrayList backwards = new IntArrayList();
    for (int i = order.lastIndexOf(target); i >= 0; i = parentIndexes.getInt(i)) {
      backwards.add(order.getInt(i));
    }
    return backwards.isEmpty()
        ? Optional.empty()
        : Optional.of(IntArrays.reverse(backwards.toIntArray()));
  }

  /** Lists vertices as found, each with the index of its finder, until the target (or -1) is. */
  private void search(int source, int target, IntArrayList order, IntArrayList parentIndexes) {
    Shape.of(graph).checkVertex(source);
    Explorer explorer = new Explorer(graph);
    explorer.see(source);
    order.add(source);
    parentIndexes.add(-1);
    for (int i = 0; i < order.size() && order.size() < graph.vertexCount(); i++) {
      if (target >= 0 && explorer.isSeen(target)) {
        return;
      }
      if (i % VERTICES_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      explorer.discover(order.getInt(i), order);
      while (parentIndexes.size() < order.size()) {
        parentIndexes.add(i);
      }
    }
  }
}
