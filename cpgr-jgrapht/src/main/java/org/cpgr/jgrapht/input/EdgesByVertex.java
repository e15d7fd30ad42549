package org.cpgr.jgrapht.input;

import java.util.HashSet;
import java.util.Set;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.util.ArrayUnenforcedSet;

/**
 * A view that lists the edges of a graph vertex by vertex. A masked graph lists its edges by
 * testing every edge of the graph beneath it, even if the mask leaves only a few vertices.
 */
final class EdgesByVertex<V, E> extends GraphDelegator<V, E> {
  private static final long serialVersionUID = 1L;

  EdgesByVertex(Graph<V, E> graph) {
    super(graph);
  }

  @Override
  public Set<E> edgeSet() {
    // The edges are distinct already, and a reader only iterates over them.
    Set<E> edges = new ArrayUnenforcedSet<>();
    boolean directed = getType().isDirected();
    Set<V> visited = new HashSet<>();
    for (V vertex : vertexSet()) {
      Parallel.checkInterrupt();
      for (E edge : outgoingEdgesOf(vertex)) {
        // Listing an undirected edge at its earlier end keeps parallel edges in their order.
        if (directed || !visited.contains(Graphs.getOppositeVertex(this, edge, vertex))) {
          edges.add(edge);
        }
      }
      visited.add(vertex);
    }
    return edges;
  }
}
