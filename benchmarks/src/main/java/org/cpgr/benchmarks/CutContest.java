package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.util.List;
import org.cpgr.alg.connectivity.CpgrVertexConnectivity;
import org.cpgr.alg.connectivity.VertexConnectivity;
import org.cpgr.benchmarks.harness.Contest;
import org.cpgr.benchmarks.harness.CutInput;
import org.cpgr.benchmarks.harness.EdgeFile;
import org.cpgr.benchmarks.harness.Entry;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.peers.JGraphTPeer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** The vertex connectivity of a pair and of a whole graph, beside the peers. */
final class CutContest {
  private CutContest() {}

  /** JGraphT has only flows, with which a user can answer for a pair. */
  static Contest contest() {
    return new Contest(
        "Vertex connectivity",
        List.of(
            Peer.java("JGraphT", JGraphTPeer::disjointPaths)
                .only(input -> input.startsWith("pair:")),
            Peer.python("igraph", "cuts.igraph_connectivity").limit(25)),
        List.of("pair:keller5", "pair:WormNet-v3", "pair:mbeacxc", "pair:email-Enron"),
        List.of(
            "whole:keller5",
            "largest:WormNet-v3",
            "whole:mbeacxc",
            "largest:bcsstk16",
            "whole:gnp:100:0.3"),
        CutContest::enter);
  }

  private static Entry enter(String name) {
    CutInput input = CutInput.load(name);
    HubGraph graph = input.graph();
    CpgrOptions blocks = OPTIONS.withMethod(RestructuringMethod.BLOCKS);
    HubGraph withHubs = Restructuring.of(graph, blocks).graph();
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    return new Entry(() -> EdgeFile.of(graph))
        .job(Entry.ON_G, () -> answer(input, graph))
        .job("on G*", () -> answer(input, withHubs))
        .step("restructure", () -> Restructuring.of(graph, blocks))
        .job(
            Entry.TOTAL,
            () -> answer(input, Restructuring.of(graph, OPTIONS, Workload.FEW_PASSES).graph()))
        .job(
            Entry.DROP_IN,
            () -> {
              var connectivity = new CpgrVertexConnectivity<>(copy).withOptions(OPTIONS);
              return input.isPair()
                  ? connectivity.getConnectivity(0, 1)
                  : connectivity.getConnectivity();
            });
  }

  private static int answer(CutInput input, HubGraph withHubs) {
    VertexConnectivity connectivity = VertexConnectivity.on(withHubs);
    return input.isPair()
        ? connectivity.between(0, 1).connectivity()
        : connectivity.minimumCut(OPTIONS).length;
  }
}
