package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diameter, the top scores and the largest component. */
class OneQuestionTest {
  @TempDir Path folder;
  private Path islands;

  /** An edge, and a directed triangle with a tail. */
  @BeforeEach
  void writeIslands() throws IOException {
    islands =
        Files.writeString(
            folder.resolve("islands.csv"),
            "source,target,weight\nx,y,1\na,b,0.5\nb,c,2\nc,a,4\nc,d,8\n");
  }

  @Test
  void aDisconnectedGraphHasALongestDistanceButNoDiameter() {
    assertThat(Run.json("diameter", islands, "--directed"))
        .containsEntry("diameter", "null")
        .containsEntry("radius", "null")
        .containsEntry("maxDistance", "3")
        .containsEntry("pair/0", "a")
        .containsEntry("pair/1", "d")
        .containsKey("searches");
    assertThat(Run.of("diameter", islands, "--directed", "--weighted").out())
        .contains("infinite; the longest distance is 10.5", "a -> d");
  }

  @Test
  void theLargestComponentKeepsNamesAndWeights() {
    assertThat(Run.json("diameter", "--largest-component", islands, "--directed", "--weighted"))
        .containsEntry("vertices", "4")
        .containsEntry("edges", "4")
        .containsEntry("diameter", "null")
        .containsEntry("radius", "8.0");
    Run strong =
        Run.of("diameter", islands, "--directed", "--weighted", "--largest-component=strong");
    assertThat(strong.out()).contains("diameter     6\n", "b -> a");
    assertThat(strong.err()).contains("the largest of 4 strong components: 3 of 6 vertices");
    Run.of("info", islands, "--largest-component=big").assertRefused(2, "big");
  }

  @Test
  void everyCommandTakesTheLargestComponent() {
    Path stored = folder.resolve("part.cpgr");
    for (List<?> command :
        List.of(
            List.of("info", islands),
            List.of("apsp", islands),
            List.of("components", islands),
            List.of("path", islands, "a", "d"),
            List.of("centrality", islands, "--measure", "closeness"),
            List.of("expand", islands, "-o", folder.resolve("part.csv")),
            List.of("restructure", islands, "-o", stored))) {
      Object[] arguments = command.toArray(new Object[command.size() + 1]);
      arguments[command.size()] = "--largest-component";
      assertThat(Run.json(arguments)).containsEntry("vertices", "4");
    }
    assertThat(Run.json("path", stored, "a", "d")).containsEntry("path/0", "a");
  }

  @Test
  void groupsStayHubs() throws IOException {
    Path groups =
        Files.writeString(
            folder.resolve("groups.csv"),
            "member,group\nx,0\ny,0\na,1\nb,1\nc,1\nd,1\ne,1\ne,2\nf,2\ng,2\nh,2\ni,2\n");
    assertThat(Run.json("diameter", groups, "--groups", "--largest-component"))
        .containsEntry("vertices", "9")
        .containsEntry("hubs", "2")
        .containsEntry("diameter", "2")
        .containsEntry("radius", "1");
  }

  @Test
  void theTopIsThatOfAllScores() throws IOException {
    Random random = new Random(15);
    StringBuilder rows = new StringBuilder("source,target\nx,y\n");
    for (int v = 1; v < 9000; v++) {
      rows.append(v).append(',').append(random.nextInt(1 + random.nextInt(v))).append('\n');
    }
    Path forest = Files.writeString(folder.resolve("forest.csv"), rows);
    for (String flags :
        List.of(
            "--undirected --measure harmonic",
            "--undirected --measure closeness",
            "--directed --measure closeness --within-reach --incoming")) {
      List<Object> arguments = new ArrayList<>(List.of("centrality", forest, "--json"));
      arguments.addAll(List.of(flags.split(" ", -1)));
      Run top = Run.of(arguments.toArray());
      arguments.addAll(List.of("-o", folder.resolve("all.csv")));
      Run all = Run.of(arguments.toArray());

      Map<String, String> expected = all.asJson();
      expected.keySet().removeIf(key -> !key.startsWith("top/"));
      assertThat(expected).hasSize(20);
      assertThat(top.asJson()).containsAllEntriesOf(expected);
      assertThat(top.err().contains("closeness is 0 for 9,002 vertices"))
          .isEqualTo(flags.endsWith("closeness"));
    }
  }

  @Test
  void aNegativeCycleIsShown() throws IOException {
    Path cycle =
        Files.writeString(folder.resolve("cycle.csv"), "source,target,weight\na,b,1\nb,a,-2\n");
    Run.of("diameter", cycle, "--directed", "--weighted", "--quiet")
        .assertRefused(1, "a cycle has negative weight");
  }
}
