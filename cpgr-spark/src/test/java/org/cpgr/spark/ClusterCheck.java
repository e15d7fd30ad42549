package org.cpgr.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;

/**
 * The driver of scripts/check-spark-cluster.sh. Times betweenness in this process and on the
 * cluster, then runs it once more and tells the script, part of the way through, to kill a worker.
 */
public final class ClusterCheck extends SparkListener {
  private static final int TASKS_BEFORE_THE_KILL = 2;

  private final AtomicInteger ended = new AtomicInteger();
  private final AtomicInteger lost = new AtomicInteger();

  /** Takes the path of a .cpgr file; a random graph is written there if there is none. */
  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[0]);
    if (!Files.exists(file)) {
      GraphFiles.write(NamedGraph.of(Generators.gnp(10_000, 0.002, 1)), file);
    }
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      double[] expected = timed("local, cold", () -> local(file));
      timed("local, warm", () -> local(file));
      compare(expected, timed("cluster, cold", () -> onCluster(spark, file)));
      compare(expected, timed("cluster, warm", () -> onCluster(spark, file)));
      ClusterCheck listener = new ClusterCheck();
      spark.sparkContext().listenerBus().waitUntilEmpty();
      spark.sparkContext().addSparkListener(listener);
      compare(expected, timed("cluster, losing a worker", () -> onCluster(spark, file)));
      spark.sparkContext().listenerBus().waitUntilEmpty();
      if (listener.lost.get() == 0) {
        throw new IllegalStateException(
            "no task was lost, so nothing is shown; use a larger graph");
      }
      System.out.println("same scores, with " + listener.lost + " lost task(s) run again");
    } finally {
      spark.stop();
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    if (end.reason() instanceof ExecutorLostFailure) {
      lost.incrementAndGet();
    }
    if (ended.incrementAndGet() == TASKS_BEFORE_THE_KILL) {
      System.out.println("kill a worker now");
    }
  }

  private static double[] local(Path file) throws IOException {
    CpgrOptions options = CpgrOptions.defaults().withThreads(2);
    HubGraph star = Restructuring.of(GraphFiles.read(file).graph(), options).graph();
    return Betweenness.of(star, options).scores();
  }

  private static double[] onCluster(SparkSession spark, Path file) throws IOException {
    try (SparkGraph graph = SparkGraph.fromFile(spark, file.toString())) {
      List<Row> rows = graph.betweenness().collectAsList();
      return rows.stream().mapToDouble(row -> row.getDouble(1)).toArray();
    }
  }

  private static double[] timed(String label, Callable<double[]> job) throws Exception {
    long start = System.nanoTime();
    double[] scores = job.call();
    System.out.printf(Locale.ROOT, "%-26s %6.2f s%n", label, (System.nanoTime() - start) / 1e9);
    return scores;
  }

  private static void compare(double[] expected, double[] actual) {
    for (int v = 0; v < Math.max(expected.length, actual.length); v++) {
      if (expected[v] != actual[v]) {
        throw new IllegalStateException("vertex " + v + ": " + actual[v] + ", not " + expected[v]);
      }
    }
  }
}
