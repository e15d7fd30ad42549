package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsAndSamplesTest {
  private static SparkSession spark;

  @TempDir private Path folder;

  @BeforeAll
  static void startSpark(@TempDir Path scratch) {
    SparkConf conf =
        new SparkConf()
            .set("spark.master", "local[2]")
            .set("spark.cpgr.tasks", "3")
            .set("spark.sql.warehouse.dir", scratch.toString());
    spark = SparkSession.builder().config(CpgrSparkJob.withDefaults(conf)).getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  private static SparkGraph directed(String weightType, List<Row> rows) {
    StructType schema = StructType.fromDDL("src int, dst int, `len.km` " + weightType);
    return SparkGraph.fromEdges(spark.createDataFrame(rows, schema), GraphKind.DIRECTED, "len.km");
  }

  private static double[] scoresIn(Dataset<Row> table) {
    return table.collectAsList().stream().mapToDouble(row -> row.getDouble(1)).toArray();
  }

  private static void assertScores(Map<Integer, Double> expected, Dataset<Row> table) {
    double[] scores = scoresIn(table);
    assertThat(scores).hasSize(expected.size());
    expected.forEach((vertex, score) -> assertEquals(score, scores[vertex], 1e-9 * score));
  }

  @Test
  void aWeightColumnGivesJgraphtsAnswers() {
    int vertices = 60;
    Random random = new Random(1);
    Graph<Integer, DefaultWeightedEdge> local =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    List<Row> rows = new ArrayList<>();
    for (int v = 0; v < vertices; v++) {
      for (int step : new int[] {1, 2 + random.nextInt(20)}) {
        double weight = (1 + random.nextInt(5)) / 10.0;
        Graphs.addEdgeWithVertices(local, v, (v + step) % vertices, weight);
        rows.add(RowFactory.create(v, (v + step) % vertices, weight + random.nextInt(2)));
        rows.add(RowFactory.create(v, (v + step) % vertices, weight));
      }
    }
    var paths = new FloydWarshallShortestPaths<>(local);

    try (SparkGraph graph = directed("double", rows);
        SparkGraph again = directed("double", rows)) {
      assertScores(new ClosenessCentrality<>(local).getScores(), graph.closeness());
      assertScores(new HarmonicCentrality<>(local).getScores(), graph.harmonic());
      assertScores(new BetweennessCentrality<>(local).getScores(), graph.betweenness());
      assertThat(graph.distances().collectAsList())
          .hasSize(vertices * (vertices - 1))
          .allMatch(
              row ->
                  Math.abs(row.getDouble(2) - paths.getPathWeight(row.getInt(0), row.getInt(1)))
                      < 1e-12);
      assertThatThrownBy(graph::distanceHistogram).hasMessageContaining("without weights");
      spark.conf().set("spark.cpgr.tasks", 2);
      assertThat(scoresIn(again.harmonic())).isEqualTo(scoresIn(graph.harmonic()));
    }
  }

  @Test
  void badWeightsAreShownByTheirIds() {
    for (String cell : new String[] {null, "far", "1e999"}) {
      assertThatThrownBy(() -> directed("string", List.of(RowFactory.create(7, 8, cell))))
          .hasMessageContaining("[7,8] is missing or no finite number");
    }
    assertThatThrownBy(() -> directed("boolean", List.of())).hasMessageContaining("not boolean");
    try (SparkGraph cycle =
        directed("int", List.of(RowFactory.create(7, 8, 1), RowFactory.create(8, 7, -2)))) {
      assertThatThrownBy(cycle::closeness)
          .isInstanceOf(UnsuitableWeightsException.class)
          .hasMessageContainingAll("negative", "7 -> 8");
      assertThatThrownBy(cycle::betweenness).hasMessageContaining("8 -> 7");
      assertThatThrownBy(cycle.distances()::count).hasMessageContaining("7 -> 8");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSampleOfAFileEqualsTheLocalOneToTheBit(boolean weighted) throws IOException {
    GroupGraphBuilder groups = GroupGraphBuilder.undirected(4000);
    for (int v = 1; v < 4000; v += 3) {
      int[] members = {v / 9, v, v + 1, v + 2};
      if (weighted) {
        groups.addClique(members, new double[] {1, 2, 1, 3});
      } else {
        groups.addClique(members);
      }
    }
    Path file = folder.resolve("groups.cpgr");
    GraphFiles.write(NamedGraph.of(groups.build()), file);
    HubGraph star = GraphFiles.read(file, ReadOptions.defaults()).graph();
    CpgrOptions options = CpgrOptions.defaults().withSeed(5);

    try (SparkGraph graph = SparkGraph.fromFile(spark, file.toString(), options)) {
      assertEstimate(SampledScores.betweenness(star, options, 0.08), graph.betweenness(0.08));
      assertEstimate(SampledScores.harmonic(star, options, 0.08), graph.harmonic(0.08));
    }
  }

  private static void assertEstimate(SampledScores local, Dataset<Row> table) {
    assertThat(scoresIn(table)).isEqualTo(local.scores());
    assertThat(table.select("error", "samples", "exact").head())
        .isEqualTo(RowFactory.create(0.08, local.samples(), false));
  }

  private static int runJob(Object... args) {
    return CpgrSparkJob.run(
        Stream.of(args).map(Object::toString).toList(),
        () -> spark,
        new PrintStream(new ByteArrayOutputStream(), true, UTF_8));
  }

  @Test
  void theJobTakesTheFlagsOfTheCommand() throws IOException {
    Path csv =
        Files.writeString(folder.resolve("e.csv"), "src,dst,km\na,b,0.5\nb,c,1.5\na,c,9\nx,y,1\n");

    assertThat(
            runJob(
                "closeness,betweenness",
                csv,
                folder,
                "--weight",
                "km",
                "--within-reach",
                "--error",
                0.1))
        .isZero();

    assertThat(spark.read().parquet(folder + "/closeness").where("id = 'a'").head().getDouble(1))
        .isEqualTo(0.4);
    assertThat(spark.read().parquet(folder + "/betweenness").where("id = 'b'").head())
        .isEqualTo(RowFactory.create("b", 1.0, 0.1, 5, true));
    assertThat(runJob("harmonic", csv, folder, "--weight", "miles")).isEqualTo(1);
    assertThat(runJob("harmonic", csv, folder, "--error", 2)).isEqualTo(2);
    assertThat(runJob("harmonic", csv, folder, "--weight")).isEqualTo(2);
    assertThat(runJob("closeness", csv, folder, "--error", 0.1)).isEqualTo(2);
  }
}
