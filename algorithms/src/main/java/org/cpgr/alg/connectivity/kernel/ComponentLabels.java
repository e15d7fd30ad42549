package org.cpgr.alg.connectivity.kernel;

import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.StoredGraph;

/** Labels each vertex with its component, by the kernel that suits the storage of the graph. */
public final class ComponentLabels {
  private ComponentLabels() {}

  /** Returns the weak component of each vertex, numbered in order of their first vertex. */
  public static int[] weak(HubGraph graph) {
    return StoredGraph.of(graph)
        .byForm(
            lists -> lists.hubCount() == 0 ? UnionFind.label(lists.arcs()) : labelBySearch(lists),
            ComponentLabels::labelBySearch);
  }

  private static int[] labelBySearch(HubGraph graph) {
    return new GraphTraversal(GraphTraversal.ignoringDirection(graph))
        .label(CountingSort.indexes(graph.vertexCount()));
  }

  /** Returns the strong component of each vertex of a directed graph, in topological order. */
  public static int[] strong(HubGraph graph) {
    return StoredGraph.of(graph)
        .byForm(
            lists -> new PathBasedStrongComponents(lists).label(), DenseStrongComponents::label);
  }
}
