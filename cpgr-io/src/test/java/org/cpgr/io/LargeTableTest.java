package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tables of many blocks, which are parsed side by side. */
class LargeTableTest {
  private static final int ROWS = 120_000;

  private static String name(int vertex, int style) {
    return switch (style == 0 ? 0 : vertex % 5) {
      case 0, 1 -> Integer.toString(vertex);
      case 2 -> "v" + vertex;
      case 3 -> "a \"" + vertex + "\",\n# b";
      default -> "5\" é" + vertex;
    };
  }

  private static String cell(String name) {
    return name.startsWith("a") ? '"' + name.replace("\"", "\"\"") + '"' : name;
  }

  @Property(seed = "1", tries = 4)
  void givesTheGraphThatWasWrittenAtAnyThreadCount(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    int firstText = random.nextInt(ROWS * 3 / 2);
    StringBuilder table = new StringBuilder("source,target,weight" + lineEnd);
    Map<List<String>, Double> expected = new HashMap<>();
    for (int row = 0; row < ROWS; row++) {
      int style = row < firstText ? 0 : 1;
      List<String> edge =
          List.of(name(random.nextInt(500), style), name(random.nextInt(500), style));
      double weight = random.nextInt(1000) / 8.0;
      expected.merge(edge, weight, Double::sum);
      table.append(cell(edge.get(0)) + "," + cell(edge.get(1)) + "," + weight + lineEnd);
      table.append(row % 997 == 0 ? "# a comment, \"never closed" + lineEnd : "");
    }
    ReadOptions options = DEFAULTS.withWeighted(true).withRepeats(RepeatRule.SUM);
    NamedGraph alone = read("-", table.toString(), options.withThreads(1)).namedGraph();
    NamedGraph together = read("-", table.toString(), options.withThreads(64)).namedGraph();

    assertThat(Graphs.bytes(together, GraphFormat.CPGR))
        .isEqualTo(Graphs.bytes(alone, GraphFormat.CPGR));
    for (int v = 0; v < together.graph().vertexCount(); v++) {
      int[] heads = together.graph().successors(v);
      double[] weights = together.graph().successorWeights(v);
      for (int arc = 0; arc < heads.length; arc++) {
        assertThat(expected.remove(List.of(together.name(v), together.name(heads[arc]))))
            .isEqualTo(weights[arc]);
      }
    }
    assertThat(expected).isEmpty();
  }

  @Example
  void reportsTheFirstFaultWithItsLine() {
    String rows = "1,2,3\r\n\"a\r\nb\",4,5\r\n".repeat(ROWS);
    String table = "source,target,weight\r\n" + rows + "7,8,far\r\n" + rows + "9\r\n";
    for (int threads : List.of(1, 8)) {
      assertThatThrownBy(() -> read("-", table, DEFAULTS.withWeighted(true).withThreads(threads)))
          .hasMessageStartingWith(
              "-, line " + (3 * ROWS + 2) + ": the weight in column 'weight' must be a number");
    }
  }
}
