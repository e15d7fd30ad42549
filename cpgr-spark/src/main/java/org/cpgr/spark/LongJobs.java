package org.cpgr.spark;

import java.util.Optional;
import org.cpgr.alg.scoring.measure.Measure;
import org.slf4j.LoggerFactory;

/** Warns in the driver's log before a long exact job starts, if a sample could replace it. */
final class LongJobs {
  private static final double LONG_MINUTES = 5;

  private LongJobs() {}

  /** Logs the warning for a job that takes one core so long, if it deserves one. */
  static void warn(Cluster cluster, Measure measure, double nanos) {
    warning(measure, nanos, cluster.context().defaultParallelism())
        .ifPresent(LoggerFactory.getLogger(SparkGraph.class)::warn);
  }

  static Optional<String> warning(Measure measure, double nanos, int cores) {
    double minutes = nanos / 60e9 / cores;
    if (minutes <= LONG_MINUTES) {
      return Optional.empty();
    }
    return Optional.of(
        "exact %1$s may take about %2$d minutes on %3$d cores; %1$s(0.01), or --error 0.01 for the job, estimates it from a sample"
            .formatted(measure, Math.round(minutes), cores));
  }
}
