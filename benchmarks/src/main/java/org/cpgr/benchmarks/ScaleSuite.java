package org.cpgr.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/** Large jobs under auto, each in a new JVM with a limited heap, on one thread and on two. */
final class ScaleSuite implements Suite {
  private static final int LIMIT_SECONDS = 600;

  /** One row of the table. The function {@code answer} finds the right result in another way. */
  private record Job(Task task, String graph, String heap, ToDoubleFunction<HubGraph> answer) {}

  // The first two sums are igraph's, and the third is our search's without folding. Of the fourth,
  // scipy confirms 12 digits. A dense random graph has a perfect matching, and no distance above 2.
  private static final List<Job> JOBS =
      List.of(
          new Job(Task.DISTANCES, "email-Enron", "1g", graph -> 4_570_129_642.0),
          new Job(Task.DISTANCES, "cnr-2000", "1g", graph -> 652_628_366_569.0),
          new Job(Task.DISTANCES, Task.HOPS + "bremen-time", "512m", graph -> 129_672_572_671.0),
          new Job(Task.WEIGHTED_DISTANCES, "bremen-time", "512m", graph -> 1_445_217_700_392_337.0),
          new Job(
              Task.BETWEENNESS,
              "ca-HepPh",
              "1g",
              graph -> Task.BETWEENNESS.kernel(graph, Effort.OPTIONS)),
          new Job(
              Task.DISTANCES,
              "gnp:32000:0.5",
              "4g",
              graph -> 2.0 * 32_000 * 31_999 - (double) graph.arcCount()),
          new Job(Task.MATCHING, "bipartite:32768:0.98", "4g", HubGraph::leftCount));

  private final Setup setup;
  private final Effort effort;
  private final Processes processes;

  ScaleSuite(Setup setup) {
    this.setup = setup;
    this.effort = setup.effort();
    this.processes = new Processes(setup);
  }

  /** The child process: {@code GRAPH THREADS EFFORT}. */
  public static void main(String[] arguments) {
    Task task = jobOn(arguments[0]).task();
    HubGraph graph = task.load(arguments[0]);
    CpgrOptions options = Effort.OPTIONS.withThreads(Integer.parseInt(arguments[1]));
    Effort effort = Effort.valueOf(arguments[2]);
    Processes.reply(Stopwatch.warmAndTime(effort, () -> task.total(graph, options)));
  }

  @Override
  public void run(Report report) throws IOException {
    Table table = new Table("ms", "task", "heap", "one thread", "two threads", "gain");
    for (String row : ownRows()) {
      Job job = jobOn(row);
      double expected = job.answer().applyAsDouble(job.task().load(job.graph()));
      Timing one = time(job, 1).require(expected, job.graph());
      Timing two = time(job, 2).require(expected, job.graph());
      table.row(
          job.graph(), job.task(), job.heap(), one, two, Table.times(one.millis() / two.millis()));
    }
    report.add("scale", table);
  }

  @Override
  public List<String> ownRows() {
    return setup.select(JOBS.stream().map(Job::graph).toList());
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    Task task = jobOn(row).task();
    HubGraph graph = task.load(row);
    return Map.of(task + ", two threads", () -> task.total(graph, Effort.OPTIONS));
  }

  private static Job jobOn(String graph) {
    return JOBS.stream().filter(job -> job.graph().equals(graph)).findAny().orElseThrow();
  }

  private Timing time(Job job, int threads) throws IOException {
    return processes.java(
        job.heap(), LIMIT_SECONDS, ScaleSuite.class, job.graph(), threads, effort);
  }
}
