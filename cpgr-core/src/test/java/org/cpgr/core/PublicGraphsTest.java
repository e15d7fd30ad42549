package org.cpgr.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much real graphs must shrink. */
@EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
class PublicGraphsTest {
  private static final CpgrOptions SIZE = CpgrOptions.defaults().withAim(Aim.SIZE);

  @ParameterizedTest
  @CsvSource({
    "cari, 50",
    "WormNet-v3, 20",
    "bcsstk16, 12.5",
    "keller5, 9.5",
    "mushroom, 8.4",
    "wiki-squirrel, 7.7",
    "orani678, 6.6",
    "ca-HepPh, 3.7",
    "mbeacxc, 3.6",
    "ego-Facebook, 2.3"
  })
  void autoReachesTheRatio(String name, double ratio) throws IOException {
    HubGraph graph = read(name);
    HubGraph restructured = Restructuring.of(graph, SIZE).graph();
    Verifier.verify(graph, restructured, SIZE);
    assertThat((double) graph.arcCount() / restructured.storedArcCount()).isGreaterThan(ratio);
  }

  @Test
  void cpgrReachesThePapersReductionOnCari() throws IOException {
    CpgrOptions options = SIZE.withMethod(RestructuringMethod.CPGR).withDelta(1);
    HubGraph restructured = Restructuring.of(read("cari"), options).graph();
    assertThat(100 - 100.0 * restructured.storedArcCount() / restructured.arcCount())
        .isCloseTo(46.8, within(1.5));
  }

  /** Reads a tidy pattern matrix; the real reader is in a module that depends on this one. */
  private static HubGraph read(String name) throws IOException {
    Path file = Path.of(System.getenv("CPGR_DATA"), "graphs", name + ".mtx.gz");
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), ISO_8859_1))) {
      boolean symmetric = reader.readLine().contains("symmetric");
      List<int[]> lines =
          reader
              .lines()
              .filter(line -> !line.startsWith("%"))
              .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
              .toList();
      int rows = lines.get(0)[0];
      int columns = lines.get(0)[1];
      SparseGraphBuilder builder =
          rows != columns
              ? SparseGraphBuilder.bipartite(rows, columns)
              : symmetric ? SparseGraphBuilder.undirected(rows) : SparseGraphBuilder.directed(rows);
      for (int[] entry : lines.subList(1, lines.size())) {
        builder.addEdge(entry[0] - 1, entry[1] - 1 + (rows != columns ? rows : 0));
      }
      return builder.build();
    }
  }
}
