package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

class WeightedGraphsTest {
  @Test
  void theWeightedFormKeepsDistancesAndThePlainOneStillCountsEdges() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int v = 0; v < 24; v++) {
      graph.addVertex(v);
      for (int u = 0; u < v; u++) {
        graph.setEdgeWeight(graph.addEdge(u, v), u % 2 == v % 2 ? 0.25 : 7);
      }
    }
    graph.setEdgeWeight(graph.addEdge(0, 1), 3);
    RestructuredGraph<Integer, DefaultWeightedEdge> plain =
        Cpgr.restructure(graph, CpgrOptions.defaults().withAim(Aim.SIZE));
    RestructuredGraph<Integer, DefaultWeightedEdge> restructured = plain.weighted();

    assertThat(restructured.hubGraph().hubCount()).isPositive();
    assertThat(restructured.weighted()).isSameAs(restructured);
    for (int v = 1; v < 24; v++) {
      double expected = DijkstraShortestPath.findPathBetween(graph, 2, v).getWeight();
      var path =
          DijkstraShortestPath.findPathBetween(restructured.asGraph(), Node.of(2), Node.of(v));
      assertThat(path.getWeight()).isEqualTo(expected);
      assertThat(restructured.toOriginal(path).getWeight()).isEqualTo(expected);
      assertThat(DijkstraShortestPath.findPathBetween(restructured.expand(), 2, v).getWeight())
          .isEqualTo(expected);
      assertThat(
              DijkstraShortestPath.findPathBetween(plain.asGraph(), Node.of(0), Node.of(v))
                  .getWeight())
          .isOne();
    }
  }

  @Test
  void anImpliedEdgeWeighsTheCostsOfItsCheapestGroup() {
    Graph<String, ImpliedEdge<String>> graph =
        GroupsBuilder.<String>undirected()
            .addClique(Map.of("a", 1, "b", 2, "c", 4))
            .addBiclique(Map.of("a", 0.5), Map.of("c", 1, "d", 8))
            .addEdge("d", "e", -3)
            .addEdge("e", "f")
            .build()
            .original();

    assertThat(
            Stream.of("ab", "ca", "bc", "da", "de", "ef")
                .map(
                    ends ->
                        graph.getEdgeWeight(
                            graph.getEdge(ends.substring(0, 1), ends.substring(1)))))
        .containsExactly(3.0, 1.5, 6.0, 8.5, -3.0, 1.0);
  }
}
