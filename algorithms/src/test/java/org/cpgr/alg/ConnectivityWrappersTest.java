package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrStrongConnectivityInspector;
import org.cpgr.core.RestructuringMethod;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.interfaces.StrongConnectivityAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.GraphDelegator;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class ConnectivityWrappersTest {
  @Property(seed = "31", tries = 250)
  void weakComponentsEqualJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);
    var theirs = new ConnectivityInspector<>(specimen.oracle());

    for (CpgrConnectivityInspector<Integer, ?> ours :
        List.of(
            new CpgrConnectivityInspector<>(specimen.graph()),
            new CpgrConnectivityInspector<>(specimen.restructured()))) {
      assertEquals(theirs.connectedSets(), ours.connectedSets());
      assertEquals(theirs.isConnected(), ours.isConnected());
      for (Integer u : specimen.oracle().vertexSet()) {
        assertEquals(theirs.connectedSetOf(u), ours.connectedSetOf(u));
        assertEquals(theirs.pathExists(u, 1), ours.pathExists(u, 1));
      }
    }
  }

  @Property(seed = "32", tries = 250)
  void strongComponentsEqualJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method, Specimen.Kind.DIRECTED);
    specimen.requireCoverage(true);
    var theirs = new KosarajuStrongConnectivityInspector<>(specimen.oracle());

    for (StrongConnectivityAlgorithm<Integer, ?> ours :
        List.of(
            new CpgrStrongConnectivityInspector<>(specimen.graph()),
            new CpgrStrongConnectivityInspector<>(specimen.restructured()))) {
      List<Set<Integer>> sets = ours.stronglyConnectedSets();
      assertThat(sets).containsExactlyInAnyOrderElementsOf(theirs.stronglyConnectedSets());
      assertEquals(theirs.isStronglyConnected(), ours.isStronglyConnected());
      assertEquals(sizes(theirs), sizes(ours));
      assertEquals(links(theirs), links(ours));
      assertThat(links(ours))
          .allMatch(link -> sets.indexOf(link.get(0)) < sets.indexOf(link.get(1)));
    }
  }

  private static Set<List<Object>> sizes(StrongConnectivityAlgorithm<Integer, ?> algorithm) {
    return algorithm.getStronglyConnectedComponents().stream()
        .map(part -> List.of(part.vertexSet(), part.edgeSet().size()))
        .collect(Collectors.toSet());
  }

  private static <E> Set<List<Set<Integer>>> links(StrongConnectivityAlgorithm<Integer, E> of) {
    Graph<Graph<Integer, E>, DefaultEdge> condensation = of.getCondensation();
    Set<List<Set<Integer>>> links = new HashSet<>();
    for (Graph<Integer, E> part : of.getStronglyConnectedComponents()) {
      for (Graph<Integer, E> next : Graphs.successorListOf(condensation, part)) {
        links.add(List.of(part.vertexSet(), next.vertexSet()));
      }
    }
    return links;
  }

  @Test
  void aGiantComponentWithManyNeighboursIsCondensed() {
    int n = 30_000;
    Graph<Integer, DefaultEdge> graph = Sketches.path(n, true);
    graph.addEdge(n - 1, 0);
    for (int v = 0; v < n; v++) {
      Graphs.addEdgeWithVertices(graph, v, n + v);
    }
    var inspector = new CpgrStrongConnectivityInspector<>(graph);

    assertThat(
            inspector
                .getCondensation()
                .outDegreeOf(inspector.getStronglyConnectedComponents().get(0)))
        .isEqualTo(n);
  }

  @Test
  void theListOfComponentsIsTheCallersToChangeAndToSerialize() throws Exception {
    var inspector = new CpgrConnectivityInspector<>(Sketches.undirected("a-b b-c d e-f"));
    List<Set<String>> sets = inspector.connectedSets();

    sets.sort(Comparator.comparingInt(Set::size));
    sets.removeIf(set -> set.contains("d"));
    sets.add(Set.of("z"));
    sets.subList(0, 1).clear();

    assertThat(sets).containsExactly(Set.of("a", "b", "c"), Set.of("z"));
    assertThat(inspector.connectedSets())
        .containsExactly(Set.of("a", "b", "c"), Set.of("d"), Set.of("e", "f"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sets);
    }
    assertEquals(
        sets, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void aGraphNeedNotListIncomingEdges() {
    Graph<String, DefaultEdge> forwardsOnly =
        new GraphDelegator<>(Sketches.directed("a-b c-b d")) {
          @Override
          public Set<DefaultEdge> incomingEdgesOf(String vertex) {
            throw new UnsupportedOperationException();
          }
        };

    assertThat(new CpgrConnectivityInspector<>(forwardsOnly).connectedSetOf("a"))
        .containsOnly("a", "b", "c");
  }

  @Test
  void badArgumentsAreRefused() {
    Graph<String, DefaultEdge> graph = Sketches.undirected("a-b");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrStrongConnectivityInspector<>(graph));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrConnectivityInspector<>(graph).pathExists("ghost", "a"))
        .withMessageContaining("ghost");
  }
}
