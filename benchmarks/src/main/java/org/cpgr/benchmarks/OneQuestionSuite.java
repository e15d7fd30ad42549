package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.benchmarks.peers.WebGraphPeer;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;

/**
 * Times the diameter or the top ten by bounds, beside WebGraph and beside our own search from all
 * sources.
 */
final class OneQuestionSuite implements Suite {
  private static final int TOP = 10;

  private static final String PEER_HEAP = "1500m";
  private static final int PEER_LIMIT_SECONDS = 45;

  /**
   * On a larger graph the search from all sources is slow, and runs only if the peer cannot confirm
   * the answer.
   */
  private static final int MOST_VERTICES_FOR_ALL = 100_000;

  private static final List<String> PUBLIC_ROWS =
      List.of("power", "email-Enron", "email-Enron:largest", "cnr-2000", "cnr-2000:undirected");

  /**
   * In these graphs all vertices look alike, so that no bound helps. WebGraph would search from
   * each in turn.
   */
  private static final List<String> HARD_ROWS = List.of("cycle:20000", "gnp:20000:0.001");

  /** The questions. Each reduces its answer to one number that can be compared. */
  enum Asked {
    DIAMETER,
    TOP_TEN;

    String section() {
      return this == DIAMETER ? "diameter" : "top-ten";
    }

    double byBounds(HubGraph graph) {
      return this == DIAMETER
          ? ExtremeDistances.of(restructured(graph, Workload.FEW_PASSES), OPTIONS).maxDistance()
          : sum(
              TopScores.harmonic(
                  restructured(graph, TopScores.workload(graph, TOP)), OPTIONS, TOP));
    }

    double fromAll(HubGraph graph) {
      DistanceSummary all =
          AllPairsDistances.of(restructured(graph, Workload.ALL_DISTANCES), OPTIONS).summary();
      if (this == DIAMETER) {
        return all.maxDistance();
      }
      IntStream vertices = IntStream.range(0, graph.vertexCount());
      return sum(TopScores.of(vertices.mapToDouble(v -> all.harmonic(v, true)).toArray(), TOP));
    }

    DoubleSupplier byWebGraph(HubGraph graph) {
      return this == DIAMETER ? WebGraphPeer.diameter(graph) : WebGraphPeer.topHarmonic(graph, TOP);
    }
  }

  private final Asked asked;
  private final Setup setup;

  OneQuestionSuite(Asked asked, Setup setup) {
    this.asked = asked;
    this.setup = setup;
  }

  private static HubGraph restructured(HubGraph graph, Workload workload) {
    return Restructuring.of(graph, OPTIONS, workload).graph();
  }

  private static double sum(TopScores top) {
    return Arrays.stream(top.scores()).sum();
  }

  @Override
  public void run(Report report) throws IOException {
    Table table =
        new Table(
            "ms", "WebGraph", "all sources", "**auto total**", "vs WebGraph", "vs all sources");
    for (String row : ownRows()) {
      HubGraph graph = load(row);
      Timing peer = PUBLIC_ROWS.contains(row) ? timePeer(row) : Timing.none("–");
      boolean hasAll = graph.vertexCount() <= MOST_VERTICES_FOR_ALL || !peer.exists();
      List<DoubleSupplier> jobs = new ArrayList<>();
      jobs.add(() -> asked.byBounds(graph));
      if (hasAll) {
        jobs.add(() -> asked.fromAll(graph));
      }
      List<Timing> timings = time(jobs, row);
      Timing ours = timings.get(0);
      Timing all = hasAll ? timings.get(1) : Timing.none("–");
      if (peer.exists()) {
        ours.require(peer.answer(), row + ", beside WebGraph");
      }
      table.row(
          row,
          peer,
          all,
          "**" + ours + "**",
          Table.times(peer.millis() / ours.millis()),
          Table.times(all.millis() / ours.millis()));
    }
    report.add(asked.section(), table);
  }

  private Timing timePeer(String row) throws IOException {
    return new Processes(setup)
        .java(PEER_HEAP, PEER_LIMIT_SECONDS, OneQuestionSuite.class, asked, row, setup.effort());
  }

  /** The peer's process: {@code ASKED ROW EFFORT}. */
  public static void main(String[] arguments) {
    DoubleSupplier job = Asked.valueOf(arguments[0]).byWebGraph(load(arguments[1]));
    Processes.reply(Stopwatch.warmAndTime(Effort.valueOf(arguments[2]), job));
  }

  /** Times the jobs in turns, and ends the run unless they agree. */
  private List<Timing> time(List<DoubleSupplier> jobs, String row) {
    Effort effort = setup.effort();
    if (row.equals(ownRows().get(0))) {
      jobs.forEach(job -> Stopwatch.warmAndTime(effort, job));
    }
    List<Timing> timings = Stopwatch.compare(effort, jobs.toArray(DoubleSupplier[]::new));
    timings.forEach(timing -> timing.require(timings.get(0).answer(), row));
    return timings;
  }

  private static HubGraph load(String row) {
    String[] spec = row.split(":", -1);
    if (spec[0].equals("cycle")) {
      int n = Integer.parseInt(spec[1]);
      SparseGraphBuilder cycle = SparseGraphBuilder.undirected(n);
      IntStream.range(0, n).forEach(v -> cycle.addEdge(v, (v + 1) % n));
      return cycle.build();
    }
    if (row.endsWith(":largest")) {
      HubGraph whole = Inputs.load(spec[0]);
      return NamedGraph.of(whole).subgraph(Components.weak(whole).largest()).graph();
    }
    return row.endsWith(":undirected") ? Inputs.loadUndirected(spec[0]) : Inputs.load(row);
  }

  @Override
  public List<String> ownRows() {
    List<String> rows = new ArrayList<>(PUBLIC_ROWS);
    rows.addAll(HARD_ROWS);
    return setup.select(rows);
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    HubGraph graph = load(row);
    return Map.of("auto total", () -> asked.byBounds(graph));
  }
}
