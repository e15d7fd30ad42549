package org.cpgr.alg;

import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;

/** Connected graphs whose vertices look much alike, which is hard on bounds. */
final class Rings {
  private Rings() {}

  /** Returns a cycle, directed or not, with random chords and perhaps whole weights. */
  static Graph<Integer, DefaultWeightedEdge> withChords(
      int n, int chords, boolean weighted, Random random) {
    Graph<Integer, DefaultWeightedEdge> graph =
        random.nextBoolean()
            ? new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class)
            : new WeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(graph::addVertex);
    for (int i = 0; i < n + chords; i++) {
      int head = i < n ? (i + 1) % n : random.nextInt(n);
      Graphs.addEdge(graph, i % n, head, weighted ? 1 + random.nextInt(3) : 1);
    }
    return graph;
  }
}
