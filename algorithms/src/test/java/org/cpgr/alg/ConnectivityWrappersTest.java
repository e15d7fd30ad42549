package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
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
import org.jgrapht.graph.DefaultListenableGraph;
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
            new CpgrConnectivityInspector<>(specimen.star()))) {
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
            new CpgrStrongConnectivityInspector<>(specimen.star()))) {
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

  @Property(seed = "33", tries = 30)
  void aListeningInspectorFollowsItsGraph(@ForAll long seed) {
    Random random = new Random(seed);
    var graph = new DefaultListenableGraph<>(Sketches.isolated(3, true));
    var ours = new CpgrConnectivityInspector<>(graph);
    graph.addGraphListener(ours);

    for (int step = 0; step < 60; step++) {
      int u = random.nextInt(12);
      switch (random.nextInt(8)) {
        case 0 -> graph.removeVertex(u);
        case 1 -> graph.removeEdge(u, random.nextInt(12));
        case 2 -> graph.addVertex(u);
        default -> Graphs.addEdgeWithVertices(graph, u, random.nextInt(12));
      }
      if (random.nextBoolean()) {
        assertThat(ours.connectedSets())
            .containsExactlyInAnyOrderElementsOf(
                new ConnectivityInspector<>(graph).connectedSets());
      }
    }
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
