package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.GraphPath;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.StoerWagnerMinimumCut;
import org.jgrapht.alg.clique.CliqueMinimalSeparatorDecomposition;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.cycle.ChinesePostman;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.alg.cycle.JohnsonSimpleCycles;
import org.jgrapht.alg.cycle.PatonCycleBase;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.alg.scoring.EdgeBetweennessCentrality;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.JohnsonShortestPaths;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.alg.spanning.BoruvkaMinimumSpanningTree;
import org.jgrapht.alg.spanning.GreedyMultiplicativeSpanner;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;
import org.jgrapht.alg.steiner.KouMarkowskyBermanAlgorithm;
import org.jgrapht.generate.ComplementGraphGenerator;
import org.jgrapht.generate.GnpRandomGraphGenerator;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultListenableGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.graph.concurrent.AsSynchronizedGraph;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** JGraphT's own algorithms, views, generators and file formats, on a graph with hubs. */
class CompactGraphAlgorithmsTest {
  private static final Set<Integer> FEW = Set.of(0, 1, 2, 3, 20, 21);

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** Overlapping cliques with holes, a tail, and a few whole weights. */
  private static GraphPair sample(boolean directed) {
    GraphPair pair = new GraphPair(directed, true);
    Random random = new Random(3);
    for (int first = 0; first < 40; first += 10) {
      pair.addEdges(range(first, first + 13), range(first, first + 13));
    }
    pair.addEdge(42, 43);
    pair.addEdge(43, 44);
    pair.compact.compact();
    for (int change = 0; change < 25; change++) {
      int u = random.nextInt(35);
      pair.removeEdge(u, u + 1 + random.nextInt(6));
      pair.setWeight(u, u + 1 + random.nextInt(6), 2 + random.nextInt(3));
    }
    assertThat(pair.hubGraph().hubCount()).isPositive();
    return pair;
  }

  private static DynamicTest same(
      String name, GraphPair on, Function<Graph<Integer, ?>, ?> question) {
    return DynamicTest.dynamicTest(
        name, () -> assertThat(question.apply(on.compact)).isEqualTo(question.apply(on.plain)));
  }

  private static double total(List<? extends GraphPath<Integer, ?>> paths) {
    return paths.stream().mapToDouble(GraphPath::getWeight).sum();
  }

  @TestFactory
  Stream<DynamicTest> onAnUndirectedGraph() {
    GraphPair on = sample(false);
    return Stream.of(
        same("Kruskal", on, g -> new KruskalMinimumSpanningTree<>(g).getSpanningTree().getWeight()),
        same("cut points", on, g -> new BiconnectivityInspector<>(g).getCutpoints()),
        same("coreness", on, g -> new Coreness<>(g).getScores()),
        same("clustering", on, g -> new ClusteringCoefficient<>(g).getScores()),
        same("triangles", on, GraphMetrics::getNumberOfTriangles),
        same("chordality", on, GraphTests::isChordal),
        same("planarity", on, GraphTests::isPlanar),
        same("least cut", on, g -> new StoerWagnerMinimumCut<>(g).minCutWeight()),
        same("cliques", on, CompactGraphAlgorithmsTest::maximalCliques),
        same("Prim", on, g -> new PrimMinimumSpanningTree<>(g).getSpanningTree().getWeight()),
        same("Boruvka", on, g -> new BoruvkaMinimumSpanningTree<>(g).getSpanningTree().getWeight()),
        same("Gomory-Hu", on, g -> new GusfieldGomoryHuCutTree<>(g).calculateMinCut(0, 30)),
        same("Dinic", on, g -> new DinicMFImpl<>(g).getMaximumFlowValue(0, 30)),
        same("cycle basis", on, g -> new PatonCycleBase<>(g).getCycleBasis().getCycles().size()),
        same("weak chordality", on, GraphTests::isWeaklyChordal),
        same("atoms", on, g -> new CliqueMinimalSeparatorDecomposition<>(g).getAtoms()),
        same("bridges", on, g -> new BiconnectivityInspector<>(g).getBridges().size()),
        same("isomorphism", on, g -> isIsomorphicTo(on.plain, g)),
        same("complement", on, CompactGraphAlgorithmsTest::complement),
        same("spanner", on, CompactGraphAlgorithmsTest::spannerStretch),
        same("edge betweenness", on, CompactGraphAlgorithmsTest::edgeBetweenness),
        same(
            "Steiner",
            on,
            g -> new KouMarkowskyBermanAlgorithm<>(g).getSteinerTree(Set.of(0, 44)).getWeight()),
        same("copy", on, CompactGraphAlgorithmsTest::weightOfACopy),
        same("postman", on, CompactGraphAlgorithmsTest::postmansTour),
        same(
            "Edmonds",
            on,
            g -> new SparseEdmondsMaximumCardinalityMatching<>(g).getMatching().getEdges().size()),
        same("blossom", on, g -> new KolmogorovWeightedMatching<>(g).getMatching().getWeight()));
  }

  private static Set<Set<Integer>> maximalCliques(Graph<Integer, ?> graph) {
    Set<Set<Integer>> cliques = new HashSet<>();
    new PivotBronKerboschCliqueFinder<>(graph).forEach(cliques::add);
    return cliques;
  }

  private static <E> boolean isIsomorphicTo(Graph<Integer, ?> plain, Graph<Integer, E> graph) {
    Graph<Integer, E> part = new AsSubgraph<>(graph, FEW);
    Graph<Integer, E> expected = GraphTypeBuilder.forGraph(graph).buildGraph();
    FEW.forEach(expected::addVertex);
    FEW.forEach(
        u ->
            FEW.stream()
                .filter(v -> plain.containsEdge(u, v))
                .forEach(v -> expected.addEdge(u, v)));
    return new VF2GraphIsomorphismInspector<>(part, expected).isomorphismExists();
  }

  private static <E> List<String> complement(Graph<Integer, E> graph) {
    Graph<Integer, E> complement = GraphTypeBuilder.forGraph(graph).buildGraph();
    new ComplementGraphGenerator<>(graph).generateGraph(complement);
    return GraphFacts.arcsOf(complement);
  }

  /** Spanners differ with the order of the edges, but each must keep its promise. */
  private static <E> boolean spannerStretch(Graph<Integer, E> graph) {
    Graph<Integer, E> spanner =
        new AsSubgraph<>(graph, null, new GreedyMultiplicativeSpanner<>(graph, 2).getSpanner());
    DijkstraShortestPath<Integer, E> paths = new DijkstraShortestPath<>(spanner);
    return graph.edgeSet().stream()
        .allMatch(
            e ->
                paths.getPathWeight(graph.getEdgeSource(e), graph.getEdgeTarget(e))
                    <= 3 * graph.getEdgeWeight(e));
  }

  private static <E> long edgeBetweenness(Graph<Integer, E> graph) {
    return Math.round(
        1e6 * new EdgeBetweennessCentrality<>(graph).getEdgeScore(graph.getEdge(43, 42)));
  }

  private static <E> double weightOfACopy(Graph<Integer, E> graph) {
    Graph<Integer, E> copy = GraphTypeBuilder.forGraph(graph).buildGraph();
    Graphs.addGraph(copy, graph);
    return graph.edgeSet().stream().mapToDouble(copy::getEdgeWeight).sum();
  }

  private static <E> double postmansTour(Graph<Integer, E> graph) {
    return new ChinesePostman<Integer, E>().getCPPSolution(graph).getWeight();
  }

  @TestFactory
  Stream<DynamicTest> onADirectedGraph() {
    GraphPair on = sample(true);
    return Stream.of(
        same("Bellman-Ford", on, g -> new BellmanFordShortestPath<>(g).getPathWeight(0, 44)),
        same("Yen", on, g -> total(new YenKShortestPath<>(g).getPaths(0, 40, 20))),
        same(
            "Suurballe",
            on,
            g -> total(new SuurballeKDisjointShortestPaths<>(g).getPaths(0, 40, 3))),
        same("flow", on, g -> new PushRelabelMFImpl<>(g).getMaximumFlowValue(0, 40)),
        same(
            "Bhandari", on, g -> total(new BhandariKDisjointShortestPaths<>(g).getPaths(0, 40, 3))),
        same("Johnson", on, g -> new JohnsonShortestPaths<>(g).getPathWeight(0, 44)),
        same(
            "Floyd-Warshall",
            on,
            g -> new FloydWarshallShortestPaths<>(g).getPath(0, 44).getWeight()),
        same(
            "bidirectional",
            on,
            g -> new BidirectionalDijkstraShortestPath<>(g).getPathWeight(0, 44)),
        same("Edmonds-Karp", on, g -> new EdmondsKarpMFImpl<>(g).getMaximumFlowValue(0, 40)),
        same("mean cycle", on, g -> new HowardMinimumMeanCycle<>(g).getCycleMean()),
        same(
            "strong components",
            on,
            g -> new GabowStrongConnectivityInspector<>(g).stronglyConnectedSets().size()),
        same("synchronized", on, g -> GraphFacts.arcsOf(new AsSynchronizedGraph<>(g))),
        same("copy", on, CompactGraphAlgorithmsTest::weightOfACopy),
        same("depths", on, CompactGraphAlgorithmsTest::depths),
        same(
            "cycles",
            on,
            g -> new JohnsonSimpleCycles<>(new AsSubgraph<>(g, FEW)).findSimpleCycles().size()),
        same("reversed", on, g -> GraphFacts.arcsOf(new EdgeReversedGraph<>(g))),
        same("undirected", on, g -> new AsUndirectedGraph<>(g).degreeOf(12)),
        same(
            "masked", on, g -> GraphFacts.arcsOf(new MaskSubgraph<>(g, FEW::contains, e -> false))),
        same("listenable", sample(true), CompactGraphAlgorithmsTest::changeThroughAView));
  }

  private static List<Integer> depths(Graph<Integer, ?> graph) {
    BreadthFirstIterator<Integer, ?> search = new BreadthFirstIterator<>(graph, 0);
    search.forEachRemaining(vertex -> {});
    return graph.vertexSet().stream().map(search::getDepth).toList();
  }

  private static List<String> changeThroughAView(Graph<Integer, ?> graph) {
    Graph<Integer, ?> view = new DefaultListenableGraph<>(graph);
    view.removeVertex(11);
    view.addEdge(44, 0);
    return GraphFacts.arcsOf(graph);
  }

  @Test
  void aGeneratorFillsIt() {
    CompactGraph<Integer> compact = CompactGraph.undirected();
    compact.setVertexSupplier(SupplierUtil.createIntegerSupplier());
    new GnpRandomGraphGenerator<Integer, ImpliedEdge<Integer>>(50, 0.3, 1).generateGraph(compact);
    Graph<Integer, DefaultEdge> plain =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new GnpRandomGraphGenerator<Integer, DefaultEdge>(50, 0.3, 1).generateGraph(plain);
    assertThat(GraphFacts.arcsOf(compact)).isNotEmpty().isEqualTo(GraphFacts.arcsOf(plain));
  }

  @Test
  void itComesBackFromJGraphTsExporterAndImporter() {
    CompactGraph<Integer> graph = sample(true).compact;
    GraphMLExporter<Integer, ImpliedEdge<Integer>> exporter = new GraphMLExporter<>(v -> "" + v);
    exporter.setExportEdgeWeights(true);
    StringWriter text = new StringWriter();
    exporter.exportGraph(graph, text);
    GraphMLImporter<Integer, ImpliedEdge<Integer>> importer = new GraphMLImporter<>();
    importer.setVertexFactory(Integer::valueOf);
    CompactGraph<Integer> back = CompactGraph.directedWeighted();
    importer.importGraph(back, new StringReader(text.toString()));
    assertThat(back).isEqualTo(graph);
  }
}
