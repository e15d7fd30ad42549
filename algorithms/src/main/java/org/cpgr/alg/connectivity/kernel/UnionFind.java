package org.cpgr.alg.connectivity.kernel;

import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;

/**
 * Finds the weak components of a graph without hubs, in one pass over the arcs and without the
 * transpose. It uses disjoint sets with path halving, in O(m log n) time at worst (Tarjan and van
 * Leeuwen, 1984). No parent has a higher number than its child, so the root of a set is the first
 * vertex of its component.
 */
public final class UnionFind {
  private UnionFind() {}

  /** Returns the component of each vertex, numbered in order of their first vertex. */
  public static int[] label(Adjacency arcs) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();

    int[] parents = CountingSort.indexes(arcs.nodeCount());
    for (int v = 0; v < parents.length; v++) {
      int root = find(parents, v);
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        if (parents[heads[arc]] != root) {
          int other = find(parents, heads[arc]);
          parents[Math.max(root, other)] = Math.min(root, other);
          root = Math.min(root, other);
        }
      }
    }
    int[] labels = new int[parents.length];
    int count = 0;
    for (int v = 0; v < parents.length; v++) {
      labels[v] = parents[v] == v ? count++ : labels[parents[v]];
    }
    return labels;
  }

  private static int find(int[] parents, int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
