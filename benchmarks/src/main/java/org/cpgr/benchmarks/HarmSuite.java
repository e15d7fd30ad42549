package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;

/** Whether auto does harm: its total over that of the better of no hubs and blocks. */
final class HarmSuite {
  private static final double TOLERATED = 1.1;

  /** Vertices times arcs; beyond it one call takes many seconds. */
  private static final double DISTANCE_WORK_LIMIT = 1e11;

  private static final double BETWEENNESS_WORK_LIMIT = 5e9;

  private final Effort effort;
  private final List<Double> ratios = new ArrayList<>();

  HarmSuite(Effort effort) {
    this.effort = effort;
  }

  void run(Report report) throws IOException {
    Table table =
        new Table(
            "", Stream.of(Task.values()).map(t -> t.name().toLowerCase(Locale.ROOT)).toList());
    for (String name : effort.select(Inputs.publicGraphs())) {
      table.row(name, Stream.of(Task.values()).map(task -> cell(name, task)).toList());
    }
    long within = ratios.stream().filter(ratio -> ratio <= TOLERATED).count();
    table.note(within + " of " + ratios.size() + " are within 10 %; the others are in bold.");
    report.add("harm", table);
  }

  private String cell(String name, Task task) {
    HubGraph graph = Inputs.load(name, task);
    double work = (double) graph.vertexCount() * (double) graph.arcCount();
    if ((task == Task.DISTANCES && work > DISTANCE_WORK_LIMIT)
        || (task == Task.BETWEENNESS && work > BETWEENNESS_WORK_LIMIT)) {
      return "not run";
    }
    List<Timing> totals =
        Stopwatch.compare(
            effort,
            () -> task.total(graph, OPTIONS.withMethod(RestructuringMethod.NONE)),
            () -> task.total(graph, OPTIONS.withMethod(RestructuringMethod.BLOCKS)),
            () -> task.total(graph, OPTIONS));
    totals.forEach(total -> total.require(totals.get(0).answer(), task + " on " + name));
    double ratio =
        totals.get(2).millis() / Math.min(totals.get(0).millis(), totals.get(1).millis());
    ratios.add(ratio);
    String text = Table.number(ratio) + " " + task.choice(graph, OPTIONS);
    return ratio > TOLERATED ? "**" + text + "**" : text;
  }
}
