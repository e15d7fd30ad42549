package org.cpgr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightedCommandsTest {
  private static final Path ROADS = Path.of("..", "examples", "roads.csv");

  @TempDir Path folder;

  private Path arcs(String rows) throws IOException {
    return Files.writeString(folder.resolve("arcs.csv"), "source,target,weight\n" + rows);
  }

  @Test
  void eachColumnGivesItsOwnRoute() {
    assertThat(Run.json("path", ROADS, "Harbour", "Castle", "--weight", "minutes"))
        .containsEntry("distance", "17.5")
        .containsEntry("path/1", "Ring Road South");
    assertThat(Run.of("path", ROADS, "Harbour", "Castle", "--weight", "km").out())
        .contains("distance     4\n", "Harbour -> Fish Market -> Old Town -> Castle");
    assertThat(Run.json("path", ROADS, "Harbour", "Castle")).containsEntry("distance", "3");
  }

  @Test
  void theMatrixHoldsRealNumbers() throws IOException {
    Path file = arcs("a,b,4\na,c,5\nc,b,-3.5\n");
    Path table = folder.resolve("out.csv");
    Path array = folder.resolve("out.npy");

    assertThat(Run.json("apsp", file, "--weighted", "--directed", "-o", table))
        .containsEntry("distanceSum", "3.0")
        .containsEntry("histogram", "null")
        .containsEntry("diameter", "null");
    assertThat(table).hasContent(",a,b,c\na,0,1.5,5\nb,,0,\nc,,-3.5,0\n");
    Run.json("apsp", file, "--weighted", "--directed", "-o", array);
    byte[] bytes = Files.readAllBytes(array);
    double[] cells = new double[9];
    ByteBuffer.wrap(bytes, 128, 72).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(cells);
    assertThat(cells).startsWith(0, 1.5, 5, Double.POSITIVE_INFINITY);
  }

  @Test
  void weightsThatLeaveNoAnswerAreShownByName() throws IOException {
    Path cycle = arcs("a,b,4\na,c,5\nc,b,-3\nb,a,-3\n");
    Run refused = Run.of("apsp", cycle, "--weighted", "--directed", "--quiet");
    refused.assertRefused(1, "a cycle has negative weight");
    assertThat(refused.err()).contains("a -> c", "c -> b", "b -> a");
    Run.of("centrality", cycle, "--weighted", "--directed", "--quiet", "--measure", "pagerank")
        .assertRefused(1, "weighs -3.0: b -> a");

    Path free = arcs("a,b,0\nb,a,0\nb,c,1\n");
    assertThat(Run.json("path", free, "a", "c", "--weighted", "--directed"))
        .containsEntry("distance", "1.0");
    Run.of("centrality", free, "--weighted", "--directed", "--quiet", "--measure", "betweenness")
        .assertRefused(1, "weighs 0.0: a -> b");
  }

  @Test
  void aGeneratorHasNoWeights() {
    Run.of("apsp", "gnp:5:0.5", "--weighted").assertRefused(2, "no weights");
  }

  @Test
  void aTableOfCapacitiesWithOnlyItsHeaderGetsANote() throws IOException {
    Path empty = Files.writeString(folder.resolve("room.csv"), "vertex,capacity\n");
    Run run =
        Run.of("match", arcs("a,x,1\nb,x,2\n"), "--weighted", "--capacities", empty, "--json");
    assertThat(run.asJson()).containsEntry("size", "1");
    assertThat(run.err()).contains("lists no capacity");
  }
}
