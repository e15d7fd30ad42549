package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.generate.CompleteBipartiteGraphGenerator;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.dot.DOTExporter;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class CpgrTest {
  private static final CpgrOptions SMALLEST = CpgrOptions.defaults().withAim(Aim.SIZE);
  private static final Set<String> LEFT = Set.of("a", "b", "c", "d");
  private static final Set<String> RIGHT = Set.of("w", "x", "y", "z");

  @Test
  void onlyJgraphtsOwnStoringClassesAreReadFromSeveralThreads() {
    Graph<String, DefaultEdge> own = new Pseudograph<>(DefaultEdge.class);
    Graph<String, DefaultEdge> subclass = new Pseudograph<>(DefaultEdge.class) {};

    assertThat(EdgeTable.allowsConcurrentReads(own)).isTrue();
    assertThat(EdgeTable.allowsConcurrentReads(subclass)).isFalse();
    assertThat(EdgeTable.allowsConcurrentReads(new AsSubgraph<>(own))).isFalse();
  }

  /** A dense core with loops and parallel edges, behind one of JGraphT's views. */
  private static Graph<Integer, DefaultEdge> randomView(Random random) {
    Graph<Integer, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    int n = 1 + random.nextInt(20);
    int step = random.nextBoolean() ? 1 : -1000;
    IntStream.range(0, n).forEach(v -> graph.addVertex(step * v));
    boolean bothWays = random.nextBoolean();
    for (int u = n / 3; u < n; u++) {
      for (int v = bothWays ? n / 3 : u + 1; v < n; v++) {
        graph.addEdge(step * u, step * v);
      }
    }
    random.ints(n, 0, n).forEach(u -> graph.addEdge(step * u, step * random.nextInt(n)));
    return switch (random.nextInt(5)) {
      case 0 -> new AsUndirectedGraph<>(graph);
      case 1 -> new EdgeReversedGraph<>(graph);
      case 2 -> new MaskSubgraph<>(graph, v -> v % 7 == 3, edge -> false);
      case 3 -> new AsSubgraph<>(graph);
      default -> graph;
    };
  }

  @Property(seed = "1", tries = 150)
  void anyGraphComesBackAndItsHubGraphKeepsTheDistances(
      @ForAll long seed, @ForAll RestructuringMethod method) {
    Graph<Integer, DefaultEdge> graph = randomView(new Random(seed));
    RestructuredGraph<Integer, DefaultEdge> restructured =
        Cpgr.restructure(graph, SMALLEST.withMethod(method));

    assertThat(restructured.original()).isSameAs(graph);
    assertThat(restructured.vertices()).containsExactlyElementsOf(graph.vertexSet());
    assertThat(GraphFacts.arcsOf(restructured.expand())).isEqualTo(GraphFacts.arcsOf(graph));
    assertThat(restructured.asGraph().edgeSet())
        .hasSize((int) restructured.hubGraph().storedArcCount());
    GraphFacts.assertActsLikeItsCopy(restructured.asGraph());
    for (Integer source : graph.vertexSet()) {
      var inHubGraph = new DijkstraShortestPath<>(restructured.asGraph()).getPaths(Node.of(source));
      var inGraph = new BFSShortestPath<>(graph).getPaths(source);
      for (Integer target : graph.vertexSet()) {
        assertThat(inHubGraph.getWeight(Node.of(target))).isEqualTo(inGraph.getWeight(target));
        if (inGraph.getPath(target) != null) {
          GraphPath<Integer, DefaultEdge> path =
              restructured.toOriginal(inHubGraph.getPath(Node.of(target)));
          ((GraphWalk<Integer, DefaultEdge>) path).verify();
          assertThat(path.getLength()).isEqualTo((int) inGraph.getWeight(target));
          assertThat(path.getEndVertex()).isEqualTo(target);
        }
      }
    }
    Statistics.collect(restructured.hubGraph().hubCount() > 0);
    Statistics.coverage(coverage -> coverage.check(true).percentage(p -> p > 20));
  }

  @Test
  void noAnswerFollowsALaterChange() {
    for (boolean withSides : new boolean[] {false, true}) {
      assertStaysAsItWas(new SimpleWeightedGraph<>(DefaultWeightedEdge.class), withSides);
      assertStaysAsItWas(CompactGraph.undirectedWeighted(), withSides);
    }
  }

  /**
   * Much is computed at the first call, so one of two equal objects is asked only after the change.
   */
  private static <E> void assertStaysAsItWas(Graph<String, E> graph, boolean withSides) {
    LEFT.forEach(
        u -> RIGHT.forEach(v -> Graphs.addEdgeWithVertices(graph, u, v, u.charAt(0) % 2 + 2)));
    Set<String> left = new HashSet<>(LEFT);
    Supplier<RestructuredGraph<String, E>> restructuring =
        () ->
            withSides
                ? Cpgr.restructure(graph, left, RIGHT, SMALLEST)
                : Cpgr.restructure(graph, SMALLEST);
    List<Object> before = answersOf(restructuring.get());
    RestructuredGraph<String, E> unasked = restructuring.get();
    graph.setEdgeWeight("a", "x", 9);
    graph.removeVertex("a");
    Graphs.addEdgeWithVertices(graph, "b", "new");
    left.clear();

    assertThat(answersOf(unasked)).isEqualTo(before);
  }

  private static <E> List<Object> answersOf(RestructuredGraph<String, E> unweighted) {
    RestructuredGraph<String, E> graph = unweighted.weighted();
    GraphPath<String, E> path =
        graph.toOriginal(
            DijkstraShortestPath.findPathBetween(graph.asGraph(), Node.of("a"), Node.of("x")));
    Graph<String, DefaultEdge> expanded = graph.expand();
    return List.of(
        List.copyOf(unweighted.vertices()),
        unweighted.numberOf("a"),
        GraphFacts.arcsOf(unweighted.expand()),
        GraphFacts.arcsOf(graph.asGraph()),
        expanded.edgeSet().stream().map(expanded::getEdgeWeight).toList(),
        path.getVertexList(),
        path.getEdgeList(),
        path.getWeight());
  }

  private static Graph<String, DefaultEdge> completeBipartite() {
    Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    Graphs.addAllVertices(graph, List.of("w", "a", "x", "b", "y", "c", "z", "d"));
    new CompleteBipartiteGraphGenerator<String, DefaultEdge>(LEFT, RIGHT).generateGraph(graph);
    return graph;
  }

  @Test
  void aBicliqueBecomesOneHubThatExportersSee() {
    var restructured = Cpgr.restructure(completeBipartite(), LEFT, RIGHT, SMALLEST);

    assertThat(restructured.hubGraph().kind()).isEqualTo(GraphKind.BIPARTITE);
    assertThat(restructured.vertices()).containsExactly("a", "b", "c", "d", "w", "x", "y", "z");
    assertThat(restructured.numberOf("x")).isEqualTo(5);
    assertThat(restructured.method()).isNotIn(RestructuringMethod.AUTO, RestructuringMethod.NONE);
    assertThat(restructured.reason()).isNotBlank();
    StringWriter dot = new StringWriter();
    new DOTExporter<Node<String>, Arc<String>>(node -> '"' + node.toString() + '"')
        .exportGraph(restructured.asGraph(), dot);
    assertThat(dot.toString().lines().filter(line -> line.contains("->")))
        .hasSize(8)
        .contains("  \"a\" -> \"hub 0\";", "  \"hub 0\" -> \"z\";");
  }

  @Test
  void aWalkThatIsNotInTheHubGraphIsRefused() {
    var restructured = Cpgr.restructure(completeBipartite(), LEFT, RIGHT, SMALLEST);
    var toHub =
        new GraphWalk<>(restructured.asGraph(), List.of(Node.of("a"), new Node.Hub<String>(0)), 0);
    var jump = new GraphWalk<>(restructured.asGraph(), List.of(Node.of("a"), Node.of("b")), 1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> restructured.toOriginal(toHub))
        .withMessageContaining("not at hubs");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> restructured.toOriginal(jump))
        .withMessage("G* has no arc from a to b");
  }

  @Test
  void aHelperLoopIsNoEdge() {
    var restructured = GroupsBuilder.<String>undirected().addClique(LEFT).build();
    Node<String> hub = new Node.Hub<>(0);
    List<Node<String>> nodes = List.of(Node.of("a"), hub, Node.of("a"), hub, Node.of("b"));

    assertThat(
            restructured
                .toOriginal(new GraphWalk<>(restructured.asGraph(), nodes, 2))
                .getVertexList())
        .containsExactly("a", "b");
  }

  @Test
  void aBipartiteGraphKeepsItsLoopsAndItsVerticesWithoutASide() {
    Graph<String, DefaultEdge> graph = completeBipartite();
    graph.addEdge("a", "a");
    graph.addVertex("stray");

    Graph<String, DefaultEdge> back = Cpgr.restructure(graph, LEFT, RIGHT, SMALLEST).expand();

    assertThat(back.vertexSet()).containsExactlyElementsOf(graph.vertexSet());
    assertThat(GraphFacts.arcsOf(back)).isEqualTo(GraphFacts.arcsOf(graph));
  }

  @Test
  void badSidesAreRefusedByName() {
    Graph<String, DefaultEdge> graph = completeBipartite();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cpgr.restructure(graph, LEFT, Set.of("c", "w", "x", "y", "z")))
        .withMessage("vertex c is on both sides");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cpgr.restructure(graph, LEFT, Set.of("ghost", "w", "x", "y", "z")))
        .withMessageContaining("ghost");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cpgr.restructure(graph, LEFT, Set.of("w", "x", "y")))
        .withMessageEndingWith("z is on neither side");
    graph.addEdge("x", "y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cpgr.restructure(graph, LEFT, RIGHT))
        .withMessage("an edge joins x and y, but both are on the right side");
  }
}
