package org.cpgr.alg.dense;

import org.cpgr.alg.connectivity.kernel.PathBasedStrongComponents;
import org.cpgr.alg.connectivity.kernel.UnionFind;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.alg.matching.kernel.Augmenter;
import org.cpgr.alg.matching.kernel.ListAugmenter;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.alg.scoring.kernel.ListProduct;
import org.cpgr.alg.scoring.kernel.Product;
import org.cpgr.alg.shortestpath.kernel.DistanceEngine;
import org.cpgr.alg.shortestpath.kernel.ListDistanceEngine;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.CountingSort;
import org.cpgr.core.internal.StoredGraph;

/**
 * Chooses between a kernel on lists and its twin on a bit matrix. A twin exists only where testing
 * 64 arcs at once is several times faster than listing them, or where the lists, up to 32 times the
 * size of the matrix, would not fit; every other kernel asks the graph for lists.
 */
public final class KernelChoice {
  private KernelChoice() {}

  /** Returns the engine for distances from many sources. */
  public static DistanceEngine distances(HubGraph graph) {
    return StoredGraph.of(graph)
        .walkable()
        .byForm(ListDistanceEngine::new, bits -> new DenseDistanceEngine(bits, graph.leftCount()));
  }

  /** Returns whether searching from all sources costs about as little as making lists would. */
  public static boolean favorsAllSources(HubGraph graph) {
    return StoredGraph.of(graph).byForm(lists -> false, bits -> true);
  }

  /** Returns the search that grows a matching on a graph without helper loops. */
  public static Augmenter augmenter(StoredGraph graph, Mates mates) {
    return graph.byForm(
        lists -> new ListAugmenter(lists, mates), bits -> new DenseAugmenter(bits, mates));
  }

  /** Returns the product with the adjacency matrix of a graph without overlaps. */
  public static Product product(StoredGraph graph) {
    return graph.byForm(
        ListProduct::new, bits -> bits.walkable().byForm(ListProduct::new, DenseProduct::new));
  }

  /** Returns the weak component of each vertex, numbered in order of their first vertex. */
  public static int[] weakComponents(HubGraph graph) {
    return StoredGraph.of(graph)
        .byForm(
            lists -> lists.hubCount() == 0 ? UnionFind.label(lists.arcs()) : explore(lists),
            KernelChoice::explore);
  }

  private static int[] explore(HubGraph graph) {
    return new Explorer(Explorer.ignoringDirection(graph))
        .label(CountingSort.indexes(graph.vertexCount()));
  }

  /** Returns the strong component of each vertex of a directed graph, in topological order. */
  public static int[] strongComponents(HubGraph graph) {
    return StoredGraph.of(graph)
        .byForm(
            lists -> new PathBasedStrongComponents(lists).label(), DenseStrongComponents::label);
  }
}
