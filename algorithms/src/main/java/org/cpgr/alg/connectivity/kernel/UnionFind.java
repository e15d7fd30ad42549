package org.cpgr.alg.connectivity.kernel;

import java.util.stream.IntStream;
import org.cpgr.core.storage.Adjacency;

/** Weak components of lists without hubs, in one pass and without the transpose. */
public final class UnionFind {
  private UnionFind() {}

  /** Returns the component of each vertex, numbered in order of their first vertex. */
  public static int[] label(Adjacency arcs) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    // A parent is never above its child, so a root is the first vertex of its component.
    int[] parents = IntStream.range(0, arcs.nodeCount()).toArray();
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
