package org.cpgr.alg.dropin;

import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Stand-ins for the classes that JGraphT lacks, built from the ones that it has. */
final class Oracles {
  private Oracles() {}

  /** The most pairs at the least total: each pair gains more than all weights could cost. */
  public static final class Assignment<V, E> {
    private static final double GAIN = 1e6;

    private final Graph<V, E> graph;
    private final Set<E> edges;

    public Assignment(Graph<V, E> graph, Set<V> left, Set<V> right) {
      this.graph = graph;
      Graph<V, E> gains =
          new AsWeightedGraph<>(graph, edge -> GAIN - graph.getEdgeWeight(edge), false, false);
      edges = new MaximumWeightBipartiteMatching<>(gains, left, right).getMatching().getEdges();
    }

    public Matching<V, E> getMatching() {
      return new MatchingImpl<>(
          graph, edges, edges.stream().mapToDouble(graph::getEdgeWeight).sum());
    }
  }

  /** Menger's theorem: a maximum flow once each vertex is split into an entry and an exit. */
  public static final class VertexConnectivity<V, E> {
    private final Graph<List<?>, DefaultEdge> network =
        new SimpleDirectedGraph<>(DefaultEdge.class);

    public VertexConnectivity(Graph<V, E> graph) {
      for (V vertex : graph.vertexSet()) {
        Graphs.addEdgeWithVertices(network, List.of("entry", vertex), List.of("exit", vertex));
        for (V next : Graphs.successorListOf(graph, vertex)) {
          Graphs.addEdgeWithVertices(network, List.of("exit", vertex), List.of("entry", next));
        }
      }
    }

    public int getConnectivity(V source, V sink) {
      return (int)
          new EdmondsKarpMFImpl<>(network)
              .getMaximumFlowValue(List.of("exit", source), List.of("entry", sink));
    }
  }
}
