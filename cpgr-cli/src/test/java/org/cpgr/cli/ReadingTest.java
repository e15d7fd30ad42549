package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
  private static final String ROADS = "id,from,to,km\n1,a,b,2.5\n2,b,c,4\n3,a,b,1.5\n";

  @Test
  void infoShowsTheColumnsAndTheFirstEdges() {
    assertThat(Run.withInput(ROADS, "info", "-", "--weighted").out())
        .contains(
            "edges from column 'from' to column 'to'",
            "weights in column 'km'",
            "a -> b  (1.5)",
            "from 1.5 to 4");
    assertThat(
            Run.withInput(
                    ROADS, "info", "-", "--json", "--weight", "km", "--repeats", "sum", "--invert")
                .asJson())
        .containsEntry("weighted", "true")
        .containsEntry("columns/2", "km")
        .containsEntry("firstEdges/0/target", "b")
        .containsEntry("firstEdges/0/weight", "0.25");
  }

  @Test
  void withoutTheFlagANoteNamesIt() {
    Run run = Run.withInput(ROADS, "components", "-", "--json");
    assertThat(run.asJson()).containsEntry("weighted", "false").containsEntry("columns/0", "from");
    assertThat(run.err()).contains("--weighted uses column 'km'");
  }

  @Test
  void weightsSurviveRestructuringAndExpanding(@TempDir Path folder) {
    String table =
        IntStream.range(0, 400)
            .mapToObj(i -> "s" + i / 20 + " t" + i % 20 + " " + i % 20 % 3 + ".5\n")
            .collect(Collectors.joining());
    Path stored = folder.resolve("g.cpgr");
    Map<String, String> star =
        Run.withInput(table, "restructure", "-", "--weighted", "--verify", "-o", stored, "--json")
            .asJson();
    assertThat(Integer.parseInt(star.get("arcsAfter"))).isLessThan(100);
    assertThat(
            Run.of("expand", stored, "-o", "-").out().lines().filter(line -> !line.startsWith("#")))
        .containsExactlyInAnyOrderElementsOf(table.lines().toList());
  }
}
