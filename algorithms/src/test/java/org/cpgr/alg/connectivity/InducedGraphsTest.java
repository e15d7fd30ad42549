package org.cpgr.alg.connectivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.InducedGraphs;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;

class InducedGraphsTest {
  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(60);
  }

  @Property(tries = 400, seed = "15")
  void aPartHasTheArcsAmongItsVertices(@ForAll("graphs") HubGraph sample, @ForAll int seed) {
    Random random = new Random(seed);
    HubGraph graph = random.nextInt(3) == 0 ? ListGraph.of(sample).withWeights() : sample;
    double share = random.nextDouble();
    int[] kept =
        random.nextBoolean()
            ? Components.strong(graph).largest()
            : IntStream.range(0, graph.vertexCount())
                .filter(v -> random.nextDouble() < share)
                .toArray();

    HubGraph part = InducedGraphs.of(graph, kept);

    GraphCheck.check(ListGraph.of(part));
    assertEquals(graph.isWeighted(), part.isWeighted());
    long loops = 0;
    for (int v = 0; v < kept.length; v++) {
      int[] expected =
          Arrays.stream(graph.neighbors(kept[v]))
              .map(head -> Arrays.binarySearch(kept, head))
              .filter(head -> head >= 0)
              .toArray();
      assertArrayEquals(expected, part.neighbors(v));
      for (int head : expected) {
        loops += head == v ? 1 : 0;
      }
    }
    assertEquals(loops, part.loopCount());
  }

  @Example
  void theVerticesMustAscend() {
    HubGraph grid = SampleHubGraphs.grid(2);
    assertThrows(IllegalArgumentException.class, () -> InducedGraphs.of(grid, new int[] {1, 1}));
    assertThrows(IllegalArgumentException.class, () -> InducedGraphs.of(grid, new int[] {4}));
  }
}
