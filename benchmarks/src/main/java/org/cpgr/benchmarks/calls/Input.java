package org.cpgr.benchmarks.calls;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.cpgr.jgrapht.CompactGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.SupplierUtil;

/** A JGraphT graph on the vertices 0 to n − 1. Every edge joins an even and an odd vertex. */
record Input(Graph<Integer, ?> graph, Set<Integer> even, Set<Integer> odd) {
  /** The kinds of graph. Each is made from an odd number, which for a grid is its side. */
  enum Family {
    GRID,
    WEIGHTED_GRID,
    DECIMAL_GRID,
    ONE_WAY_GRID,
    COMPACT_GRID,
    MASKED_GRID,
    MOSTLY_MASKED,
    COMPLETE_BIPARTITE,
    TRACKS;

    Input of(int side) {
      return withSides(
          switch (this) {
            case GRID -> grid(side, false, false);
            case WEIGHTED_GRID -> grid(side, false, true);
            case DECIMAL_GRID -> inTenths(grid(side, false, true));
            case ONE_WAY_GRID -> grid(side, true, false);
            case COMPACT_GRID -> CompactGraph.copyOf(grid(side, false, true));
            case MASKED_GRID -> new MaskSubgraph<>(grid(side, false, true), v -> false, e -> false);
            case MOSTLY_MASKED ->
                new MaskSubgraph<>(completeBipartite(20 * side), v -> v >= 2 * side, e -> false);
            case COMPLETE_BIPARTITE -> completeBipartite(side);
            case TRACKS -> tracks(side);
          });
    }
  }

  private static final int TRACK_LENGTH = 50;

  int size() {
    return even.size() + odd.size();
  }

  private static Input withSides(Graph<Integer, ?> graph) {
    Input input = new Input(graph, new HashSet<>(), new HashSet<>());
    graph.vertexSet().forEach(v -> (v % 2 == 0 ? input.even : input.odd).add(v));
    return input;
  }

  private static Graph<Integer, DefaultWeightedEdge> withoutEdges(
      int size, boolean directed, boolean weighted) {
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    Graph<Integer, DefaultWeightedEdge> graph =
        type.weighted(weighted)
            .vertexSupplier(SupplierUtil.createIntegerSupplier())
            .edgeSupplier(DefaultWeightedEdge::new)
            .buildGraph();
    for (int v = 0; v < size; v++) {
      graph.addVertex();
    }
    return graph;
  }

  private static <E> void join(Graph<Integer, E> graph, int u, int v, Random random) {
    boolean reversed = graph.getType().isDirected() && random.nextBoolean();
    E edge = reversed ? graph.addEdge(v, u) : graph.addEdge(u, v);
    if (graph.getType().isWeighted()) {
      graph.setEdgeWeight(edge, 10 + random.nextInt(90));
    }
  }

  private static Graph<Integer, ?> grid(int side, boolean directed, boolean weighted) {
    Graph<Integer, ?> graph = withoutEdges(side * side, directed, weighted);
    Random random = new Random(1);
    for (int v = 0; v < side * side; v++) {
      if (v % side < side - 1) {
        join(graph, v, v + 1, random);
      }
      if (v + side < side * side) {
        join(graph, v, v + side, random);
      }
    }
    return graph;
  }

  private static <E> Graph<Integer, E> inTenths(Graph<Integer, E> graph) {
    graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, graph.getEdgeWeight(edge) / 10));
    return graph;
  }

  private static Graph<Integer, ?> completeBipartite(int side) {
    Graph<Integer, ?> graph = withoutEdges(2 * side, false, true);
    Random random = new Random(1);
    for (int pair = 0; pair < side * side; pair++) {
      join(graph, 2 * (pair / side), 2 * (pair % side) + 1, random);
    }
    return graph;
  }

  /** Returns as many vertices as the grid has, in short paths that do not meet. */
  private static Graph<Integer, ?> tracks(int side) {
    Graph<Integer, ?> graph = withoutEdges(side * side, false, false);
    for (int v = 1; v < side * side; v++) {
      if (v % TRACK_LENGTH > 0) {
        graph.addEdge(v - 1, v);
      }
    }
    return graph;
  }
}
