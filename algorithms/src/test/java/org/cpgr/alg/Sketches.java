package org.cpgr.alg;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;

/** Short ways to write down a JGraphT graph. */
final class Sketches {
  private Sketches() {}

  /** Reads edges such as {@code "a-x a-y"}; a word without a dash is a lone vertex. */
  static Graph<String, DefaultEdge> undirected(String edges) {
    return fill(new Pseudograph<>(DefaultEdge.class), edges);
  }

  static Graph<String, DefaultEdge> directed(String edges) {
    return fill(new DirectedPseudograph<>(DefaultEdge.class), edges);
  }

  private static Graph<String, DefaultEdge> fill(Graph<String, DefaultEdge> graph, String edges) {
    for (String word : edges.split(" ")) {
      String[] ends = word.split("-");
      graph.addVertex(ends[0]);
      if (ends.length > 1) {
        Graphs.addEdgeWithVertices(graph, ends[0], ends[1]);
      }
    }
    return graph;
  }

  static Graph<Integer, DefaultEdge> isolated(int count, boolean directed) {
    Graph<Integer, DefaultEdge> graph =
        directed
            ? new DirectedPseudograph<>(DefaultEdge.class)
            : new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, count).forEach(graph::addVertex);
    return graph;
  }

  static Graph<Integer, DefaultEdge> path(int count, boolean directed) {
    return layers(count, 1, directed);
  }

  /** Returns layers of equal width, with neighbouring layers fully joined. */
  static Graph<Integer, DefaultEdge> layers(int count, int width, boolean directed) {
    Graph<Integer, DefaultEdge> graph = isolated(count * width, directed);
    for (int u = 0; u < (count - 1) * width; u++) {
      for (int i = 0; i < width; i++) {
        graph.addEdge(u, (u / width + 1) * width + i);
      }
    }
    return graph;
  }

  static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toSet());
  }
}
