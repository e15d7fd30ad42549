package org.cpgr.alg.connectivity.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;

class CondensationTest {
  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(60).filter(graph -> graph.kind() == GraphKind.DIRECTED);
  }

  @Property(seed = "1", tries = 100)
  void componentsAreJGraphTsInTopologicalOrder(@ForAll("graphs") HubGraph graph) {
    ListGraph lists = ListGraph.of(graph);
    Condensation condensation = Condensation.of(lists);
    assertThat(
            IntStream.range(0, graph.vertexCount())
                .boxed()
                .collect(Collectors.groupingBy(condensation::componentOf, Collectors.toSet()))
                .values())
        .containsExactlyInAnyOrderElementsOf(
            new KosarajuStrongConnectivityInspector<>(SampleHubGraphs.toJGraphT(graph))
                .stronglyConnectedSets());
    assertArcsAscend(condensation);
    assertArcsAscend(condensation.transposed(lists.transpose()));
  }

  private static void assertArcsAscend(Condensation condensation) {
    Adjacency between = condensation.arcsBetween();
    for (int tail = 0; tail < between.nodeCount(); tail++) {
      for (int head : between.copyOfList(tail)) {
        assertTrue(condensation.componentOf(tail) < condensation.componentOf(head));
      }
    }
  }
}
