package org.cpgr.spark;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cpgr.core.GraphKind;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;

/**
 * The driver of scripts/check-spark-versions.sh. Given a folder, it runs the job from each kind of
 * input and checks each result on a path, where all are known in closed form. Given "connect", it
 * checks that a session of Spark Connect is refused.
 */
public final class VersionCheck {
  private static final int N = 600;

  private VersionCheck() {}

  public static void main(String[] args) throws Exception {
    if (args[0].equals("connect")) {
      refuseConnect();
      return;
    }
    String folder = args[0];
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      Dataset<Row> edges = spark.range(1, N, 1, 3).selectExpr("id - 1 src", "id dst");
      edges.write().parquet(folder + "/parquet");
      edges.write().option("header", true).csv(folder + "/csv");
      SparseGraphBuilder path = SparseGraphBuilder.undirected(N);
      IntStream.range(1, N).forEach(v -> path.addEdge(v - 1, v));
      NamedGraph named = NamedGraph.of(path.build());
      GraphFiles.write(named, Path.of(folder, "path.cpgr"));

      String all = "closeness,harmonic,eccentricity,betweenness,histogram,distances";
      runJob(spark, all, folder + "/parquet", folder + "/all", "--undirected");
      runJob(spark, "betweenness", folder + "/csv", folder + "/of-csv", "--undirected");
      runJob(spark, "betweenness", folder + "/path.cpgr", folder + "/of-cpgr");
      checkAll(spark, folder + "/all/");
      checkBetweenness(spark, folder + "/of-csv/", 0);
      checkBetweenness(spark, folder + "/of-cpgr/", Integer.parseInt(named.name(0)));
      System.out.println("all results are right on Spark " + spark.version());
    } finally {
      spark.stop();
    }
  }

  private static void runJob(SparkSession spark, String... args) {
    if (CpgrSparkJob.run(List.of(args), () -> spark, System.err) != 0) {
      throw new IllegalStateException("the job fails: " + List.of(args));
    }
  }

  private static void checkAll(SparkSession spark, String out) {
    String farness = "(id * (id + 1) + (LAST - id) * (LAST - id + 1)) / 2";
    String reciprocals =
        "aggregate(sequence(0, LAST), 0d, (sum, v) -> sum + if(v = id, 0d, 1d / abs(v - id)))";
    check(spark, out + "closeness", N, "abs(closeness - LAST / (" + farness + ")) < 1e-12");
    check(spark, out + "harmonic", N, "abs(harmonic * LAST - " + reciprocals + ") < 1e-9");
    check(spark, out + "eccentricity", N, "eccentricity = greatest(id, LAST - id)");
    check(spark, out + "histogram", N - 1, "pairs = 2 * (LAST + 1 - distance)");
    check(spark, out + "distances", N * (N - 1), "distance = abs(src - dst)");
    checkBetweenness(spark, out, 0);
  }

  private static void checkBetweenness(SparkSession spark, String out, int firstId) {
    String place = "(int(id) - " + firstId + ")";
    check(spark, out + "betweenness", N, "betweenness = " + place + " * (LAST - " + place + ")");
  }

  private static void check(SparkSession spark, String folder, long rows, String condition) {
    Dataset<Row> table = spark.read().parquet(folder);
    long right = table.where(condition.replace("LAST", String.valueOf(N - 1))).count();
    if (right != rows || table.count() != rows) {
      throw new IllegalStateException(folder + ": " + right + " right rows, not " + rows);
    }
  }

  /** The port is our own and never answers, so a refusal that needed the server would hang. */
  private static void refuseConnect() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String address = "sc://127.0.0.1:" + mute.getLocalPort();
      SparkSession spark = SparkSession.builder().remote(address).create();
      SparkGraph.fromEdges(spark.range(9).selectExpr("id src", "id dst"), GraphKind.DIRECTED);
      throw new IllegalStateException("Spark Connect was accepted");
    } catch (UnsupportedOperationException refusal) {
      if (!refusal.getMessage().startsWith("CPGR needs a SparkContext")) {
        throw refusal;
      }
      System.out.println("Spark Connect is refused at once");
    }
  }
}
