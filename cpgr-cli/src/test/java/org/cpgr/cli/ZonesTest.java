package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks all answers about paths, with zones and decimal weights, against a list of all paths. */
class ZonesTest {
  private static final int N = 8;
  private static final int NONE = Integer.MAX_VALUE;

  @TempDir Path folder;

  /** Lengths are in tenths, and 0 stands for no arc. */
  private final int[][] length = new int[N][N];

  private final int[][] distance = new int[N][N];
  private final double[] betweenness = new double[N];
  private final List<Object> input = new ArrayList<>();
  private int zones;

  private void writeNetwork(long seed, boolean weighted, boolean undirected) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("<NUMBER OF NODES> " + N);
    text.append("\n<FIRST THRU NODE> ").append(zones + 1).append("\n<END OF METADATA>\n");
    for (int u = 0; u < N; u++) {
      for (int v = undirected ? u : 0; v < N; v++) {
        if (random.nextInt(5) < 2) {
          length[u][v] = weighted ? 1 + random.nextInt(4) : 10;
          length[v][u] = undirected ? length[u][v] : length[v][u];
          text.append((u + 1) + " " + (v + 1) + " 9 " + length[u][v] / 10.0 + " ;\n");
        }
      }
    }
    input.add(Files.writeString(folder.resolve("roads_net.tntp"), text));
    input.add(undirected ? "--undirected" : "--directed");
    input.add(weighted ? "--weighted" : "--quiet");
    for (int s = 0; s < N; s++) {
      for (int t = 0; t < N; t++) {
        solve(s, t, undirected ? 0.5 : 1);
      }
    }
  }

  private void solve(int source, int target, double share) {
    List<int[]> paths = new ArrayList<>();
    listPaths(source, target, 1 << source, 0, paths);
    distance[source][target] = paths.stream().mapToInt(path -> path[0]).min().orElse(NONE);
    paths.removeIf(path -> path[0] > distance[source][target]);
    for (int[] path : paths) {
      for (int v = 0; v < N; v++) {
        boolean isInner = v != source && v != target && (path[1] >> v & 1) == 1;
        betweenness[v] += isInner ? share / paths.size() : 0;
      }
    }
  }

  /** Lists each allowed path as its length and the bit set of its vertices. */
  private void listPaths(int at, int target, int visited, int sum, List<int[]> paths) {
    if (at == target) {
      paths.add(new int[] {sum, visited});
    } else if (at >= zones || sum == 0) {
      for (int next = 0; next < N; next++) {
        if (length[at][next] > 0 && (visited >> next & 1) == 0) {
          listPaths(next, target, visited | 1 << next, sum + length[at][next], paths);
        }
      }
    }
  }

  private Object[] arguments(String command, Object... more) {
    return Stream.of(List.of(command), input, List.of(more)).flatMap(List::stream).toArray();
  }

  private double[] scores(Object... flags) {
    Map<String, String> json = Run.json(arguments("centrality", flags));
    double[] scores = new double[N];
    for (int rank = 0; rank < N; rank++) {
      int vertex = Integer.parseInt(json.get("top/" + rank + "/vertex")) - 1;
      scores[vertex] = Double.parseDouble(json.get("top/" + rank + "/score"));
    }
    return scores;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, true, false",
    "2, 3, true, true",
    "3, 2, false, false",
    "4, 4, false, true",
    "5, 0, true, false",
    "6, 0, true, true",
    "7, 8, true, false"
  })
  void noRoutePassesAZoneAndDecimalsTie(long seed, int zones, boolean weighted, boolean undirected)
      throws IOException {
    this.zones = zones;
    writeNetwork(seed, weighted, undirected);
    List<String> matrix = Run.of(arguments("apsp", "-o", "-")).out().lines().toList();
    for (int s = 0; s < N; s++) {
      String[] cells = matrix.get(s + 1).split(",", -1);
      for (int t = 0; t < N; t++) {
        String expected = distance[s][t] == NONE ? "" : String.valueOf(distance[s][t] / 10.0);
        assertThat(cells[t + 1]).isEqualTo(expected.replace(".0", ""));
      }
    }
    for (int t = 0; t < 4; t++) {
      Map<String, String> path = Run.json(arguments("path", 1, t + 1));
      String expected = distance[0][t] == NONE ? "null" : String.valueOf(distance[0][t] / 10.0);
      assertThat(path.get("distance")).isEqualTo(weighted ? expected : expected.replace(".0", ""));
      assertThat(path.containsValue(String.valueOf(t + 1)) || distance[0][t] == NONE).isTrue();
    }
    int[] finite = Stream.of(distance).flatMapToInt(Arrays::stream).filter(d -> d < NONE).toArray();
    Map<String, String> summary = Run.json(arguments("apsp"));
    assertThat(summary.get("reachablePairs")).asInt().isEqualTo(finite.length - N);
    assertThat(summary.get("distanceSum")).asDouble().isEqualTo(IntStream.of(finite).sum() / 10.0);
    Map<String, String> extremes = Run.json(arguments("diameter"));
    int longest = IntStream.of(finite).max().orElseThrow();
    assertThat(extremes.get("maxDistance")).asDouble().isEqualTo(longest / 10.0);
    int from = Integer.parseInt(extremes.get("pair/0")) - 1;
    assertThat(distance[from][Integer.parseInt(extremes.get("pair/1")) - 1]).isEqualTo(longest);

    assertThat(scores("--measure", "betweenness")).containsExactly(betweenness, within(1e-9));
    double[] harmonic = new double[N];
    double[] closeness = new double[N];
    for (int v = 0; v < N; v++) {
      for (int[] row : distance) {
        harmonic[v] += row[v] == 0 || row[v] == NONE ? 0 : 10.0 / row[v] / (N - 1);
      }
      int[] near = IntStream.of(distance[v]).filter(d -> d > 0 && d < NONE).toArray();
      closeness[v] =
          10.0 * near.length * near.length / Math.max(1, IntStream.of(near).sum()) / (N - 1);
    }
    assertThat(scores("--measure", "harmonic", "--incoming"))
        .containsExactly(harmonic, within(1e-9));
    assertThat(scores("--measure", "closeness", "--within-reach"))
        .containsExactly(closeness, within(1e-9));
  }

  @Test
  void theRuleSurvivesStoringAndAFlagLiftsIt() {
    String network =
        "<NUMBER OF NODES> 4\n<FIRST THRU NODE> 4\n<END OF METADATA>\n"
            + "1 2 0 1.1\n2 3 0 2.2\n1 4 0 4.1\n4 3 0 0.1\n";
    Path stored = folder.resolve("roads.cpgr");
    assertThat(Run.withInput(network, "restructure", "-", "--weighted", "-o", stored).exit())
        .isZero();
    assertThat(Run.json("path", stored, 1, 3))
        .containsEntry("distance", "4.2")
        .containsEntry("path/2", "3");
    assertThat(Run.json("path", stored, 1, 3, "--through-zones")).containsEntry("distance", "3.3");
    Run.of("cut", stored, "--quiet").assertRefused(1, "--through-zones");
    assertThat(Run.json("cut", stored, 1, 3))
        .containsEntry("connectivity", "1")
        .containsEntry("cut/0", "4")
        .containsEntry("paths/0/2", "3");
    assertThat(Run.json("cut", stored, 1, 3, "--through-zones")).containsEntry("connectivity", "2");
    assertThat(Run.of("components", stored).err()).contains("zones count as ordinary vertices");
    assertThat(Run.of("expand", stored, "-o", "-").err()).contains("cannot mark the zones");
  }
}
