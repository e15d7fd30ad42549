package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.benchmarks.harness.Answers;
import org.cpgr.benchmarks.harness.Contest;
import org.cpgr.benchmarks.harness.Entry;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.harness.Routes;
import org.cpgr.benchmarks.harness.WeightedInputs;
import org.cpgr.benchmarks.peers.JGraphTWeightedPeer;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Distances, betweenness and routes by weight, beside the peers. */
final class WeightedContests {
  private static final List<String> GRAPHS =
      List.of("us-airports", "rome99", "hep-th", "advogato", "wikipedia-words", "bremen-time");

  /** The peers that use one thread would take up to ten minutes over all sources. */
  private static final int SOURCES = 100;

  /** So many that graph-tool takes all sources of every graph but the largest. */
  private static final int GRAPH_TOOL_SOURCES = 4000;

  private WeightedContests() {}

  static Contest distances() {
    return new Contest(
        "Weighted distances from all sources",
        List.of(
            Peer.java("JGraphT", JGraphTWeightedPeer::distances).sampling(SOURCES),
            Peer.python("igraph", "weighted.igraph_distances").sampling(SOURCES),
            Peer.python("scipy", "weighted.scipy_distances").sampling(SOURCES),
            Peer.python("graph-tool", "weighted.graph_tool_distances")
                .sampling(GRAPH_TOOL_SOURCES)),
        GRAPHS,
        List.of(),
        WeightedContests::enterDistances);
  }

  /** The last graph has cycles of weight 0, so its paths cannot be counted. */
  static Contest betweenness() {
    return new Contest(
        "Weighted betweenness",
        List.of(
            Peer.java("JGraphT", JGraphTWeightedPeer::betweenness).sampling(SOURCES),
            Peer.python("igraph", "weighted.igraph_betweenness")
                .faultOn("hep-th", "other ties")
                .faultOn("advogato", "other ties"),
            Peer.python("graph-tool", "weighted.graph_tool_betweenness")),
        GRAPHS.subList(0, GRAPHS.size() - 1),
        List.of(),
        WeightedContests::enterBetweenness);
  }

  static Contest routes() {
    return new Contest(
        "Routes on bremen-time",
        List.of(
            Peer.java("JGraphT", JGraphTWeightedPeer::routes).sampling(SOURCES).heap("8g"),
            Peer.java("its hierarchy", JGraphTWeightedPeer::routesByHierarchy)
                .only(input -> input.contains(":")),
            Peer.heavy("GraphHopper", "org.cpgr.benchmarks.peers.GraphHopperPeer")
                .only(Routes.PAIRS::equals)),
        List.of(),
        List.of(Routes.PAIRS, Routes.TABLE, Routes.NEAR, Routes.FAR),
        WeightedContests::enterRoutes);
  }

  private static Entry enter(Task task, HubGraph graph) {
    return new Entry(() -> WeightedInputs.toEdgeFile(graph))
        .job(Entry.ON_G, () -> task.kernel(graph, OPTIONS))
        .fact("auto picks", task.choice(graph, OPTIONS))
        .job(Entry.TOTAL, () -> task.total(graph, OPTIONS));
  }

  private static Entry enterDistances(String input) {
    HubGraph graph = WeightedInputs.load(input);
    var copy = WeightedInputs.toJGraphT(graph);
    int[] all = IntStream.range(0, graph.vertexCount()).toArray();
    WeightedDistanceSummary summary = WeightedDistances.of(graph, OPTIONS).summary();
    return enter(Task.WEIGHTED_DISTANCES, graph)
        .job(
            Entry.DROP_IN,
            () ->
                sumBehind(
                    new CpgrClosenessCentrality<>(copy)
                        .withinReach()
                        .withOptions(OPTIONS)
                        .getScores(),
                    summary))
        .job(
            "pair by pair",
            () ->
                JGraphTWeightedPeer.sumOfDistances(
                    new CpgrJohnsonShortestPaths<>(copy).withOptions(OPTIONS),
                    all,
                    copy.vertexSet()))
        .sampleAnswer(
            all.length, sources -> Arrays.stream(sources).mapToDouble(summary::distanceSum).sum());
  }

  /** Undoes the scaling of closeness, for which it needs how many vertices each one reaches. */
  private static double sumBehind(Map<Integer, Double> closeness, WeightedDistanceSummary reach) {
    return IntStream.range(0, closeness.size())
        .filter(v -> reach.distanceSum(v) > 0)
        .mapToDouble(
            v ->
                Math.pow(reach.reachableCount(v), 2)
                    / (closeness.size() - 1)
                    / closeness.getOrDefault(v, Double.NaN))
        .sum();
  }

  private static Entry enterBetweenness(String input) {
    HubGraph graph = WeightedInputs.load(input);
    var copy = WeightedInputs.toJGraphT(graph);
    return enter(Task.BETWEENNESS, graph)
        .job(
            Entry.DROP_IN,
            () ->
                Answers.fingerprint(
                    new CpgrBetweennessCentrality<>(copy).withOptions(OPTIONS).getScores()))
        .sampleAnswer(
            graph.vertexCount(),
            sources ->
                Arrays.stream(sources).mapToDouble(source -> innerVertices(copy, source)).sum());
  }

  /** What a source gives to all scores: for each target, the mean count of vertices on the way. */
  private static double innerVertices(Graph<Integer, DefaultWeightedEdge> graph, int source) {
    var tree = new DijkstraShortestPath<>(graph).getPaths(source);
    List<Integer> reached =
        graph.vertexSet().stream()
            .filter(v -> Double.isFinite(tree.getWeight(v)))
            .sorted(Comparator.comparingDouble(tree::getWeight))
            .toList();
    double[] paths = new double[graph.vertexSet().size()];
    double[] edgesOnPaths = new double[paths.length];
    paths[source] = 1;
    for (int v : reached) {
      for (DefaultWeightedEdge edge : graph.outgoingEdgesOf(v)) {
        int w = Graphs.getOppositeVertex(graph, edge, v);
        if (tree.getWeight(v) + graph.getEdgeWeight(edge) == tree.getWeight(w)) {
          paths[w] += paths[v];
          edgesOnPaths[w] += edgesOnPaths[v] + paths[v];
        }
      }
    }
    return reached.stream().skip(1).mapToDouble(v -> edgesOnPaths[v] / paths[v] - 1).sum();
  }

  private static Entry enterRoutes(String input) {
    Routes routes = new Routes(input);
    var copy = WeightedInputs.toJGraphT(routes.graph);
    var compact = CompactGraph.copyOf(copy);
    int[] all = routes.places();
    return new Entry(() -> WeightedInputs.toEdgeFile(routes.graph))
        .job(Entry.TOTAL, () -> routes.sum(all, WeightedDistances.of(routes.graph, OPTIONS)))
        .job(
            Entry.DROP_IN,
            () -> routes.sum(all, new CpgrDijkstraShortestPath<>(copy).withOptions(OPTIONS)))
        // The time of restructuring counts here, whereas the compact graph is held in that form.
        .job(
            "restructured",
            () -> routes.sum(all, new CpgrDijkstraShortestPath<>(Cpgr.restructure(copy, OPTIONS))))
        .job(
            "compact",
            () -> routes.sum(all, new CpgrDijkstraShortestPath<>(compact).withOptions(OPTIONS)))
        .sampleAnswer(
            routes.isTable ? 1 : all.length,
            places ->
                routes.sum(
                    routes.isTable ? all : places, WeightedDistances.of(routes.graph, OPTIONS)));
  }
}
