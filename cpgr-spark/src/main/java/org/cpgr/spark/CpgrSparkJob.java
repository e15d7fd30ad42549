package org.cpgr.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
import org.cpgr.core.CpgrOptions;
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
        INPUT   a .cpgr file, or edges in columns src and dst: Parquet, or CSV with a header;
                a file, a folder of parts or a glob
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
        || (undirected && isCpgrFile(words.get(1)))) {
      err.println(USAGE);
      return 2;
    }
    try {
      write(new Cluster(session.get()), results, words.get(1), undirected, words.get(2));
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

  /** Spark has logged the traces. What the user needs is mostly in the innermost cause. */
  private static String firstLines(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .map(cause -> Objects.toString(cause.getMessage(), cause.toString()))
        .flatMap(message -> message.lines().limit(1))
        .distinct()
        .collect(Collectors.joining("\n  "));
  }

  // Spark throws these checked exceptions without declaring them.
  @SuppressWarnings("CheckedExceptionNotThrown")
  private static void write(
      Cluster cluster, List<String> results, String input, boolean undirected, String output)
      throws IOException, AnalysisException, SparkException {
    for (String result : results) {
      Path folder = new Path(output, result);
      if (folder.getFileSystem(cluster.hadoopSettings()).exists(folder)) {
        throw new IOException(folder + " exists already; remove it or choose another OUTPUT");
      }
    }
    try (SparkGraph graph = load(cluster, input, undirected)) {
      RESULTS.forEach(
          (result, compute) -> {
            if (results.contains(result)) {
              compute.apply(graph).write().parquet(new Path(output, result).toString());
            }
          });
    }
  }

  private static SparkGraph load(Cluster cluster, String input, boolean undirected)
      throws IOException {
    if (isCpgrFile(input)) {
      return SparkGraph.fromFile(cluster.session(), input);
    }
    GraphKind kind = undirected ? GraphKind.UNDIRECTED : GraphKind.DIRECTED;
    return new SparkGraph(
        cluster, () -> EdgeFiles.read(cluster, input, kind), CpgrOptions.defaults());
  }

  private static boolean isCpgrFile(String path) {
    return path.toLowerCase(Locale.ROOT).matches(".*\\.cpgr(\\.gz)?/?");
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
