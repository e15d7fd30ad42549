package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.benchmarks.RestructuringSuite.Shrinking;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.benchmarks.peers.PlainBfs;
import org.cpgr.benchmarks.peers.TextbookDinitz;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.storage.ListGraph;

/** The experiments of "Speeding-up Graph Algorithms via Clique Partitioning", on one thread. */
final class PaperSuite implements Suite {
  private static final CpgrOptions CPGR =
      OPTIONS.withThreads(1).withMethod(RestructuringMethod.CPGR);
  private static final List<Double> DELTAS = List.of(0.5, 0.6, 0.8, 1.0);
  private static final int SAMPLED_SOURCES = 16;

  private static final List<String> GRAPHS =
      List.of(
          "cari",
          "beacxc",
          "beaflw",
          "mbeacxc",
          "bipartite:8192:0.8",
          "bipartite:8192:0.9",
          "bipartite:8192:0.98",
          "bipartite:16384:0.8",
          "bipartite:32768:0.98",
          "gnp:32000:0.4",
          "gnp:32000:0.7");

  /** The figures that the paper's text states; the rest are only in its plots. */
  private static final Map<String, String> STATED =
      Map.of(
          "cari", "46.8 % at δ = 0.8 to 1",
          "bipartite:8192:0.8", "45.6, 50 and 26.5 % at δ = 0.5, 0.6 and 1",
          "bipartite:16384:0.8", "48.72 % and 176 s at δ = 0.5; 118 s at 1",
          "bipartite:32768:0.98", "59 % and 165 s at δ = 0.5; 151 s at 1",
          "gnp:32000:0.4", "12.3 % at δ = 0.6",
          "gnp:32000:0.7", "28.6, 33.3 and 9.1 % at δ = 0.5, 0.6 and 1; 60 s at 0.6");

  private final Setup setup;
  private final Effort effort;

  PaperSuite(Setup setup) {
    this.setup = setup;
    this.effort = setup.effort();
  }

  @Override
  public void run(Report report) throws IOException {
    report.add("paper-fm", againstFederMotwani());
    report.add("paper-reduction", reductions());
    report.add("paper-algorithms", algorithms());
  }

  @Override
  public List<String> ownRows() {
    return setup.select(GRAPHS);
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    HubGraph graph = Inputs.loadForMatching(row);
    return Map.of("δ = 0.8", RestructuringSuite.job(graph, CPGR.withDelta(0.8)));
  }

  private Table againstFederMotwani() {
    Table table =
        new Table(
            "CPGR over FM: arcs removed, speed", DELTAS.stream().map(d -> "δ = " + d).toList());
    for (int side : effort.select(List.of(32, 64, 128))) {
      for (double density : List.of(0.8, 0.9, 0.98)) {
        String name = "bipartite:" + side + ":" + density;
        HubGraph graph = Inputs.loadForMatching(name);
        List<String> cells = new ArrayList<>();
        for (double delta : DELTAS) {
          CpgrOptions options = CPGR.withDelta(delta);
          Shrinking cpgr = Shrinking.measure(graph, options, Effort.QUICK);
          Shrinking fm =
              Shrinking.measure(graph, options.withMethod(RestructuringMethod.FM), Effort.QUICK);
          cells.add(
              Table.number(cpgr.percentRemoved() / fm.percentRemoved())
                  + ", "
                  + Table.times(fm.millis() / cpgr.millis()));
        }
        table.row(name, cells);
      }
    }
    return table;
  }

  private Table reductions() {
    Table table =
        new Table("arcs removed, ms", DELTAS.stream().map(d -> "δ = " + d).toList(), "the paper");
    for (String name : ownRows()) {
      HubGraph graph = Inputs.loadForMatching(name);
      List<String> cells = new ArrayList<>();
      for (double delta : DELTAS) {
        Shrinking result = Shrinking.measure(graph, CPGR.withDelta(delta), Effort.QUICK);
        cells.add(Table.number(result.percentRemoved()) + " %, " + Table.number(result.millis()));
      }
      table.row(name, cells, STATED.getOrDefault(name, ""));
    }
    return table;
  }

  private Table algorithms() {
    Table table =
        new Table("ms, δ = 0.6", "algorithm", "on G", "on G*", "restructure", "gain, all counted");
    CpgrOptions options = CPGR.withDelta(0.6);
    CpgrOptions oneThread = OPTIONS.withThreads(1);
    for (String name : effort.select(List.of("bipartite:4096:0.8", "bipartite:4096:0.98"))) {
      Subject subject = Subject.of(name, options, effort);
      double size = Task.MATCHING.kernel(subject.graph(), oneThread);
      compare(table, subject, "textbook Dinitz", size, 1, TextbookDinitz::maximumFlow);
      compare(table, subject, "our matching", size, 1, g -> Task.MATCHING.kernel(g, oneThread));
    }
    for (String name : effort.select(List.of("gnp:8000:0.5", "gnp:8000:0.7"))) {
      Subject subject = Subject.of(name, options, effort);
      DistanceSummary all = AllPairsDistances.of(subject.graph(), oneThread).summary();
      double sampled =
          (double) IntStream.range(0, SAMPLED_SOURCES).mapToLong(all::distanceSum).sum();
      double scale = (double) all.vertexCount() / SAMPLED_SOURCES;
      compare(
          table,
          subject,
          "plain BFS",
          sampled,
          scale,
          g -> PlainBfs.distanceSum(g, SAMPLED_SOURCES));
      compare(
          table,
          subject,
          "our all-sources search",
          (double) all.distanceSum(),
          1,
          g -> Task.DISTANCES.kernel(g, oneThread));
    }
    return table;
  }

  /** G is held as lists, as G* is, so that only the hubs differ. */
  private record Subject(
      String name, ListGraph graph, ListGraph withHubs, double restructuringMillis) {
    static Subject of(String name, CpgrOptions options, Effort effort) {
      HubGraph graph = Inputs.loadForMatching(name);
      Shrinking shrinking = Shrinking.measure(graph, options, effort);
      return new Subject(
          name, ListGraph.of(graph), ListGraph.of(shrinking.withHubs()), shrinking.millis());
    }
  }

  private void compare(
      Table table,
      Subject subject,
      String algorithm,
      double expected,
      double scale,
      ToDoubleFunction<ListGraph> job) {
    List<Timing> timings =
        Stopwatch.compare(
            effort,
            () -> job.applyAsDouble(subject.graph()),
            () -> job.applyAsDouble(subject.withHubs()));
    double onG = scale * timings.get(0).require(expected, algorithm).millis();
    double onHubs = scale * timings.get(1).require(expected, algorithm).millis();
    double gain = onG / (onHubs + subject.restructuringMillis());
    table.row(
        subject.name(), algorithm, onG, onHubs, subject.restructuringMillis(), Table.times(gain));
  }
}
