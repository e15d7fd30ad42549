package org.cpgr.benchmarks.calls;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.SupplierUtil;

/** A plain JGraphT graph on the vertices 0 to n − 1. Every edge joins an even and an odd vertex. */
record Input(Graph<Integer, DefaultWeightedEdge> graph, Set<Integer> even, Set<Integer> odd) {
  /** The kinds of graph. Each is made from an odd number, which for a grid is its side. */
  enum Family {
    GRID,
    WEIGHTED_GRID,
    ONE_WAY_GRID,
    COMPLETE_BIPARTITE,
    TRACKS;

    Input of(int side) {
      return switch (this) {
        case GRID -> grid(side, false, false);
        case WEIGHTED_GRID -> grid(side, false, true);
        case ONE_WAY_GRID -> grid(side, true, false);
        case COMPLETE_BIPARTITE -> completeBipartite(side);
        case TRACKS -> tracks(side);
      };
    }
  }

  private static final int TRACK_LENGTH = 50;

  int size() {
    return graph.vertexSet().size();
  }

  private static Input withoutEdges(int size, boolean directed, boolean weighted) {
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    Input input =
        new Input(
            type.weighted(weighted)
                .vertexSupplier(SupplierUtil.createIntegerSupplier())
                .edgeSupplier(DefaultWeightedEdge::new)
                .buildGraph(),
            new HashSet<>(),
            new HashSet<>());
    for (int v = 0; v < size; v++) {
      (v % 2 == 0 ? input.even : input.odd).add(input.graph.addVertex());
    }
    return input;
  }

  private void join(int u, int v, Random random) {
    boolean reversed = graph.getType().isDirected() && random.nextBoolean();
    DefaultWeightedEdge edge = reversed ? graph.addEdge(v, u) : graph.addEdge(u, v);
    if (graph.getType().isWeighted()) {
      graph.setEdgeWeight(edge, 10 + random.nextInt(90));
    }
  }

  private static Input grid(int side, boolean directed, boolean weighted) {
    Input input = withoutEdges(side * side, directed, weighted);
    Random random = new Random(1);
    for (int v = 0; v < side * side; v++) {
      if (v % side < side - 1) {
        input.join(v, v + 1, random);
      }
      if (v + side < side * side) {
        input.join(v, v + side, random);
      }
    }
    return input;
  }

  private static Input completeBipartite(int side) {
    Input input = withoutEdges(2 * side, false, true);
    Random random = new Random(1);
    input.even.forEach(u -> input.odd.forEach(v -> input.join(u, v, random)));
    return input;
  }

  /** Returns as many vertices as the grid has, in short paths that do not meet. */
  private static Input tracks(int side) {
    Input input = withoutEdges(side * side, false, false);
    for (int v = 1; v < side * side; v++) {
      if (v % TRACK_LENGTH > 0) {
        input.graph.addEdge(v - 1, v);
      }
    }
    return input;
  }
}
