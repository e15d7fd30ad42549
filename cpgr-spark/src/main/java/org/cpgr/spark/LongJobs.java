package org.cpgr.spark;

import java.util.Optional;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.slf4j.LoggerFactory;

/** Warns in the driver's log, before an exact job starts, if it may take long. */
enum LongJobs {
  BETWEENNESS("betweenness", 1.5, 3),
  HARMONIC("harmonic", 0.1, 0.5);

  private static final double LONG_MINUTES = 5;

  private final String result;

  /** What a source costs for each node and arc of G*, roughly, on the public graphs. */
  private final double hopNanos;

  private final double weightedNanos;

  LongJobs(String result, double hopNanos, double weightedNanos) {
    this.result = result;
    this.hopNanos = hopNanos;
    this.weightedNanos = weightedNanos;
  }

  void warn(Cluster cluster, GraphOutline graph) {
    warning(graph, cluster.context().defaultParallelism())
        .ifPresent(LoggerFactory.getLogger(SparkGraph.class)::warn);
  }

  Optional<String> warning(GraphOutline graph, int cores) {
    double nanos =
        (graph.isWeighted() ? weightedNanos : hopNanos)
            * graph.vertexCount()
            * (double) graph.walkedSize();
    double minutes = nanos / 60e9 / cores;

    if (minutes <= LONG_MINUTES) {
      return Optional.empty();
    }
    return Optional.of(
        "exact "
            + result
            + " may take about "
            + Math.round(minutes)
            + " minutes on "
            + cores
            + " cores; "
            + result
            + "(0.01), or --error 0.01 for the job, estimates it from a sample");
  }
}
