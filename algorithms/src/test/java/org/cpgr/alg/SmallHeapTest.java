package org.cpgr.alg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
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
    assertThat(AllPairsDistances.of(cliques(100_000), OPTIONS).summary().distanceSum())
        .isEqualTo(300_000);
    assertThat(Betweenness.of(SampleHubGraphs.grid(100), OPTIONS).scores(0, 1024)).hasSize(10_000);
    HubGraph many = cliques(400_000);
    HubGraph star =
        Restructuring.of(many, OPTIONS.withAim(Aim.SIZE).withMethod(RestructuringMethod.BLOCKS))
            .graph();
    Verifier.verify(many, star, OPTIONS);
    AllPairsDistances random = AllPairsDistances.of(Generators.gnp(6000, 0.002, 1), OPTIONS);
    assertThat(random.matrix().rowCount()).isEqualTo(6000);
    random.forEachRow((source, row) -> assertThat(row[source]).isZero());
    GroupGraphBuilder nested = GroupGraphBuilder.undirected(100_000);
    IntStream.rangeClosed(101, 400)
        .forEach(size -> nested.addClique(IntStream.range(0, size).toArray()));
    assertThat(nested.build().expand().arcCount()).isEqualTo(400 * 399);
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
