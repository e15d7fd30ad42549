package org.cpgr.alg.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class BiconnectedComponentsTest {
  @Property(seed = "1", tries = 100)
  void blocksAreJGraphTs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(40);
    Graph<Integer, DefaultEdge> plain = new SimpleGraph<>(DefaultEdge.class);
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(n);
    for (int i = random.nextInt(2 * n); i > 0; i--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (u != v && Graphs.addEdgeWithVertices(plain, u, v) != null) {
        builder.addEdge(u, v);
      }
    }
    Adjacency arcs = ListGraph.of(builder.build()).arcs();
    BiconnectedComponents found = new BiconnectedComponents(arcs, n, v -> true);

    Map<Integer, Set<Integer>> blocks = new HashMap<>();
    for (int u = 0; u < n; u++) {
      for (int v : arcs.copyOfList(u)) {
        blocks.computeIfAbsent(found.blockOf(u, v), block -> new HashSet<>()).add(u);
      }
    }
    assertThat(blocks.values())
        .containsExactlyInAnyOrderElementsOf(
            new BiconnectivityInspector<>(plain)
                .getBlocks().stream().map(Graph::vertexSet).toList());
    assertThat(IntStream.range(0, n).filter(found::startsBlock))
        .containsExactlyInAnyOrderElementsOf(blocks.keySet());
  }
}
