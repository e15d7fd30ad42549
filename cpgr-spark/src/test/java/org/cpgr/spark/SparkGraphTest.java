package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SparkGraphTest {
  private static SparkSession spark;

  @TempDir private Path folder;

  @BeforeAll
  static void startSpark(@TempDir Path scratch) {
    SparkConf conf =
        new SparkConf()
            .set("spark.master", "local[2,2]") // Two threads, and two attempts at each task.
            .set("spark.plugins", FailFirstAttempts.class.getName())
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
    FailFirstAttempts.enabled = false;
  }

  /** A biclique, a cycle through the first 600 vertices, chords, and so some repeated edges. */
  private static List<Row> edgeRows() {
    List<Row> rows = new ArrayList<>();
    Random random = new Random(1);
    for (long v = 0; v < 600; v++) {
      rows.add(RowFactory.create(v, (v + 1) % 600));
      rows.add(RowFactory.create(v, (long) random.nextInt(610)));
      rows.add(RowFactory.create(v % 20, 20 + v / 20));
    }
    return rows;
  }

  private static Dataset<Row> frame(String schema, List<Row> rows) {
    return spark.createDataFrame(rows, StructType.fromDDL(schema));
  }

  private static Graph<Object, DefaultEdge> graphOf(List<Row> rows, GraphKind kind) {
    Graph<Object, DefaultEdge> graph =
        kind == GraphKind.DIRECTED
            ? new DefaultDirectedGraph<>(DefaultEdge.class)
            : new DefaultUndirectedGraph<>(DefaultEdge.class);
    rows.forEach(row -> Graphs.addEdgeWithVertices(graph, row.get(0), row.get(1)));
    return graph;
  }

  private static void assertScores(Map<?, Double> expected, Dataset<Row> frame, String column) {
    assertThat(frame.columns()).containsExactly("id", column);
    List<Row> rows = frame.collectAsList();
    assertThat(rows.stream().map(row -> row.get(0)).distinct()).hasSize(expected.size());
    for (Row row : rows) {
      double score = expected.get(row.get(0));
      assertEquals(score, row.getDouble(1), Double.isFinite(score) ? 1e-9 * score : 0);
    }
  }

  private static void assertEqualsLocal(Graph<Object, DefaultEdge> local, SparkGraph graph) {
    assertScores(new CpgrClosenessCentrality<>(local).getScores(), graph.closeness(), "closeness");
    assertScores(new CpgrHarmonicCentrality<>(local).getScores(), graph.harmonic(), "harmonic");
    assertScores(
        new CpgrGraphMeasurer<>(local).getVertexEccentricityMap(),
        graph.eccentricity(),
        "eccentricity");
    assertScores(
        new CpgrBetweennessCentrality<>(local).getScores(), graph.betweenness(), "betweenness");
    Map<Integer, Long> histogram = new HashMap<>();
    distancesOf(local).values().forEach(distance -> histogram.merge(distance, 1L, Long::sum));
    assertThat(graph.distanceHistogram().collectAsList())
        .hasSize(histogram.size())
        .allMatch(row -> histogram.get(row.getInt(0)) == row.getLong(1));
  }

  private static Map<String, Integer> distancesOf(Graph<Object, DefaultEdge> graph) {
    Map<String, Integer> distances = new HashMap<>();
    for (Object source : graph.vertexSet()) {
      var paths = new BFSShortestPath<>(graph).getPaths(source);
      for (Object target : graph.vertexSet()) {
        if (!source.equals(target) && Double.isFinite(paths.getWeight(target))) {
          distances.put(source + ">" + target, (int) paths.getWeight(target));
        }
      }
    }
    return distances;
  }

  private static void assertDistances(Graph<Object, DefaultEdge> local, Dataset<Row> frame) {
    Map<String, Integer> missing = distancesOf(local);
    for (Row row : frame.select("src", "dst", "distance").collectAsList()) {
      assertEquals(missing.remove(row.get(0) + ">" + row.get(1)), row.get(2));
    }
    assertEquals(0, missing.size());
  }

  @ParameterizedTest
  @EnumSource(names = {"DIRECTED", "UNDIRECTED"})
  void everyResultEqualsTheLocalOne(GraphKind kind) {
    spark.conf().set("spark.cpgr.tasks", kind == GraphKind.DIRECTED ? 2 : 7);
    CpgrOptions smallest = CpgrOptions.defaults().withAim(Aim.SIZE);
    try (var graph =
        SparkGraph.fromEdges(frame("src long, dst long", edgeRows()), kind, smallest)) {
      assertEqualsLocal(graphOf(edgeRows(), kind), graph);
    }
  }

  @Test
  void oneTaskListsTheDistancesOfSeveralBatches() {
    spark.conf().set("spark.cpgr.tasks", 1);
    List<Row> rows = IntStream.range(0, 1200).mapToObj(v -> RowFactory.create(v, v / 3)).toList();
    try (var graph = SparkGraph.fromEdges(frame("src int, dst int", rows), GraphKind.DIRECTED)) {
      assertDistances(graphOf(rows, GraphKind.DIRECTED), graph.distances());
    }
  }

  @Test
  void aRetriedTaskCountsOnce() {
    List<Row> rows = edgeRows().subList(0, 200);
    try (var graph =
        SparkGraph.fromEdges(frame("src long, dst long", rows), GraphKind.UNDIRECTED)) {
      FailFirstAttempts.enabled = true;
      assertEqualsLocal(graphOf(rows, GraphKind.UNDIRECTED), graph);
      assertThat(FailFirstAttempts.FAILURES.get()).isGreaterThanOrEqualTo(16);
    }
  }

  @Test
  void aFileOfOverlappingGroupsGivesTheAnswersOfTheSimpleGraph() throws IOException {
    HubGraph groups =
        GroupGraphBuilder.undirected(9).addClique(0, 1, 2, 3, 4).addClique(3, 4, 5, 6, 7).build();
    NamedGraph named = NamedGraph.of(groups);
    Path file = folder.resolve("groups.cpgr");
    GraphFiles.write(named, file);
    Graph<Object, DefaultEdge> local = new DefaultUndirectedGraph<>(DefaultEdge.class);
    for (int u = 0; u < groups.vertexCount(); u++) {
      local.addVertex(named.name(u));
      for (int v : groups.neighbors(u)) {
        Graphs.addEdgeWithVertices(local, named.name(u), named.name(v));
      }
    }

    try (SparkGraph graph = SparkGraph.fromFile(spark, file.toString())) {
      assertEqualsLocal(local, graph);
    }
  }

  @Test
  void noEdgesGiveNoRows() {
    try (var graph =
        SparkGraph.fromEdges(frame("src int, dst int", List.of()), GraphKind.DIRECTED)) {
      assertThat(graph.closeness().collectAsList()).isEmpty();
      assertThat(graph.betweenness().collectAsList()).isEmpty();
      assertThat(graph.distances().collectAsList()).isEmpty();
    }
  }

  private static String refusalOf(String schema, Object... values) {
    Dataset<Row> edges = frame(schema, List.of(RowFactory.create(values)));
    return assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkGraph.fromEdges(edges, GraphKind.DIRECTED))
        .actual()
        .getMessage();
  }

  @Test
  void badEdgesAreRefusedWithTheCause() {
    assertThat(refusalOf("origin int, dst int", 1, 2)).contains("column src", "origin");
    assertThat(refusalOf("src int, dst string", 1, "x")).contains("same type");
    assertThat(refusalOf("src double, dst double", 1.0, 2.0)).contains("not double");
    assertThat(refusalOf("src int, dst int", 1, null)).contains("null end");
  }

  @Test
  void aGraphTooLargeForAnExecutorIsRefused() {
    HubGraph large = SparseGraphBuilder.directed(3_000_000).build();
    SparkConf cluster = new SparkConf(false).set("spark.master", "yarn");

    Heaps.requireExecutorHolds(large, cluster);
    assertThatThrownBy(
            () -> Heaps.requireExecutorHolds(large, cluster.set("spark.executor.memory", "512m")))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("must fit one executor", "512 MB", "spark.executor.memory");
  }

  private static String runJob(int expectedStatus, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = List.of(args).stream().map(Object::toString).toList();
    int status = CpgrSparkJob.run(words, () -> spark, new PrintStream(err, true, UTF_8));
    assertThat(status).as(err.toString(UTF_8)).isEqualTo(expectedStatus);
    return err.toString(UTF_8);
  }

  @Test
  void theJobWritesPartitionedParquet() throws IOException {
    Path csv = Files.writeString(folder.resolve("e.csv"), "src,dst\n007,b\nb,\"c, d\"\n7,b\n");
    Path out = folder.resolve("out");
    var local =
        graphOf(
            List.of(
                RowFactory.create("007", "b"),
                RowFactory.create("b", "c, d"),
                RowFactory.create("7", "b")),
            GraphKind.UNDIRECTED);

    runJob(0, "distances,betweenness", csv, out, "--undirected");

    assertDistances(local, spark.read().parquet(out + "/distances"));
    assertThat(out.resolve("distances").toFile().list((dir, name) -> name.endsWith(".parquet")))
        .hasSize(4);
    assertScores(
        Map.of("007", 0.0, "b", 3.0, "c, d", 0.0, "7", 0.0),
        spark.read().parquet(out + "/betweenness"),
        "betweenness");
    assertThat(runJob(1, "distances", csv, out)).contains("exists already");
  }

  @Test
  void theJobTellsCsvFromParquetByContent() throws IOException {
    Dataset<Row> path =
        frame(
                "src string, dst string",
                List.of(RowFactory.create("a", "b"), RowFactory.create("b", "c")))
            .withColumn("day", lit(1))
            .repartition(2);
    path.write().option("header", true).csv(folder + "/parts of csv");
    path.write()
        .option("header", true)
        .option("compression", "gzip")
        .partitionBy("day")
        .csv(folder + "/days");
    path.write().parquet(folder + "/parquet.csv");

    int run = 0;
    for (String input : List.of("parts of csv", "days", "days/*/part-*", "parquet.csv")) {
      Path out = folder.resolve("out" + run++);
      runJob(0, "betweenness", folder + "/" + input, out);
      assertScores(
          Map.of("a", 0.0, "b", 1.0, "c", 0.0),
          spark.read().parquet(out + "/betweenness"),
          "betweenness");
    }
  }

  @Test
  void theJobReadsCsvAsTheCommandDoes() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    assertThat(runJob(1, "harmonic", parts, folder)).contains("holds no data");

    Files.writeString(
        parts.resolve("1.csv"), "src,dst,km,note\na, Müller,1.1,\"closed\nsee x,y\"\n");
    Files.writeString(parts.resolve("2.csv"), "dst,src,km\nc,Müller,2.2\nc,a,3.3\n", ISO_8859_1);
    Files.writeString(parts.resolve("3.csv"), "src,dst,km\n");
    runJob(0, "betweenness,distances,eccentricity,closeness", parts, folder, "--weight", "km");

    assertScores(
        Map.of("a", 0.0, "Müller", 0.5, "c", 0.0),
        spark.read().parquet(folder + "/betweenness"),
        "betweenness");
    assertScores(
        Map.of("a", 2 / 4.4, "Müller", 0.0, "c", 0.0),
        spark.read().parquet(folder + "/closeness"),
        "closeness");
    assertThat(spark.read().parquet(folder + "/distances").collectAsList())
        .contains(RowFactory.create("a", "c", 3.3));
    assertThat(spark.read().parquet(folder + "/eccentricity").collectAsList())
        .contains(RowFactory.create("a", 3.3));
  }

  /** Returns each arc that the job reads, with its weight if a column is named. */
  private static List<String> arcsIn(Path input, String weight) throws IOException {
    IdentifiedGraph read =
        EdgeFiles.read(new Cluster(spark), input.toString(), GraphKind.DIRECTED, weight);
    List<String> arcs = new ArrayList<>();
    for (int tail = 0; tail < read.ids().size(); tail++) {
      int[] heads = read.graph().neighbors(tail);
      double[] weights = read.graph().neighborWeights(tail);
      for (int i = 0; i < heads.length; i++) {
        String length = weight == null ? "" : " " + read.scale().unscaled(weights[i]);
        arcs.add(read.ids().get(tail) + ">" + read.ids().get(heads[i]) + length);
      }
    }
    return arcs;
  }

  @ParameterizedTest
  @CsvSource({"src, none", "dst km, gzip", "day, bzip2"})
  void csvThatSparkWroteIsReadWhole(String partitionColumns, String compression)
      throws IOException {
    Path parts = folder.resolve("parts");
    frame(
            "src string, dst string, km double, day int",
            List.of(
                RowFactory.create("%22a", "#b", 1.5, 1),
                RowFactory.create("#b", "c=\"1/2\", d+e", 2.0, 1),
                RowFactory.create("#b", "%22a", 3.0, 2)))
        .write()
        .options(Map.of("header", "true", "escape", "\"", "compression", compression))
        .partitionBy(partitionColumns.split(" "))
        .csv(parts.toString());

    assertThat(arcsIn(parts, "km"))
        .containsExactly("#b>%22a 3.0", "#b>c=\"1/2\", d+e 2.0", "%22a>#b 1.5");
  }

  private Path partsOf(String... texts) throws IOException {
    Path parts = Files.createTempDirectory(folder, "parts");
    for (int i = 0; i < texts.length; i++) {
      Files.writeString(parts.resolve(i + ".csv"), texts[i]);
    }
    return parts;
  }

  @Test
  void csvPartsAreOneTable() throws IOException {
    // F means forward only in a column that also has B.
    assertThat(arcsIn(partsOf("src,dst,oneway\na,b,B\n", "src,dst,oneway\nb,c,F"), null))
        .containsExactly("a>b", "b>a", "b>c");
    assertThat(arcsIn(partsOf("src,dst,km\na,b,NA\n", "src,dst,km\nb,c,2\n"), "km"))
        .containsExactly("b>c 2.0");
    assertThat(arcsIn(partsOf("src,dst\n1,2.0\n", "src,dst\n2.0,x\n"), null))
        .containsExactly("1>2.0", "2.0>x");
    assertThat(
            arcsIn(
                partsOf(
                    "\uFEFFsrc,x,dst\r\n# made today, by hand, in haste\r\na,5\" disk,b\r\n",
                    "",
                    "\"DST\", src,y\n\"#c\", \"b, c\",z\n"),
                null))
        .containsExactly("a>b", "b, c>#c");
    assertThat(arcsIn(partsOf("Roads\n\nsrc;dst\na;b\n"), null)).containsExactly("a>b");
    assertThat(arcsIn(partsOf("src,dst\n", "src,dst\n\n"), null)).isEmpty();

    Path bySource = Files.createDirectories(folder.resolve("edges/src=a"));
    Files.writeString(bySource.resolve("0.csv"), "src,dst\na,b\n");
    assertThat(arcsIn(bySource.getParent(), null)).containsExactly("a>b");
  }

  @Test
  void csvMayBeCompressedInAnyWayThatSparkReads() throws IOException {
    byte[] packed = Zstd.compress("src,dst\na,b\n".getBytes(UTF_8));
    Path file = Files.write(folder.resolve("edges.csv.zst"), packed);

    assertThat(spark.read().csv(file.toString()).count()).isEqualTo(2);
    assertThat(arcsIn(file, null)).containsExactly("a>b");
  }

  @Test
  void theJobRefusesWhatItWouldMisread() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Files.writeString(parts.resolve("1.csv"), "src,dst,note\na,b,\"two\nlines\"\n");
    Files.writeString(parts.resolve("2.csv"), "\ndst,src,note\nb,c,\n,d,\n");
    Files.writeString(parts.resolve("3.csv"), "src,dst,note\nd,e,\n");
    assertThat(runJob(1, "harmonic", parts, folder)).contains("2.csv, line 4: column 'dst'");

    Files.writeString(parts.resolve("2.csv"), "b,c\n");
    assertThat(runJob(1, "harmonic", parts, folder)).contains("2.csv", "src and dst");

    Path tags = Files.writeString(folder.resolve("tags.csv"), "src,dst\n#java,b\n");
    assertThat(runJob(1, "harmonic", tags, folder)).contains("tags.csv, line 2", "quote");

    Path commas = Files.writeString(folder.resolve("c.csv"), "src,dst\nSmith, John,b\n");
    assertThat(runJob(1, "harmonic", commas, folder)).contains("c.csv");

    String zones = "<NUMBER OF NODES> 2\n<FIRST THRU NODE> 2\n<END OF METADATA>\n1 2\n";
    Path network = Files.writeString(folder.resolve("a_net.tntp"), zones);
    GraphFiles.write(GraphFiles.read(network).namedGraph(), folder.resolve("a.cpgr"));
    assertThat(runJob(1, "harmonic", folder.resolve("a.cpgr"), folder)).contains("--through-zones");
  }

  @Test
  void theJobExplainsBadUsageAndBadInput() throws IOException {
    Path damaged = Files.writeString(folder.resolve("damaged.cpgr"), "1 2\n");

    assertThat(runJob(2)).startsWith("usage:");
    assertThat(runJob(2, "fame", damaged, folder)).startsWith("usage:");
    assertThat(runJob(1, "harmonic", damaged, folder)).contains("damaged.cpgr").hasLineCount(1);
    assertThat(runJob(1, "harmonic", folder.resolve("absent.csv"), folder)).contains("absent.csv");
  }

  @Test
  void theDefaultIsLocalAndDeafToTheNetwork() {
    SparkConf conf = CpgrSparkJob.withDefaults(new SparkConf(false));

    assertThat(conf.get("spark.master")).isEqualTo("local[*]");
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
    assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
  }
}
