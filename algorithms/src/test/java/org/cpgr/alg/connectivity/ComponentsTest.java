package org.cpgr.alg.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;

class ComponentsTest {
  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(90);
  }

  @Provide
  Arbitrary<HubGraph> directed() {
    return graphs().filter(graph -> graph.kind() == GraphKind.DIRECTED);
  }

  @Property(seed = "6", tries = 200)
  void weakComponentsEqualJGraphTs(@ForAll("graphs") HubGraph graph) {
    assertThat(sets(Components.weak(graph)))
        .isEqualTo(new ConnectivityInspector<>(SampleHubGraphs.toJGraphT(graph)).connectedSets());
  }

  @Property(seed = "7", tries = 200)
  void strongComponentsEqualJGraphTsAndCondenseForwards(@ForAll("directed") HubGraph graph) {
    Components strong = Components.strong(graph);
    assertThat(sets(strong))
        .containsExactlyInAnyOrderElementsOf(
            new KosarajuStrongConnectivityInspector<>(SampleHubGraphs.toJGraphT(graph))
                .stronglyConnectedSets());
    HubGraph condensation = strong.condensation();
    for (int component = 0; component < strong.count(); component++) {
      Set<Integer> expected = new HashSet<>();
      for (int v : strong.members(component)) {
        Arrays.stream(graph.neighbors(v)).map(strong::componentOf).forEach(expected::add);
      }
      expected.remove(component);
      assertThat(Arrays.stream(condensation.neighbors(component)))
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(expected.stream().min(Integer::compare).orElse(strong.count()))
          .isGreaterThan(component);
    }
  }

  private static List<Set<Integer>> sets(Components components) {
    return IntStream.range(0, components.count())
        .mapToObj(c -> Arrays.stream(components.members(c)).boxed().collect(Collectors.toSet()))
        .toList();
  }
}
