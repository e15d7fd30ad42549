package org.cpgr.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.util.Limits;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on a Spark that is set up as awkwardly as any cluster. */
class ClusterSettingsTest {
  private static final CpgrOptions DEFAULTS = CpgrOptions.defaults();

  private static SparkSession spark;

  /** A file system that exists only for those who were told of it. */
  public static final class Archive extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("archive:///");
    }
  }

  @BeforeAll
  static void startSpark(@TempDir Path scratch) {
    SparkConf conf =
        new SparkConf()
            .set("spark.master", "local[2]")
            .set("spark.serializer", KryoSerializer.class.getName())
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.task.cpus", "0.5")
            .set("spark.driver.maxResultSize", "600k")
            .set("spark.rpc.message.maxSize", "1")
            .set("spark.sql.shuffle.partitions", "3")
            .set("spark.sql.warehouse.dir", scratch.toString());
    spark = SparkSession.builder().config(CpgrSparkJob.withDefaults(conf)).getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @AfterEach
  void resetSettings() {
    spark.conf().unset("spark.cpgr.tasks");
  }

  private static Dataset<Row> frame(String schema, List<Row> rows) {
    return spark.createDataFrame(rows, StructType.fromDDL(schema));
  }

  private static double[] scores(Dataset<Row> table) {
    return table.collectAsList().stream().mapToDouble(row -> row.getDouble(1)).toArray();
  }

  @Test
  void scoresAreTheLocalOnesToTheBitWhateverTheTasksAndTheOrderOfTheRows() {
    HubGraph local = Generators.gnp(700, 0.03, 1);
    List<Row> rows = new ArrayList<>();
    for (int u = 0; u < local.vertexCount(); u++) {
      for (int v : local.neighbors(u)) {
        rows.add(RowFactory.create(String.valueOf(u), String.valueOf(v)));
      }
    }
    HubGraph star = Restructuring.of(local, DEFAULTS).graph();
    double[] betweenness = Betweenness.of(star, DEFAULTS).scores();
    DistanceSummary summary = AllPairsDistances.of(star, DEFAULTS).summary();
    double[] harmonic =
        IntStream.range(0, 700).mapToDouble(v -> summary.harmonic(v, true)).toArray();

    for (int tasks : List.of(1, 3, 37)) {
      Collections.shuffle(rows, new Random(tasks));
      spark.conf().set("spark.cpgr.tasks", tasks);
      try (var graph =
          SparkGraph.fromEdges(frame("src string, dst string", rows), GraphKind.UNDIRECTED)) {
        assertThat(scores(graph.betweenness())).containsExactly(betweenness);
        assertThat(scores(graph.harmonic())).containsExactly(harmonic);
      }
    }
  }

  /** Even one share is larger than the driver accepts, and the table larger than a task may be. */
  @Test
  void resultsOfAnySizePassTheLimitsOfTheDriver() {
    int triples = 30_000;
    Dataset<Row> paths =
        spark.range(0, 3 * triples, 1, 6).where("id % 3 > 0").selectExpr("id - 1 src", "id dst");
    Dataset<Row> betweenness;
    Dataset<Row> harmonic;
    try (var graph = SparkGraph.fromEdges(paths, GraphKind.DIRECTED)) {
      betweenness = graph.betweenness();
      harmonic = graph.harmonic();
      assertThat(graph.distanceHistogram().collectAsList())
          .containsExactly(RowFactory.create(1, 2L * triples), RowFactory.create(2, 1L * triples));
    }

    assertThat(betweenness.where("betweenness = if(id % 3 = 1, 1, 0)").count())
        .isEqualTo(3 * triples);
    String reciprocals = "element_at(array(1.5, 1, 0), int(id % 3) + 1)";
    assertThat(harmonic.where("abs(harmonic * 89999 - " + reciprocals + ") < 1e-9").count())
        .isEqualTo(3 * triples);
  }

  @Test
  void stringsThatTheirCollationHoldsEqualAreOneId() {
    List<Row> rows =
        List.of(
            RowFactory.create("ann", "Bob"),
            RowFactory.create("bob", "cy"),
            RowFactory.create("ANN", "BOB"));
    String schema = "src string collate UTF8_LCASE, dst string collate UTF8_LCASE";

    try (var graph = SparkGraph.fromEdges(frame(schema, rows), GraphKind.DIRECTED)) {
      assertThat(graph.betweenness().collectAsList())
          .containsExactlyInAnyOrder(
              RowFactory.create("ANN", 0.0),
              RowFactory.create("BOB", 1.0),
              RowFactory.create("cy", 0.0));
      assertThat(graph.distances().where("src = 'Ann' and dst = 'CY'").first().getInt(2))
          .isEqualTo(2);
    }
    Dataset<Row> holed = frame(schema, List.of(RowFactory.create("ann", null)));
    assertThatThrownBy(() -> SparkGraph.fromEdges(holed, GraphKind.DIRECTED))
        .hasMessageContaining("null end");
  }

  @Test
  void aFileIsOpenedUnderTheSessionsHadoopSettings(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("path.cpgr");
    GraphFiles.write(
        NamedGraph.of(SparseGraphBuilder.undirected(3).addEdge(0, 1).addEdge(1, 2).build()), file);
    SparkSession session = spark.newSession();
    session.conf().set("fs.archive.impl", Archive.class.getName());

    try (var graph = SparkGraph.fromFile(session, "archive://" + file.toUri().getPath())) {
      assertThat(scores(graph.betweenness())).containsExactly(0, 1, 0);
    }
  }

  private static <T> T needAPetabyte() {
    Limits.requireHeap(1L << 50, "the job");
    throw new AssertionError("it fits");
  }

  @Test
  void adviceOnTheHeapNamesSparksSettings() {
    Cluster cluster = new Cluster(spark);
    var inTasks =
        cluster
            .numbers(2)
            .map(
                number ->
                    new ExecutorGraph(Generators.gnp(2, 1, 1), 1, 1, 1, "spark.executor.memory")
                        .<long[]>search(1, ClusterSettingsTest::needAPetabyte));

    assertThatThrownBy(() -> new SparkGraph(cluster, ClusterSettingsTest::needAPetabyte, DEFAULTS))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageMatching("the job needs .*\\(spark.driver.memory=\\d+g\\)");
    assertThatThrownBy(
            () -> new ShareMerge<>(long[].class, (a, b) -> a, a -> a).run(cluster, inTasks, 1))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageMatching("the job needs .*\\(spark.executor.memory=\\d+g\\)");
  }

  @Test
  void noMoreTasksSearchAtOnceThanTheExecutorHasRoomFor() throws InterruptedException {
    var graph = new ExecutorGraph(SparseGraphBuilder.directed(999).build(), 1, 1, 1_000_000, "");
    AtomicInteger searching = new AtomicInteger();
    List<Integer> crowds = Collections.synchronizedList(new ArrayList<>());
    Runnable task =
        () ->
            graph.search(
                250,
                () -> {
                  crowds.add(searching.incrementAndGet());
                  LockSupport.parkNanos(20_000_000);
                  return searching.decrementAndGet();
                });
    List<Thread> threads = IntStream.range(0, 8).mapToObj(i -> new Thread(task)).toList();

    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(crowds).hasSize(8).allMatch(crowd -> crowd <= 2);
    assertThat(graph.search(1_000_000, () -> "alone")).isEqualTo("alone");
  }

  @Test
  void executorsThatAreYetToComeGetTasksToo() {
    SparkConf conf = new SparkConf(false).set("spark.master", "yarn");
    assertThat(Cluster.defaultTaskCount(conf, 2, 1_000_000)).isEqualTo(8);

    conf.set("spark.executor.cores", "5").set("spark.executor.instances", "10");
    assertThat(Cluster.defaultTaskCount(conf, 2, 1_000_000)).isEqualTo(200);

    conf.set("spark.dynamicAllocation.enabled", "true");
    assertThat(Cluster.defaultTaskCount(conf, 2, 25_600)).isEqualTo(100);
    conf.set("spark.dynamicAllocation.maxExecutors", "20");
    assertThat(Cluster.defaultTaskCount(conf, 2, 1_000_000)).isEqualTo(400);
  }
}
