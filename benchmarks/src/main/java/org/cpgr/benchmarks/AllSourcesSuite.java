package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.core.HubGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Distances or betweenness from all sources, beside the peers. */
final class AllSourcesSuite {
  private static final List<String> AGAINST_PEERS =
      List.of("WormNet-v3", "bcsstk16", "wiki-squirrel", "ca-HepPh", "ego-Facebook", "power");
  private static final List<String> FOR_HUB_GAIN =
      List.of("WormNet-v3", "bcsstk16", "wiki-squirrel", "ca-HepPh", "keller5", "orani678");

  /** Vertices times arcs. Beyond it JGraphT's betweenness takes minutes. */
  private static final double JGRAPHT_WORK_LIMIT = 4e8;

  private final Task task;
  private final Effort effort;
  private final Processes processes;
  private final Map<String, Comparison> rows = new LinkedHashMap<>();

  AllSourcesSuite(Task task, Effort effort, Processes processes) {
    this.task = task;
    this.effort = effort;
    this.processes = processes;
  }

  void run(Report report) throws IOException {
    boolean distances = task == Task.DISTANCES;
    List<String> others =
        distances
            ? List.of("Graph4J", "WebGraph", "igraph", "scipy")
            : List.of("WebGraph", "igraph");
    List<String> graphs =
        distances
            ? AGAINST_PEERS
            : Stream.concat(AGAINST_PEERS.stream(), FOR_HUB_GAIN.stream()).distinct().toList();
    Table table =
        new Table("ms", "JGraphT", others, Comparison.HEADINGS, "vs fastest peer", "from hubs");
    TimeChart chart = new TimeChart(distances ? "Distances from all sources" : "Betweenness");
    for (String name : effort.select(graphs)) {
      Comparison row = measure(name, others);
      rows.put(name, row);
      table.row(
          name,
          row.cells(),
          Table.times(row.gainOverOtherPeers()),
          Table.times(row.gainFromHubs()));
      row.plot(chart, name);
    }
    table.note(
        "On the first six graphs, auto against the fastest peer: "
            + spread(AGAINST_PEERS, Comparison::gainOverOtherPeers)
            + ". Drop-in against JGraphT, where that ran: "
            + spread(AGAINST_PEERS, Comparison::gainOverJGraphT)
            + ".");
    if (!distances) {
      table.note(
          "From hubs, on all but ego-Facebook and power: "
              + spread(FOR_HUB_GAIN, Comparison::gainFromHubs)
              + ".");
    }
    report.add(task.name().toLowerCase(Locale.ROOT), table);
    report.add(task.name().toLowerCase(Locale.ROOT), chart);
  }

  private Comparison measure(String name, List<String> others) throws IOException {
    HubGraph graph = Inputs.load(name, task);
    List<Timing> peers = new ArrayList<>();
    double work = (double) graph.vertexCount() * (double) graph.arcCount();
    peers.add(
        task == Task.DISTANCES || work < JGRAPHT_WORK_LIMIT
            ? processes.peer("JGraphT", task, name, graph)
            : Timing.none("not run"));
    peers.addAll(Comparison.runPeers(processes, others, task, name, graph));
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    DoubleSupplier dropIn = () -> dropIn(copy);
    if (rows.isEmpty()) {
      Stopwatch.warmAndTime(effort, () -> task.kernel(graph, OPTIONS));
      Stopwatch.warmAndTime(effort, () -> task.total(graph, OPTIONS));
      Stopwatch.warmAndTime(effort, dropIn);
    }
    return Comparison.measure(task, name, graph, peers, dropIn, effort);
  }

  private double dropIn(Graph<Integer, DefaultEdge> graph) {
    return task == Task.DISTANCES
        ? (double)
            new CpgrShortestPaths<>(graph).withOptions(OPTIONS).getDistanceSummary().distanceSum()
        : Answers.fingerprint(
            new CpgrBetweennessCentrality<>(graph).withOptions(OPTIONS).getScores());
  }

  private String spread(List<String> graphs, ToDoubleFunction<Comparison> ratio) {
    return Table.spread(
        rows.entrySet().stream()
            .filter(row -> graphs.contains(row.getKey()))
            .map(row -> ratio.applyAsDouble(row.getValue()))
            .toList());
  }
}
