package org.cpgr.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.alg.shortestpath.BreadthFirstSearch;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.Workload;

/** Questions about graphs of millions of vertices, each one cold call in a new JVM of 8 GB. */
final class MillionsSuite implements Suite {
  private static final List<String> GRAPHS =
      List.of("skewed:1000000:10400000", "skewed:10000000:101000000");
  private static final String HEAP = "8g";
  private static final int LIMIT_SECONDS = 300;

  private static final int PAIRS_CHECKED = 400;

  /** The tolerance: five standard deviations of the mean distance from the sampled sources. */
  private static final double MEAN_DISTANCE_TOLERANCE = 0.2;

  private final Setup setup;

  /** The columns. */
  private enum Job {
    DIAMETER,
    BETWEENNESS
  }

  MillionsSuite(Setup setup) {
    this.setup = setup;
  }

  /** The child process: {@code JOB GRAPH}. It checks its own answer, and replies with the edges. */
  public static void main(String[] arguments) {
    HubGraph graph = Inputs.load(arguments[1]);
    Processes.reply(
        switch (Job.valueOf(arguments[0])) {
          case DIAMETER -> diameter(graph);
          case BETWEENNESS -> betweenness(graph);
        });
  }

  private static Timing diameter(HubGraph graph) {
    long start = System.nanoTime();
    HubGraph hubGraph = Restructuring.of(graph, Effort.OPTIONS, Workload.FEW_PASSES).graph();
    ExtremeDistances extremes = ExtremeDistances.of(hubGraph, Effort.OPTIONS);
    double diameter = extremes.diameter();
    double millis = (double) (System.nanoTime() - start) / 1e6;

    // Only a search from all vertices could confirm that no pair is further apart.
    int[] pair = extremes.farthestPair().orElseThrow();
    int apart = BreadthFirstSearch.on(graph).path(pair[0], pair[1]).orElseThrow().length - 1;
    if (apart != diameter) {
      throw new IllegalStateException(
          "a diameter of " + diameter + ", with ends " + apart + " apart");
    }
    return new Timing(
        millis,
        (double) graph.edgeCount(),
        String.format(Locale.ROOT, "%d, by %,d searches", apart, extremes.searches()));
  }

  private static Timing betweenness(HubGraph graph) {
    long start = System.nanoTime();
    HubGraph hubGraph = Restructuring.of(graph, Effort.OPTIONS, Workload.SAMPLING).graph();
    SampledScores sampled = SampledScores.betweenness(hubGraph, Effort.OPTIONS, 0.01);
    double millis = (double) (System.nanoTime() - start) / 1e6;

    // Each pair adds its distance less 1 to the sum of all scores.
    double pairs = graph.vertexCount() * (graph.vertexCount() - 1.0) / 2;
    double implied = 1 + Arrays.stream(sampled.scores()).sum() / pairs;
    double measured = meanDistance(graph);
    if (Math.abs(implied - measured) > MEAN_DISTANCE_TOLERANCE) {
      throw new IllegalStateException("a mean distance of " + implied + " in place of " + measured);
    }
    return new Timing(
        millis,
        (double) graph.edgeCount(),
        String.format(Locale.ROOT, "%,d samples", sampled.samples()));
  }

  private static double meanDistance(HubGraph graph) {
    BreadthFirstSearch search = BreadthFirstSearch.on(graph);
    Random random = new Random(1);
    return random
        .ints(PAIRS_CHECKED, 0, graph.vertexCount())
        .map(
            source ->
                search.path(source, random.nextInt(graph.vertexCount())).orElseThrow().length - 1)
        .average()
        .orElseThrow();
  }

  @Override
  public void run(Report report) throws IOException {
    Table table = new Table("ms", "edges", "diameter", "betweenness, error 0.01");
    for (String graph : setup.select(GRAPHS)) {
      Timing betweenness = time(Job.BETWEENNESS, graph);
      table.row(graph, (long) betweenness.answer(), time(Job.DIAMETER, graph), betweenness);
    }
    report.add("millions", table);
  }

  private Timing time(Job job, String graph) throws IOException {
    return new Processes(setup).java(HEAP, LIMIT_SECONDS, MillionsSuite.class, job, graph);
  }
}
