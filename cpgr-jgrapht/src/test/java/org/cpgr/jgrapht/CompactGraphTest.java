package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.jgrapht.compact.DefaultCompactGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.graph.builder.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompactGraphTest {
  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static CompactGraph<Integer> withClique(CompactGraph<Integer> graph, int size) {
    Graphs.addAllVertices(graph, range(0, size));
    graph.addClique(range(0, size));
    return graph;
  }

  @Test
  void badArgumentsAreTreatedAsJGraphTTreatsThem() {
    CompactGraph<Integer> graph = withClique(CompactGraph.undirected(), 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graph.addEdge(0, 7))
        .withMessageEndingWith("7");
    assertThatIllegalArgumentException().isThrownBy(() -> graph.edgesOf(7));
    assertThatIllegalArgumentException().isThrownBy(() -> graph.degreeOf(7));
    assertThatIllegalArgumentException().isThrownBy(() -> graph.addClique(List.of(0, 7)));
    assertThatNullPointerException().isThrownBy(() -> graph.addVertex(null));
    assertThatNullPointerException().isThrownBy(() -> graph.addEdge(0, null));
    assertThatNullPointerException().isThrownBy(() -> graph.addEdge(0, 1, null));
    assertThatNullPointerException().isThrownBy(() -> graph.outgoingEdgesOf(null));
    assertThat(graph.getAllEdges(0, 7)).isNull();
    assertThat(graph.getEdge(null, 0)).isNull();
    assertThat(graph.removeEdge(0, 7)).isNull();
    assertThat(graph.removeEdge(null)).isFalse();
    assertThat(graph.removeVertex(null)).isFalse();
    assertThat(graph.containsEdge(null)).isFalse();
    assertThat(graph.addEdge(1, 0)).isNull();
    assertThat(graph).hasToString("([0, 1, 2], [(0 : 1)={0,1}, (0 : 2)={0,2}, (1 : 2)={1,2}])");
  }

  @Test
  void jgraphtsHelpersAddWeightedEdges() {
    CompactGraph<String> graph = CompactGraph.undirectedWeighted();
    new GraphBuilder<>(graph).addVertex("c").addEdge("a", "b", 2.5);
    ImpliedEdge<String> early = graph.getEdgeSupplier().get();
    ImpliedEdge<String> added = Graphs.addEdge(graph, "a", "c", 4);

    assertThat(added).isEqualTo(new ImpliedEdge<>("c", "a")).hasToString("(c : a)");
    assertThat(Set.copyOf(graph.edgeSet())).hasSize(2).contains(added);
    assertThat(added).hasSameHashCodeAs(graph.getEdge("a", "c"));
    assertThat(Graphs.addEdge(graph, "b", "a", 9)).isNull();
    assertThat(graph.edgeSet()).map(graph::getEdgeWeight).containsExactly(4.0, 2.5);
    assertThat(graph.containsEdge(early)).isFalse();
    assertThatThrownBy(() -> graph.getEdgeSource(early)).hasMessageContaining("edge supplier");
    assertThat(graph.addEdge("b", "c", early)).isTrue();
    assertThat(early).isEqualTo(graph.getEdge("b", "c"));
    assertThatIllegalArgumentException().isThrownBy(() -> graph.addEdge("b", "b", early));
  }

  @Test
  void aGraphThatWasBuiltWithItsSupplierCanBeAddedAndStaysIntact() {
    CompactGraph<Integer> graph = CompactGraph.undirected();
    Graph<Integer, ImpliedEdge<Integer>> other =
        new SimpleGraph<>(null, graph.getEdgeSupplier(), false);
    range(0, 5).forEach(v -> Graphs.addEdgeWithVertices(other, v + 1, v));
    Graphs.addGraph(graph, other);
    assertThat(graph.edgeSet())
        .containsExactlyElementsOf(other.edgeSet())
        .allMatch(other::containsEdge);
    assertThat(Cpgr.restructure(graph).toOriginal(pathInHubGraph(graph, 0, 1)).getEdgeList())
        .containsExactly(other.getEdge(0, 1));
  }

  private static GraphPath<Node<Integer>, Arc<Integer>> pathInHubGraph(
      Graph<Integer, ?> graph, int from, int to) {
    return DijkstraShortestPath.findPathBetween(
        Cpgr.restructure(graph).asGraph(), Node.of(from), Node.of(to));
  }

  /** They are more than the graph remembers, so the weights must come from the objects. */
  @Test
  void anyNumberOfEdgesCanBePutBack() {
    CompactGraph<Integer> graph = CompactGraph.directedWeighted();
    List<ImpliedEdge<Integer>> edges =
        range(1, 20_000).stream().map(v -> Graphs.addEdgeWithVertices(graph, 0, v, v)).toList();
    graph.removeAllEdges(edges.subList(0, 10_000));
    graph.removeVertex(0);
    assertThatIllegalArgumentException().isThrownBy(() -> graph.getEdgeWeight(edges.get(0)));
    graph.addVertex(0);
    edges.forEach(edge -> graph.addEdge(edge.source(), edge.target(), edge));
    assertThat(graph.edgeSet())
        .hasSize(19_999)
        .allMatch(edge -> graph.getEdgeWeight(edge) == edge.target());
  }

  @Test
  void theCallersEdgeAndTheEdgeOfAPathArePutBackWithTheirWeights() {
    CompactGraph<Integer> graph = CompactGraph.undirectedWeighted();
    ImpliedEdge<Integer> made = new ImpliedEdge<>(1, 0);
    new GraphBuilder<>(graph).addVertex(0).addEdge(1, 0, made, 7);
    graph.removeEdge(made);
    graph.addEdge(1, 0, made);
    assertThat(graph.getEdgeWeight(made)).isEqualTo(7);

    ImpliedEdge<Integer> onPath =
        Cpgr.restructure(graph).toOriginal(pathInHubGraph(graph, 0, 1)).getEdgeList().get(0);
    graph.removeEdge(0, 1);
    graph.addEdge(0, 1, new ImpliedEdge<>(0, 1));
    assertThat(graph.getEdgeWeight(onPath)).isEqualTo(1);
    graph.removeEdge(0, 1);
    graph.addEdge(0, 1, onPath);
    assertThat(graph.getEdgeWeight(made)).isEqualTo(7);
  }

  @Test
  void anEdgeBringsAWeightThatItMissedToAnotherGraph() {
    CompactGraph<String> graph = CompactGraph.undirectedWeighted();
    List<ImpliedEdge<String>> edges =
        Stream.of("b", "c", "d", "e").map(v -> Graphs.addEdgeWithVertices(graph, "a", v)).toList();
    graph.setEdgeWeight("a", "b", 2);
    graph.addClique(Map.of("a", 0, "c", -3));
    graph.setEdgeWeight("a", "d", 4);
    graph.removeVertex("d");
    graph.setEdgeWeight("a", "e", 5);
    graph.removeEdge("a", "e");
    Graphs.addEdge(graph, "a", "e", 6);

    CompactGraph<String> other = CompactGraph.undirectedWeighted();
    edges.forEach(edge -> Graphs.addEdgeWithVertices(other, graph, edge));

    assertThat(edges.stream().map(other::getEdgeWeight)).containsExactly(2.0, -3.0, 4.0, 5.0);
    assertThat(graph.getEdgeWeight(edges.get(3))).isEqualTo(6);
  }

  @Test
  void anEdgeDoesNotKeepItsGraphInMemory() {
    CompactGraph<String> graph = CompactGraph.directedWeighted();
    ImpliedEdge<String> edge = Graphs.addEdgeWithVertices(graph, "a", "b", 7);
    Reference<Object> dropped = new WeakReference<>(graph);
    graph = CompactGraph.directedWeighted();
    System.gc();

    assertThat(dropped.get()).isNull();
    Graphs.addAllVertices(graph, List.of("a", "b"));
    graph.addEdge("a", "b", edge);
    assertThat(graph.getEdgeWeight(edge)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"a, b", "b, a"})
  void aDirectedGraphNeverEqualsAnUndirectedOne(String source, String target) {
    Graph<String, ?> directed =
        GroupsBuilder.<String>directed().addVertex("a").addEdge(source, target).build().original();
    Graph<String, ?> undirected =
        GroupsBuilder.<String>undirected()
            .addVertex("a")
            .addEdge(source, target)
            .build()
            .original();

    assertThat(CompactGraph.copyOf(directed)).isNotEqualTo(CompactGraph.copyOf(undirected));
    assertThat(CompactGraph.copyOf(undirected)).isNotEqualTo(CompactGraph.copyOf(directed));
    assertThat(directed).isNotEqualTo(undirected);
    assertThat(undirected).isNotEqualTo(directed);
  }

  @Test
  void aStreamOfMoreEdgesThanAnIntCountsClaimsNoSize() {
    CompactGraph<Integer> graph = CompactGraph.undirected();
    IntStream.range(0, 70_000).forEach(graph::addVertex);
    graph.addClique(List.copyOf(graph.vertexSet()));

    assertThat(graph.edgeSet().spliterator().getExactSizeIfKnown()).isEqualTo(-1);
    assertThat(graph.edgeSet().stream().findFirst()).contains(new ImpliedEdge<>(0, 1));
  }

  @Test
  void whatItCannotHoldIsRefusedByName() {
    CompactGraph<Integer> graph = withClique(CompactGraph.undirected(), 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graph.addEdge(0, 0, new ImpliedEdge<>(1, 2)))
        .withMessageContaining("makes its own edges");
    assertThatThrownBy(() -> graph.setEdgeWeight(0, 1, 2))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("undirectedWeighted()");
    assertThatThrownBy(graph::addVertex).hasMessageContaining("setVertexSupplier");

    Graph<String, DefaultEdge> multi = new Pseudograph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(multi, "a", "b");
    multi.addEdge("b", "a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CompactGraph.copyOf(multi))
        .withMessageContaining("parallel edges, but there are some from a to b");

    CompactGraph<Integer> weighted = withClique(CompactGraph.directedWeighted(), 3);
    assertThatIllegalArgumentException().isThrownBy(() -> weighted.setEdgeWeight(0, 1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> weighted.addClique(Map.of(0, 1 / 0.0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> weighted.setEdgeWeight(new ImpliedEdge<>(0, 0), 2));
    Graph<Integer, DefaultWeightedEdge> cut = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(cut, 0, 1, Double.POSITIVE_INFINITY);
    assertThatIllegalArgumentException().isThrownBy(() -> CompactGraph.copyOf(cut));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void parallelArcsAreFoundBehindHubs(boolean weighted) {
    SparseGraphBuilder builder = SparseGraphBuilder.directed(400);
    for (int u = 0; u < 20; u++) {
      for (int v = 20; v < 400; v++) {
        builder.addEdge(u, v);
        if (weighted && v < 60) {
          builder.addEdge(u, v, 2);
        }
      }
    }
    HubGraph parallel = (weighted ? builder : builder.addEdge(3, 77)).build();
    HubGraph held = Restructuring.of(parallel, CpgrOptions.defaults().withAim(Aim.SIZE)).graph();
    assertThat(held.hubCount()).isPositive();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DefaultCompactGraph.of(held, range(0, 400)))
        .withMessageContaining("parallel");
  }

  @Test
  void anUndirectedEdgeStartsAtItsEarlierEndWhicheverWayItIsNamed() {
    CompactGraph<String> graph = CompactGraph.undirectedWeighted();
    Graphs.addAllVertices(graph, List.of("z", "a"));
    ImpliedEdge<String> turned = new ImpliedEdge<>("a", "z");
    assertThat(graph.addEdge("a", "z", turned)).isTrue();
    graph.setEdgeWeight(turned, 3);
    assertThat(graph.edgeSet()).containsExactly(new ImpliedEdge<>("z", "a"));
    assertThat(graph.getEdgeWeight(graph.getEdge("a", "z"))).isEqualTo(3);
    assertThat(graph.removeEdge(turned)).isTrue();
    assertThat(graph.edgeSet()).isEmpty();
  }

  @Test
  void theSetsAreViewsThatCannotBeChanged() {
    CompactGraph<Integer> graph = withClique(CompactGraph.undirectedWeighted(), 40);
    Set<Integer> vertices = graph.vertexSet();
    Set<ImpliedEdge<Integer>> edges = graph.edgeSet();
    Set<ImpliedEdge<Integer>> atLast = graph.edgesOf(39);
    graph.removeAllVertices(range(0, 30));
    assertThat(List.of(vertices.size(), edges.size(), atLast.size())).containsExactly(10, 45, 9);
    assertThat(atLast.contains(new ImpliedEdge<>(30, 39))).isTrue();
    assertThat(atLast.contains(new ImpliedEdge<>(30, 38))).isFalse();
    for (Set<?> set : List.of(vertices, edges, atLast)) {
      assertThatThrownBy(set::clear).isInstanceOf(UnsupportedOperationException.class);
    }
    edges.forEach(edge -> graph.setEdgeWeight(edge, edge.source()));
    assertThat(edges).hasSize(45).allMatch(edge -> graph.getEdgeWeight(edge) == edge.source());
    assertThatThrownBy(() -> edges.forEach(graph::removeEdge))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> vertices.forEach(graph::removeVertex))
        .isInstanceOf(ConcurrentModificationException.class);
    graph.removeAllEdges(edges);
    assertThat(atLast).isEmpty();
  }

  @Test
  void aCopyIsEqualAndIndependent() {
    CompactGraph<Integer> graph = withClique(CompactGraph.directedWeighted(), 30);
    CompactGraph<Integer> copy = CompactGraph.copyOf(graph);
    assertThat(copy).isEqualTo(graph).hasSameHashCodeAs(graph);
    copy.setEdgeWeight(1, 2, 5);
    assertThat(copy).isNotEqualTo(graph);
    assertThat(graph.getEdgeWeight(graph.getEdge(1, 2))).isEqualTo(1);
  }

  @Test
  void hugeGroupsAreNeverExpanded() {
    CompactGraph<Integer> graph = withClique(CompactGraph.undirected(), 100_000);
    assertThat(graph.iterables().edgeCount()).isEqualTo(4_999_950_000L);
    for (int v = 0; v < 1000; v++) {
      graph.removeEdge(v, 7 * v + 1);
    }
    graph.removeVertex(99_999);
    assertThat(graph.iterables().edgeCount()).isEqualTo(4_999_950_000L - 1000 - 99_999);
    graph.addClique(range(50_000, 99_999));
    graph.compact();
    assertThat(graph.containsEdge(10, 71)).isFalse();
    assertThat(graph.degreeOf(60_000)).isEqualTo(99_998);
    assertThat(Cpgr.restructure(graph).hubGraph().storedArcCount()).isLessThan(400_000);

    Graph<Integer, ?> groups =
        GroupsBuilder.<Integer>directed().addClique(range(0, 100_000)).build().original();
    assertThat(CompactGraph.copyOf(groups).inDegreeOf(5)).isEqualTo(99_999);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sidesAreGivenToItsHubGraph(boolean withLoop) {
    CompactGraph<Integer> graph = CompactGraph.undirectedWeighted();
    Graphs.addAllVertices(graph, range(0, 100_000));
    Set<Integer> left = Set.copyOf(range(50_000, 100_000));
    Set<Integer> right = Set.copyOf(range(0, 50_000));
    graph.addBiclique(left, right);
    graph.setEdgeWeight(0, 50_000, 4);
    if (withLoop) {
      graph.addEdge(3, 3);
    }
    RestructuredGraph<Integer, ImpliedEdge<Integer>> held = Cpgr.restructure(graph, left, right);
    assertThat(held.vertices().get(0)).isEqualTo(50_000);
    assertThat(held.hubGraph().edgeCount()).isEqualTo(graph.iterables().edgeCount());
    assertThat(held.hubGraph().neighborWeights(0)).hasSize(50_000).startsWith(4, 1);
    graph.addEdge(3, 4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cpgr.restructure(graph, left, right))
        .withMessageContaining("3 and 4, but both are on the right");
  }

  @Test
  void aSnapshotStaysAndKnowsThatItIsOld() {
    CompactGraph<Integer> graph = withClique(CompactGraph.undirectedWeighted(), 30);
    RestructuredGraph<Integer, ImpliedEdge<Integer>> before = Cpgr.restructure(graph);
    List<Runnable> changes =
        List.of(
            () -> graph.removeEdge(0, 1),
            () -> graph.addEdge(0, 0),
            () -> graph.setEdgeWeight(2, 3, 9),
            () -> graph.addVertex(30),
            () -> graph.addClique(List.of(0, 30)),
            () -> graph.removeVertex(5));
    for (Runnable change : changes) {
      GraphInput<Integer, ?> input = GraphInput.of(graph);
      input.snapshot();
      graph.addEdge(7, 8);
      assertThat(input.hasChanged()).isFalse();
      change.run();
      assertThat(input.hasChanged()).isTrue();
    }
    assertThat(before.vertices()).isEqualTo(range(0, 30));
    assertThat(before.expand().edgeSet()).hasSize(435);
  }

  @Test
  void anInterruptedChangeHasNotHappened() {
    GraphPair pair = new GraphPair(false, false);
    int refused = 0;
    for (int u = 0; u < 300; u++) {
      pair.addVertex(u);
      for (int v = 0; v < u; v++) {
        Thread.currentThread().interrupt();
        try {
          pair.compact.addEdge(u, v);
          pair.plain.addEdge(u, v);
        } catch (CancellationException e) {
          refused++;
        } finally {
          assertThat(Thread.interrupted()).isTrue();
        }
      }
    }
    Thread.currentThread().interrupt();
    assertThatThrownBy(pair.compact::compact).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(refused).isPositive();
    pair.verifyHubGraph();
  }

  /** The reverse, the degrees among overlaps and the snapshot are all made by the first reader. */
  @Test
  void severalThreadsMayReadAtOnce() {
    GraphPair pair = new GraphPair(true, false);
    for (int round = 0; round < 20; round++) {
      pair.addGroup(range(5 * round, 5 * round + 60), range(round, 200), v -> 0);
      pair.removeEdge(5 * round, 100);
      List.copyOf(pair.plain.vertexSet()).parallelStream()
          .forEach(
              v -> {
                assertThat(pair.compact.degreeOf(v)).isEqualTo(pair.plain.degreeOf(v));
                assertThat(pair.compact.edgeSet().size()).isEqualTo(pair.plain.edgeSet().size());
                assertThat(pair.hubGraph().arcCount()).isEqualTo(pair.plain.edgeSet().size());
              });
    }
  }

  @Test
  void costsWhoseSumIsInfiniteAreRefused() {
    Map<String, Double> costs = Map.of("a", Double.MAX_VALUE, "b", Double.MAX_VALUE);
    CompactGraph<String> graph = CompactGraph.undirectedWeighted();
    Graphs.addAllVertices(graph, costs.keySet());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> graph.addClique(costs))
        .withMessageContaining("too large");
    assertThat(graph.edgeSet()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GroupsBuilder.<String>undirected().addClique(costs))
        .withMessageContaining("too large");
  }
}
