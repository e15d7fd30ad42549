package org.cpgr.alg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.Verifier;
import org.junit.jupiter.api.Test;

/**
 * Runs jobs that fit one thread in a JVM with many processors and a heap too small for them all.
 */
class SmallHeapTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Test
  void moreProcessorsMakeNoJobFail() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:ActiveProcessorCount=64",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
  }

  public static void main(String[] arguments) {
    runWeightedJobs();
    assertThat(AllPairsDistances.of(cliques(100_000), OPTIONS).summary().distanceSum())
        .isEqualTo(300_000);
    assertThat(Betweenness.of(SampleHubGraphs.grid(100), OPTIONS).scores(0, 1024)).hasSize(10_000);
    HubGraph many = cliques(400_000);
    HubGraph hubGraph =
        Restructuring.of(many, OPTIONS.withAim(Aim.SIZE).withMethod(RestructuringMethod.BLOCKS))
            .graph();
    Verifier.verify(many, hubGraph, OPTIONS);
    AllPairsDistances random = AllPairsDistances.of(Generators.gnp(6000, 0.002, 1), OPTIONS);
    assertThat(random.matrix().rowCount()).isEqualTo(6000);
    random.forEachRow((source, row) -> assertThat(row[source]).isZero());
    GroupGraphBuilder nested = GroupGraphBuilder.undirected(100_000);
    IntStream.rangeClosed(101, 400)
        .forEach(size -> nested.addClique(IntStream.range(0, size).toArray()));
    assertThat(nested.build().expand().arcCount()).isEqualTo(400 * 399);
  }

  /** A batch of either job takes megabytes, so a worker for each processor would not fit. */
  private static void runWeightedJobs() {
    int side = 80;
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(side * side);
    for (int v = 0; v < side * side; v++) {
      if (v % side > 0) {
        builder.addEdge(v, v - 1, 2);
      }
      if (v >= side) {
        builder.addEdge(v, v - side, 3);
      }
    }
    HubGraph grid = builder.build();
    WeightedDistances distances = WeightedDistances.of(grid, OPTIONS);
    assertThat(distances.summary().diameter()).isEqualTo(5 * (side - 1));
    distances.forEachRow(
        IntStream.range(0, 2048).toArray(),
        (source, row) -> assertThat(row[0]).isEqualTo(2 * (source % side) + 3 * (source / side)));
    assertThat(Betweenness.of(grid, OPTIONS).scores(0, 2048)).hasSize(side * side);
  }

  private static HubGraph cliques(int vertices) {
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(vertices);
    for (int v = 0; v < vertices; v++) {
      for (int u = v - v % 4; u < v; u++) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }
}
