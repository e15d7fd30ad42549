package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.cpgr.alg.matching.Assignment;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.CpgrKuhnMunkresMatching;
import org.cpgr.alg.matching.CpgrMaximumWeightBipartiteMatching;
import org.cpgr.benchmarks.harness.Contest;
import org.cpgr.benchmarks.harness.CostInputs;
import org.cpgr.benchmarks.harness.CostInputs.ForJGraphT;
import org.cpgr.benchmarks.harness.EdgeFile;
import org.cpgr.benchmarks.harness.Entry;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.peers.JGraphTPeer;
import org.cpgr.core.HubGraph;

/** The least total with all left vertices matched, beside the peers. */
final class AssignmentContest {
  private static final List<String> PUBLIC = List.of("assign800", "conference-bids", "lastfm");

  private AssignmentContest() {}

  /** JGraphT's graph of a generated row would take up to 5 GB, and its matching hours. */
  static Contest contest() {
    return new Contest(
        "Assignment",
        List.of(
            Peer.java("JGraphT", JGraphTPeer::assignment).only(PUBLIC::contains),
            Peer.python("scipy dense", "assignment.scipy_dense")
                .only(input -> !input.startsWith("sparse"))
                .limit(10),
            Peer.python("scipy sparse", "assignment.scipy_sparse")
                .only(input -> PUBLIC.contains(input) || input.startsWith("sparse"))
                .limit(5),
            orTools()),
        PUBLIC,
        List.of(
            "dense:5000",
            "dense-ties:2000",
            "geometric:3000",
            "low-rank:2000",
            "low-rank:1000:1100",
            "sparse:200000",
            "sparse-ties:200000"),
        AssignmentContest::enter);
  }

  static Peer orTools() {
    return Peer.heavy("OR-Tools", "org.cpgr.benchmarks.peers.OrToolsPeer");
  }

  private static Entry enter(String input) {
    HubGraph graph = CostInputs.load(input);
    Entry entry =
        new Entry(() -> edgesOf(graph))
            .job(Entry.TOTAL, () -> Assignment.of(graph, Objective.LEAST_TOTAL, OPTIONS).total());
    return PUBLIC.contains(input)
        ? entry.job(Entry.DROP_IN, dropIn(graph))
        : entry.fact(Entry.DROP_IN, "not run");
  }

  private static EdgeFile edgesOf(HubGraph graph) {
    EdgeFile file = new EdgeFile(graph.vertexCount(), graph.leftCount(), false);
    CostInputs.forEachArc(graph, (u, v, cost) -> file.add(u, v, (double) cost));
    return file;
  }

  private static DoubleSupplier dropIn(HubGraph graph) {
    ForJGraphT given = ForJGraphT.of(graph);
    return () ->
        given.total(
            (given.offset() == 0
                    ? new CpgrKuhnMunkresMatching<>(given.graph(), given.left(), given.right())
                        .withOptions(OPTIONS)
                        .getMatching()
                    : new CpgrMaximumWeightBipartiteMatching<>(
                            given.graph(), given.left(), given.right())
                        .withOptions(OPTIONS)
                        .getMatching())
                .getWeight());
  }
}
