package org.cpgr.alg.connectivity;

import org.cpgr.core.parallel.Parallel;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;

/**
 * Finds the weak components of a tiny graph straight from its edges, since converting it would take
 * longer than JGraphT's search. This is the quick-find method, in O(m + n²) time.
 */
final class TinyComponents {
  private static final int MOST_VERTICES = 32;

  private TinyComponents() {}

  /** Returns whether the graph is tiny, and of one of JGraphT's classes that store a graph. */
  static boolean suit(Graph<?, ?> graph) {
    return EdgeTable.allowsConcurrentReads(graph) && graph.vertexSet().size() <= MOST_VERTICES;
  }

  static <V, E> ComponentSets<V> of(Graph<V, E> graph) {
    Parallel.checkInterrupt();
    VertexIndex<V> vertices = VertexIndex.of(graph.vertexSet());
    // Each vertex is labelled with the first vertex of its component.
    int[] labels = new int[vertices.size()];
    for (int v = 0; v < labels.length; v++) {
      labels[v] = v;
    }
    for (E edge : graph.edgeSet()) {
      int u = labels[vertices.find(graph.getEdgeSource(edge))];
      int v = labels[vertices.find(graph.getEdgeTarget(edge))];
      if (u != v) {
        relabel(labels, Math.max(u, v), Math.min(u, v));
      }
    }
    int count = 0;
    for (int v = 0; v < labels.length; v++) {
      labels[v] = labels[v] == v ? count++ : labels[labels[v]];
    }
    return new ComponentSets<>(vertices, labels, count);
  }

  private static void relabel(int[] labels, int from, int to) {
    for (int v = from; v < labels.length; v++) {
      labels[v] = labels[v] == from ? to : labels[v];
    }
  }
}
