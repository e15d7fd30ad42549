package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.Generators;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;

/**
 * Checks that the method {@code auto} does no harm. Each cell is its total time over that of the
 * faster of two fixed methods, {@code none} and {@code blocks}.
 */
final class HarmSuite implements Suite {
  private static final double TOLERATED = 1.1;

  /** Beyond this product of vertices and arcs, one call takes many seconds. */
  private static final double DISTANCE_WORK_LIMIT = 1e11;

  private static final double BETWEENNESS_WORK_LIMIT = 5e9;

  private final Setup setup;
  private final Effort effort;
  private final List<Double> ratios = new ArrayList<>();

  HarmSuite(Setup setup) {
    this.setup = setup;
    this.effort = setup.effort();
  }

  @Override
  public void run(Report report) throws IOException {
    Table table = new Table("", tasksOn(Generators.gnp(2, 1, 1)));
    for (String name : ownRows()) {
      table.row(name, tasksOn(Inputs.load(name)).stream().map(task -> cell(name, task)).toList());
    }
    long within = ratios.stream().filter(ratio -> ratio <= TOLERATED).count();
    table.note(within + " of " + ratios.size() + " are within 10 %; the others are in bold.");
    report.add("harm", table);
  }

  /** Returns the columns, whose names are the same for every graph. */
  private static List<Task> tasksOn(HubGraph graph) {
    return Stream.concat(Task.UNWEIGHTED.stream(), Task.ofMeasures(graph).stream()).toList();
  }

  @Override
  public List<String> ownRows() {
    return setup.select(Inputs.publicGraphs());
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    Map<String, DoubleSupplier> jobs = new LinkedHashMap<>();
    for (Task task : Task.UNWEIGHTED) {
      HubGraph graph = task.load(row);
      if (!takesLong(task, graph)) {
        jobs.put(task.toString(), () -> task.total(graph, OPTIONS));
      }
    }
    return jobs;
  }

  private static boolean takesLong(Task task, HubGraph graph) {
    double work = (double) graph.vertexCount() * (double) graph.arcCount();
    return (task.workload == Workload.ALL_DISTANCES && work > DISTANCE_WORK_LIMIT)
        || (task.workload == Workload.BETWEENNESS && work > BETWEENNESS_WORK_LIMIT);
  }

  private String cell(String name, Task task) {
    HubGraph graph = task.load(name);
    if (takesLong(task, graph)) {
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
