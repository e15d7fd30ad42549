package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.benchmarks.harness.Answers;
import org.cpgr.benchmarks.harness.Contest;
import org.cpgr.benchmarks.harness.EdgeFile;
import org.cpgr.benchmarks.harness.Entry;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.peers.Graph4jPeer;
import org.cpgr.benchmarks.peers.JGraphTPeer;
import org.cpgr.benchmarks.peers.WebGraphPeer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Distances, betweenness and matching on graphs without weights, beside the peers. */
final class UnweightedContests {
  private static final List<String> SIX_GRAPHS =
      List.of("WormNet-v3", "bcsstk16", "wiki-squirrel", "ca-HepPh", "ego-Facebook", "power");

  /** JGraphT would take minutes over all sources. */
  private static final int JGRAPHT_SOURCES = 200;

  private static final String GDS = "org.cpgr.benchmarks.peers.GdsPeer";

  private UnweightedContests() {}

  static Contest distances() {
    return new Contest(
        "Distances from all sources",
        List.of(
            Peer.java("JGraphT", JGraphTPeer::distances).sampling(JGRAPHT_SOURCES),
            Peer.heavy("GDS", GDS + "$Distances"),
            Peer.java("Graph4J", Graph4jPeer::distances).heap("3g"),
            Peer.java("WebGraph", WebGraphPeer::distances),
            Peer.python("igraph", "all_sources.igraph_distances"),
            Peer.python("scipy", "all_sources.scipy_distances")),
        SIX_GRAPHS,
        List.of(),
        UnweightedContests::enterDistances);
  }

  static Contest betweenness() {
    return new Contest(
        "Betweenness",
        List.of(
            Peer.java("JGraphT", JGraphTPeer::betweenness)
                .sampling(JGRAPHT_SOURCES)
                .faultOn("bcsstk16", "count overflow"),
            Peer.heavy("GDS", GDS + "$Betweenness").faultOn("bcsstk16", "count overflow"),
            Peer.java("WebGraph", WebGraphPeer::betweenness).faultOn("bcsstk16", "count overflow"),
            Peer.python("igraph", "all_sources.igraph_betweenness")),
        SIX_GRAPHS,
        List.of("keller5", "orani678"),
        UnweightedContests::enterBetweenness);
  }

  static Contest matching() {
    return new Contest(
        "Bipartite matching",
        List.of(
            Peer.java("JGraphT", JGraphTPeer::matching),
            Peer.python("BTF", "matching.btf_size"),
            Peer.python("scipy", "matching.scipy_size"),
            Peer.python("igraph", "matching.igraph_size")),
        List.of("cari", "beacxc", "beaflw", "mushroom", "retail", "orani678", "psmigr_1"),
        List.of(
            "staircase:2048",
            "bipartite:1024:0.8",
            "path:100000",
            "stacked:100000",
            "banded:100000"),
        UnweightedContests::enterMatching);
  }

  private static Entry enterDistances(String input) {
    HubGraph graph = Inputs.load(input);
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    DoubleSupplier dropIn =
        () ->
            (double)
                new CpgrShortestPaths<>(copy)
                    .withOptions(OPTIONS)
                    .getDistanceSummary()
                    .distanceSum();
    return enter(Task.DISTANCES, graph, dropIn)
        .sampleAnswer(graph.vertexCount(), sources -> pathLengths(graph, sources, 0));
  }

  /** A path gives 1 to each vertex within it, so a source's scores add up to its lengths less 1. */
  private static Entry enterBetweenness(String input) {
    HubGraph graph = Inputs.load(input);
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    DoubleSupplier dropIn =
        () ->
            Answers.fingerprint(
                new CpgrBetweennessCentrality<>(copy).withOptions(OPTIONS).getScores());
    return enter(Task.BETWEENNESS, graph, dropIn)
        .sampleAnswer(graph.vertexCount(), sources -> pathLengths(graph, sources, -1));
  }

  /** Adds up the finite distances from the sources, each changed by {@code offset}. */
  private static double pathLengths(HubGraph graph, int[] sources, long offset) {
    DistanceSummary all = AllPairsDistances.of(graph, OPTIONS).summary();
    return (double)
        Arrays.stream(sources)
            .mapToLong(source -> all.distanceSum(source) + offset * all.reachableCount(source))
            .sum();
  }

  private static Entry enterMatching(String input) {
    HubGraph graph = Inputs.loadForMatching(input);
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    Set<Integer> left = Inputs.range(0, graph.leftCount());
    Set<Integer> right = Inputs.range(graph.leftCount(), graph.vertexCount());
    DoubleSupplier dropIn =
        () ->
            new CpgrBipartiteMatching<>(copy, left, right)
                .withOptions(OPTIONS)
                .getMatching()
                .getWeight();
    return enter(Task.MATCHING, graph, dropIn);
  }

  /** G* is the one that {@code auto} makes, or where that leaves G alone that of {@code blocks}. */
  private static Entry enter(Task task, HubGraph graph, DoubleSupplier dropIn) {
    RestructuringMethod chosen = task.choice(graph, OPTIONS);
    CpgrOptions forHubs =
        chosen == RestructuringMethod.NONE || task == Task.MATCHING
            ? OPTIONS.withMethod(RestructuringMethod.BLOCKS)
            : OPTIONS;
    HubGraph hubGraph = Restructuring.of(graph, forHubs, task.workload).graph();
    return new Entry(() -> EdgeFile.of(graph))
        .job(Entry.ON_G, () -> task.kernel(graph, OPTIONS))
        .job("on G*", () -> task.kernel(hubGraph, OPTIONS))
        .step("restructure", () -> Restructuring.of(graph, forHubs, task.workload))
        .fact("auto picks", chosen)
        .job(Entry.TOTAL, () -> task.total(graph, OPTIONS))
        .job(Entry.DROP_IN, dropIn);
  }
}
