package org.cpgr.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cpgr.core.GraphKind;
import org.cpgr.core.LimitExceededException;

/**
 * The main class for {@code spark-submit}: writes results of {@link SparkGraph} as Parquet.
 *
 * <pre>{@code
 * spark-submit cpgr-spark-job.jar closeness,betweenness web.cpgr results
 * }</pre>
 */
public final class CpgrSparkJob {
  private static final String USAGE =
      """
      usage: spark-submit cpgr-spark-job.jar RESULT[,RESULT...] INPUT OUTPUT [--undirected]
        RESULT  closeness, harmonic, eccentricity, betweenness, histogram or distances
        INPUT   a .cpgr file, or edges in columns src and dst: CSV with a header, or Parquet
        OUTPUT  a folder; each result is written as Parquet to OUTPUT/RESULT
        --undirected  read edges as undirected; a .cpgr file has its kind already""";

  private static final Map<String, Function<SparkGraph, Dataset<Row>>> RESULTS =
      Map.of(
          "closeness", SparkGraph::closeness,
          "harmonic", SparkGraph::harmonic,
          "eccentricity", SparkGraph::eccentricity,
          "betweenness", SparkGraph::betweenness,
          "histogram", SparkGraph::distanceHistogram,
          "distances", SparkGraph::distances);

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
    List<String> words = new ArrayList<>(args);
    boolean undirected = words.remove("--undirected");
    List<String> results = words.isEmpty() ? List.of() : List.of(words.get(0).split(",", -1));
    if (words.size() != 3
        || words.stream().anyMatch(word -> word.startsWith("--"))
        || !RESULTS.keySet().containsAll(results)
        || (undirected && hasExtension(words.get(1), "cpgr"))) {
      err.println(USAGE);
      return 2;
    }
    try {
      write(session.get(), results, words.get(1), undirected, words.get(2));
      return 0;
    } catch (IOException
        | AnalysisException
        | IllegalArgumentException
        | LimitExceededException e) {
      err.println("cpgr: " + e.getMessage());
      return 1;
    }
  }

  // Spark throws this checked exception without declaring it.
  @SuppressWarnings("CheckedExceptionNotThrown")
  private static void write(
      SparkSession spark, List<String> results, String input, boolean undirected, String output)
      throws IOException, AnalysisException {
    for (String result : results) {
      Path folder = new Path(output, result);
      if (folder.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(folder)) {
        throw new IOException(folder + " exists already; remove it or choose another OUTPUT");
      }
    }
    try (SparkGraph graph = load(spark, input, undirected)) {
      RESULTS.forEach(
          (result, compute) -> {
            if (results.contains(result)) {
              compute.apply(graph).write().parquet(new Path(output, result).toString());
            }
          });
    }
  }

  private static SparkGraph load(SparkSession spark, String input, boolean undirected)
      throws IOException {
    if (hasExtension(input, "cpgr")) {
      return SparkGraph.fromFile(spark, input);
    }
    Dataset<Row> edges =
        hasExtension(input, "csv")
            ? spark.read().option("header", true).option("escape", "\"").csv(input)
            : spark.read().parquet(input);
    return SparkGraph.fromEdges(edges, undirected ? GraphKind.UNDIRECTED : GraphKind.DIRECTED);
  }

  private static boolean hasExtension(String path, String extension) {
    return path.toLowerCase(Locale.ROOT).matches(".*\\." + extension + "(\\.gz)?/?");
  }

  private static SparkSession startSession() {
    return SparkSession.builder().config(withDefaults(new SparkConf())).getOrCreate();
  }

  /** A job on one machine has no reason to listen to the network. */
  static SparkConf withDefaults(SparkConf conf) {
    conf.setIfMissing("spark.app.name", "cpgr").setIfMissing("spark.master", "local[*]");
    if (ExecutorLimit.isLocal(conf)) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    return conf;
  }
}
