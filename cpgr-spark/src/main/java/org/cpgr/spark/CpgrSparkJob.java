package org.cpgr.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cpgr.core.LimitExceededException;

/**
 * The main class for {@code spark-submit}: writes results of {@link SparkGraph} as Parquet.
 *
 * <pre>{@code
 * spark-submit cpgr-spark-job.jar closeness,betweenness web.cpgr results
 * }</pre>
 */
public final class CpgrSparkJob {
  private CpgrSparkJob() {}

  /** Runs the job, on {@code local[*]} unless a master is set. Bad input exits with 1, usage 2. */
  public static void main(String[] args) {
    int status = run(List.of(args), CpgrSparkJob::startSession, System.err);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> args, Supplier<SparkSession> session, PrintStream err) {
    JobArguments job;
    try {
      job = new JobArguments(args);
    } catch (IllegalArgumentException e) {
      err.println(JobArguments.USAGE);
      err.println("cpgr: " + e.getMessage());
      return 2;
    }
    try {
      write(new Cluster(session.get()), job);
      return 0;
    } catch (IOException
        | AnalysisException
        | IllegalArgumentException
        | UnsupportedOperationException
        | LimitExceededException e) {
      err.println("cpgr: " + e.getMessage());
      return 1;
    } catch (SparkException e) {
      err.println("cpgr: " + firstLines(e));
      return 1;
    } catch (OutOfMemoryError e) {
      err.println("cpgr: the job does not fit the driver's heap; raise " + Heaps.DRIVER);
      return 1;
    }
  }

  /** Returns the first line of each cause's message. Spark has already logged the stack traces. */
  private static String firstLines(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .map(cause -> Objects.toString(cause.getMessage(), cause.toString()))
        .flatMap(message -> message.lines().limit(1))
        .distinct()
        .collect(Collectors.joining("\n  "));
  }

  // Spark throws these checked exceptions without declaring them.
  @SuppressWarnings("CheckedExceptionNotThrown")
  private static void write(Cluster cluster, JobArguments job)
      throws IOException, AnalysisException, SparkException {
    for (String result : job.results) {
      Path folder = new Path(job.output, result);
      if (folder.getFileSystem(cluster.hadoopSettings()).exists(folder)) {
        throw new IOException(folder + " exists already; remove it or choose another OUTPUT");
      }
    }
    try (SparkGraph graph = load(cluster, job)) {
      for (String result : JobArguments.RESULTS) {
        if (job.results.contains(result)) {
          compute(graph, result, job).write().parquet(new Path(job.output, result).toString());
        }
      }
    }
  }

  private static Dataset<Row> compute(SparkGraph graph, String result, JobArguments job) {
    return switch (result) {
      case "eccentricity" -> graph.eccentricity();
      case "histogram" -> graph.distanceHistogram();
      case "distances" -> graph.distances();
      default ->
          graph.scores(Objects.requireNonNull(JobArguments.MEASURES.get(result)), job.arguments);
    };
  }

  private static SparkGraph load(Cluster cluster, JobArguments job) throws IOException {
    if (job.readsCpgrFile()) {
      return SparkGraph.fromFile(cluster.session(), job.input, job.options);
    }
    return new SparkGraph(
        cluster, () -> EdgeFiles.read(cluster, job.input, job.kind, job.weightColumn), job.options);
  }

  private static SparkSession startSession() {
    return SparkSession.builder().config(withDefaults(new SparkConf())).getOrCreate();
  }

  /** A job on one machine has no reason to listen to the network. */
  static SparkConf withDefaults(SparkConf conf) {
    conf.setIfMissing("spark.app.name", "cpgr").setIfMissing("spark.master", "local[*]");
    if (Heaps.isLocal(conf)) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    return conf;
  }
}
