package org.cpgr.jgrapht.view;

import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/** Builds ordinary JGraphT graphs from graphs over ints. */
public final class Copies {
  private static final long BYTES_PER_EDGE = 200;

  private Copies() {}

  /** Returns G as a new JGraphT graph, given its G*. */
  public static <V> Graph<V, DefaultEdge> expanded(VertexIndex<V> vertices, HubGraph graph) {
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    // With overlaps the edge count is only a bound, and may be far too high.
    HubGraph exact = graph.hasOverlaps() ? graph.expand() : graph;
    Graph<V, DefaultEdge> copy =
        start(vertices, directed, DefaultEdge.class, graph.isWeighted(), exact.edgeCount());
    for (int u = 0; u < vertices.size(); u++) {
      Parallel.checkInterrupt();
      int[] heads = exact.neighbors(u);
      double[] weights = graph.isWeighted() ? exact.neighborWeights(u) : new double[0];
      for (int i = 0; i < heads.length; i++) {
        if (directed || u <= heads[i]) {
          DefaultEdge edge = copy.addEdge(vertices.get(u), vertices.get(heads[i]));
          if (graph.isWeighted()) {
            copy.setEdgeWeight(edge, weights[i]);
          }
        }
      }
    }
    return copy;
  }

  /** Returns the graph of a table, with its weights. */
  public static <V> Graph<V, DefaultWeightedEdge> weighted(
      VertexIndex<V> vertices, EdgeTable<?> edges) {
    Graph<V, DefaultWeightedEdge> copy =
        start(vertices, edges.isDirected(), DefaultWeightedEdge.class, true, edges.size());
    for (int number = 0; number < edges.size(); number++) {
      V source = vertices.get(edges.source(number));
      V target = vertices.get(edges.target(number));
      copy.setEdgeWeight(copy.addEdge(source, target), edges.weight(number));
    }
    return copy;
  }

  private static <V, E> Graph<V, E> start(
      VertexIndex<V> vertices,
      boolean directed,
      Class<E> edgeClass,
      boolean weighted,
      long edgeCount) {
    Limits.requireHeap(BYTES_PER_EDGE * edgeCount, "a JGraphT graph of " + edgeCount + " edges");
    GraphTypeBuilder<V, E> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    Graph<V, E> graph =
        type.allowingSelfLoops(true)
            .allowingMultipleEdges(true)
            .weighted(weighted)
            .edgeClass(edgeClass)
            .buildGraph();
    vertices.inGraphOrder().forEach(graph::addVertex);
    return graph;
  }
}
