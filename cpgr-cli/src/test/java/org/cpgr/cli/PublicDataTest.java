package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command against igraph's answers on public files. */
@EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
class PublicDataTest {
  private static final int MOST_VERTICES_FOR_DISTANCES = 20_000;
  private static final long MOST_STEPS_FOR_BETWEENNESS = 800_000_000;

  private static Path data(String folder, String file) {
    return Path.of(System.getenv("CPGR_DATA"), folder, file);
  }

  private static Stream<Named<Map<String, String>>> rows(String folder) throws IOException {
    List<String> lines = Files.readAllLines(data(folder, "expected.tsv"));
    String[] keys = lines.get(0).split("\t", -1);
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              String[] values = line.split("\t", -1);
              Map<String, String> row = new HashMap<>();
              for (int i = 0; i < values.length; i++) {
                row.put(keys[i], values[i]);
              }
              return Named.of(values[0], row);
            });
  }

  static Stream<Named<Map<String, String>>> formats() throws IOException {
    return rows("formats");
  }

  static Stream<Named<Map<String, String>>> graphs() throws IOException {
    return rows("graphs");
  }

  static Stream<Named<Map<String, String>>> weighted() throws IOException {
    return rows("weighted");
  }

  private static void assertClose(String got, String expected, double percent) {
    assertThat(Double.parseDouble(got))
        .isCloseTo(Double.parseDouble(expected), withinPercentage(percent));
  }

  @ParameterizedTest
  @MethodSource("weighted")
  void solvesEachWeightedGraph(Map<String, String> row) {
    Path file = data("weighted", row.get("name") + ".mtx.gz");
    Map<String, String> distances = Run.json("apsp", file, "--weighted");
    assertAgree(distances, row, "kind vertices edges reachablePairs");
    assertClose(distances.get("distanceSum"), row.get("distanceSum"), 1e-8);
    assertClose(distances.get("maxDistance"), row.get("maxDistance"), 1e-8);
    assertClose(
        Run.json("diameter", file, "--weighted").get("maxDistance"), row.get("maxDistance"), 1e-8);
    if (!row.get("maxBetweenness").equals("-")) {
      assertClose(
          Run.json("centrality", file, "--weighted", "--measure", "betweenness").get("top/0/score"),
          row.get("maxBetweenness"),
          1e-7);
    }
  }

  private static void assertAgree(Map<String, String> got, Map<String, String> row, String keys) {
    for (String key : keys.split(" ", -1)) {
      assertThat(got).containsEntry(key, row.get(key));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsEachFileByNameAndByContent(Map<String, String> row) throws IOException {
    Path file = data("formats", row.get("file"));
    List<Object> args = new ArrayList<>(List.of("apsp", file, "--json"));
    Stream.of(row.get("flags").split(" ", -1)).filter(flag -> !flag.isEmpty()).forEach(args::add);
    assertAgree(Run.of(args.toArray()).asJson(), row, "kind vertices edges distanceSum");
    args.set(0, "info");
    args.set(1, "-");
    Run piped = Run.withInput(Files.readString(file), args.toArray());
    assertAgree(piped.asJson(), row, "kind vertices edges");
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void solvesEachGraph(Map<String, String> row) {
    Path file = data("graphs", row.get("name") + ".mtx.gz");
    assertAgree(Run.json("components", file), row, "kind vertices edges arcs weak strong");
    assertThat(Run.json("match", file)).containsEntry("size", row.get("matching"));
    assertAgree(Run.json("diameter", file), row, "maxDistance");
    long vertices = Long.parseLong(row.get("vertices"));
    if (vertices < MOST_VERTICES_FOR_DISTANCES) {
      String keys = "reachablePairs distanceSum maxDistance";
      assertAgree(Run.json("apsp", file), row, keys);
      assertAgree(Run.json("apsp", file, "--method", "cpgr", "--delta", 1), row, keys);
      assertThat(Run.json("match", file, "--method", "cpgr", "--delta", 1))
          .containsEntry("size", row.get("matching"));
    }
    if (vertices * Long.parseLong(row.get("arcs")) < MOST_STEPS_FOR_BETWEENNESS) {
      String top = Run.json("centrality", file, "--measure", "betweenness").get("top/0/score");
      assertThat(Double.parseDouble(top))
          .isCloseTo(Double.parseDouble(row.get("maxBetweenness")), withinPercentage(1e-6));
    }
  }
}
