package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupsBuilderTest {
  private static final int MEMBERS = 14;

  @Provide
  Arbitrary<List<List<Integer>>> groups() {
    return Arbitraries.integers().between(0, MEMBERS - 1).list().ofMaxSize(9).list().ofMaxSize(6);
  }

  private static void join(Graph<Integer, DefaultEdge> graph, List<Integer> us, List<Integer> vs) {
    Graphs.addAllVertices(graph, us);
    Graphs.addAllVertices(graph, vs);
    us.forEach(u -> vs.stream().filter(v -> !u.equals(v)).forEach(v -> graph.addEdge(u, v)));
  }

  private static void assertImplies(
      RestructuredGraph<Integer, ImpliedEdge<Integer>> groups, Graph<Integer, ?> expected) {
    assertThat(groups.original().vertexSet()).isEqualTo(expected.vertexSet());
    assertThat(GraphFacts.arcsOf(groups.original())).isEqualTo(GraphFacts.arcsOf(expected));
    assertThat(GraphFacts.arcsOf(groups.expand())).isEqualTo(GraphFacts.arcsOf(expected));
    GraphFacts.assertActsLikeItsCopy(groups.original());
  }

  @Property(seed = "2", tries = 200)
  void cliquesBicliquesAndEdgesImplyASimpleGraph(
      @ForAll("groups") List<List<Integer>> groups, @ForAll boolean directed) {
    GroupsBuilder<Integer> builder =
        directed ? GroupsBuilder.directed() : GroupsBuilder.undirected();
    Graph<Integer, DefaultEdge> expected =
        directed
            ? new DefaultDirectedGraph<>(DefaultEdge.class)
            : new DefaultUndirectedGraph<>(DefaultEdge.class);
    builder.addVertex(-1).addEdge(0, 0).addEdge(0, 1);
    expected.addVertex(-1);
    Graphs.addEdgeWithVertices(expected, 0, 0);
    Graphs.addEdgeWithVertices(expected, 0, 1);
    for (int i = 0; i < groups.size(); i++) {
      List<Integer> targets = groups.get(i - i % 2);
      if (i % 2 == 0) {
        builder.addClique(targets);
      } else {
        builder.addBiclique(groups.get(i), targets);
      }
      join(expected, groups.get(i), targets);
    }

    assertImplies(builder.build(), expected);
  }

  @Property(seed = "3", tries = 100)
  void bicliquesBetweenSidesImplyABipartiteGraph(@ForAll("groups") List<List<Integer>> groups) {
    Set<Integer> even = Set.of(0, 2, 4, 6, 8, 10, 12);
    Set<Integer> odd = Set.of(1, 3, 5, 7, 9, 11, 13);
    GroupsBuilder<Integer> builder = GroupsBuilder.bipartite(even, odd);
    Graph<Integer, DefaultEdge> expected = new DefaultUndirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, MEMBERS).forEach(expected::addVertex);
    for (List<Integer> group : groups) {
      var isEven = group.stream().collect(Collectors.partitioningBy(even::contains));
      builder.addBiclique(isEven.get(true), isEven.get(false));
      join(expected, isEven.get(true), isEven.get(false));
    }

    assertImplies(builder.build(), expected);
  }

  @Property(seed = "4", tries = 100)
  void aProjectionJoinsWhatSharesANeighbour(@ForAll("groups") List<List<Integer>> groups) {
    Graph<Integer, DefaultEdge> memberships = new Pseudograph<>(DefaultEdge.class);
    Graph<Integer, DefaultEdge> expected = new DefaultUndirectedGraph<>(DefaultEdge.class);
    for (int i = 0; i < groups.size(); i++) {
      for (int member : groups.get(i)) {
        Graphs.addEdgeWithVertices(memberships, MEMBERS + i, member);
      }
      join(expected, groups.get(i), groups.get(i));
    }

    assertImplies(Cpgr.project(memberships, expected.vertexSet()), expected);
  }

  @Test
  void billionsOfEdgesAreCountedAndFoundWithoutBeingHeld() {
    List<Integer> members = IntStream.range(0, 100_000).boxed().toList();
    var clique = GroupsBuilder.<Integer>undirected().addClique(members).build();

    assertThat(clique.hubGraph().storedArcCount()).isEqualTo(200_000);
    assertThat(clique.original().iterables().edgeCount()).isEqualTo(4_999_950_000L);
    assertThat(clique.original().getEdge(99_999, 7)).isEqualTo(new ImpliedEdge<>(7, 99_999));
    assertThat(clique.original().edgeSet().iterator().next()).isEqualTo(new ImpliedEdge<>(0, 1));
  }

  /** The look-ups at vertex 0 start from the other end. */
  @ParameterizedTest
  @ValueSource(strings = {"directed", "undirected", "bipartite"})
  void aVertexMayBeInVeryManyGroups(String kind) {
    Set<Integer> others = IntStream.rangeClosed(1, 60).boxed().collect(Collectors.toSet());
    GroupsBuilder<Integer> builder =
        switch (kind) {
          case "directed" -> GroupsBuilder.directed();
          case "undirected" -> GroupsBuilder.undirected();
          default -> GroupsBuilder.bipartite(Set.of(0), others);
        };
    for (int v = 1; v < 50; v++) {
      builder.addBiclique(Map.of(0, v), Map.of(v, 100, v + 1, 200));
    }
    Graph<Integer, ImpliedEdge<Integer>> graph = builder.addEdge(0, 7, 3).build().original();

    for (int v = 1; v < 50; v++) {
      assertThat(graph.getEdgeWeight(graph.getEdge(0, v))).isEqualTo(v == 7 ? 3 : 100 + v);
      assertThat(graph.containsEdge(new ImpliedEdge<>(v, 0))).isEqualTo(!kind.equals("directed"));
    }
    assertThat(graph.outDegreeOf(0)).isEqualTo(50);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graph.getEdgeWeight(new ImpliedEdge<>(0, 55)));
    GraphFacts.assertActsLikeItsCopy(graph);
  }

  @Test
  void groupsThatAreGivenInAnotherOrderImplyAnEqualGraph() {
    var forward = GroupsBuilder.<Integer>undirected().addClique(List.of(1, 2, 3, 4)).addEdge(4, 5);
    var backward = GroupsBuilder.<Integer>undirected().addEdge(5, 4).addClique(List.of(4, 3, 2, 1));

    assertThat(forward.build().original())
        .isEqualTo(backward.build().original())
        .hasSameHashCodeAs(backward.build().original());
  }

  @Test
  void aBipartiteBuilderHoldsItsSides() {
    GroupsBuilder<String> builder = GroupsBuilder.bipartite(Set.of("key"), Set.of("lock"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge("lock", "key"))
        .withMessage("lock is not on the left side");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addBiclique(Set.of("key"), Set.of("door")))
        .withMessage("door is not on the right side");
    assertThatIllegalStateException().isThrownBy(() -> builder.addClique(Set.of("key", "lock")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GroupsBuilder.bipartite(Set.of("key"), Set.of("key")))
        .withMessage("vertex key is on both sides");
  }
}
