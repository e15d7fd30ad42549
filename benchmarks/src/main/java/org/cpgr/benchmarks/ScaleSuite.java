package org.cpgr.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/** Large jobs under auto, each in a new JVM with a limited heap, on one thread and on two. */
final class ScaleSuite {
  private static final int LIMIT_SECONDS = 600;

  /** {@code answer} gives the right result by another way. */
  private record Job(Task task, String graph, String heap, ToDoubleFunction<HubGraph> answer) {}

  // The first two sums are igraph's. A dense random graph has a perfect matching, and no distance
  // above 2.
  private static final List<Job> JOBS =
      List.of(
          new Job(Task.DISTANCES, "email-Enron", "1g", graph -> 4_570_129_642.0),
          new Job(Task.DISTANCES, "cnr-2000", "1g", graph -> 652_628_366_569.0),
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

  private final Effort effort;
  private final Processes processes;

  ScaleSuite(Effort effort, Processes processes) {
    this.effort = effort;
    this.processes = processes;
  }

  /** The child process: {@code TASK GRAPH THREADS EFFORT}. */
  public static void main(String[] arguments) {
    Task task = Task.valueOf(arguments[0]);
    HubGraph graph = Inputs.load(arguments[1], task);
    CpgrOptions options = Effort.OPTIONS.withThreads(Integer.parseInt(arguments[2]));
    Effort effort = Effort.valueOf(arguments[3]);
    Processes.reply(Stopwatch.warmAndTime(effort, () -> task.total(graph, options)));
  }

  void run(Report report) throws IOException {
    Table table = new Table("ms", "task", "heap", "one thread", "two threads", "gain");
    for (Job job : effort.select(JOBS)) {
      double expected = job.answer().applyAsDouble(Inputs.load(job.graph(), job.task()));
      Timing one = time(job, 1).require(expected, job.graph());
      Timing two = time(job, 2).require(expected, job.graph());
      table.row(
          job.graph(),
          job.task().name().toLowerCase(Locale.ROOT),
          job.heap(),
          one,
          two,
          Table.times(one.millis() / two.millis()));
    }
    report.add("scale", table);
  }

  private Timing time(Job job, int threads) throws IOException {
    return processes.java(
        job.heap(),
        LIMIT_SECONDS,
        ScaleSuite.class,
        job.task().name(),
        job.graph(),
        threads,
        effort);
  }
}
