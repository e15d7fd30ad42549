package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.core.HubGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Maximum matching beside the peers: from the compact form, and as a drop-in for JGraphT. */
final class MatchingSuite {
  private static final List<String> PEERS = List.of("JGraphT", "BTF", "scipy", "igraph");
  private static final List<String> GRAPHS =
      List.of(
          "cari",
          "beacxc",
          "beaflw",
          "mushroom",
          "retail",
          "orani678",
          "psmigr_1",
          "staircase:2048",
          "bipartite:1024:0.8",
          "path:100000",
          "stacked:100000",
          "banded:100000");

  private final Effort effort;
  private final Processes processes;

  MatchingSuite(Effort effort, Processes processes) {
    this.effort = effort;
    this.processes = processes;
  }

  void run(Report report) throws IOException {
    Table table = new Table("ms", PEERS, Comparison.HEADINGS, "vs fastest native", "vs JGraphT");
    TimeChart chart = new TimeChart("Maximum matching");
    List<Double> overNative = new ArrayList<>();
    List<Double> overJGraphT = new ArrayList<>();
    for (String name : effort.select(GRAPHS)) {
      HubGraph graph = Inputs.load(name, Task.MATCHING);
      List<Timing> peers = Comparison.runPeers(processes, PEERS, Task.MATCHING, name, graph);
      DoubleSupplier dropIn = dropIn(graph);
      if (overNative.isEmpty()) {
        Stopwatch.warmAndTime(effort, dropIn);
      }
      Comparison row = Comparison.measure(Task.MATCHING, name, graph, peers, dropIn, effort);
      overNative.add(row.gainOverOtherPeers());
      overJGraphT.add(row.gainOverJGraphT());
      table.row(
          name,
          row.cells(),
          Table.times(row.gainOverOtherPeers()),
          Table.times(row.gainOverJGraphT()));
      row.plot(chart, name);
    }
    table.note(
        "Auto against the fastest native peer: "
            + Table.spread(overNative)
            + ". Drop-in against JGraphT: "
            + Table.spread(overJGraphT)
            + ".");
    report.add("matching", table);
    report.add("matching", chart);
  }

  private static DoubleSupplier dropIn(HubGraph graph) {
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    Set<Integer> left = Inputs.range(0, graph.leftCount());
    Set<Integer> right = Inputs.range(graph.leftCount(), graph.vertexCount());
    return () ->
        new CpgrBipartiteMatching<>(copy, left, right)
            .withOptions(OPTIONS)
            .getMatching()
            .getWeight();
  }
}
