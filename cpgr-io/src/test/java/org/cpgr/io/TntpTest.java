package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.bytes;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.names;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.io.OutputStream;
import org.cpgr.core.GraphKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TntpTest {
  static final String WITH_ZONES =
      """
      <NUMBER OF NODES> 5
      <FIRST THRU NODE> 3
      <END OF METADATA>
      1 3 9 0.5 ;
      3 2 9 2 ;
      2 4 9 1.25 ;
      """;

  private static String network(String header) {
    return "<NUMBER OF NODES> 2\n<END OF METADATA>\n~ a remark\n"
        + header.replace('|', '\t')
        + "\n\t1\t2\t30\t40\t50\t;\n";
  }

  @ParameterizedTest
  @CsvSource({
    "'', length, 40",
    "~ from here to there, free_flow_time, 50",
    "~|init_node|term_node|length|capacity|lanes|;, length, 30",
    "~|init_node|term_node|length|capacity|lanes|;, lanes, 50",
    "~|init_node|term_node|length|capacity|lanes|;, 4, 40",
    "~ |Init node |Term node |Free Flow Time (min) |Length (ft) |B|;, free_flow_time, 30",
    "~ Tail  Head  Speed limit  Toll  Length (km) ;, length, 50",
    "~from to ftime(min) capacity length, free_flow_time, 30"
  })
  void findsTheColumnByTheHeader(String header, String asked, int value) throws IOException {
    assertThat(edges(read("-", network(header), DEFAULTS.withWeight(asked))))
        .isEqualTo("1>2:" + value);
  }

  @Test
  void neverTakesAnotherColumnForOneThatIsMissing() throws IOException {
    String text = network("~ from to capacity toll lanes");
    assertThatThrownBy(() -> read("-", text, DEFAULTS.withWeighted(true)))
        .hasMessageContaining("no value 'length'")
        .hasMessageContaining("'capacity', 'toll', 'lanes'");
    assertThat(edges(read("-", text))).isEqualTo("1>2");
  }

  @Test
  void idsNeedNotCountUp() throws IOException {
    NamedGraph graph = read("-", WITH_ZONES.replace("3 ", "75674 ")).namedGraph();
    assertThat(names(graph)).containsExactly("1", "2", "4", "75674");
    assertThat(edges(graph)).isEqualTo("1>75674 2>4 75674>2");
    assertThat(graph.zones()).containsExactly(0, 1);
  }

  @Test
  void theZonesAreKeptOrTheirLossIsNoted() throws IOException {
    ReadResult result = read("-", WITH_ZONES);
    NamedGraph graph = result.namedGraph();
    assertThat(names(graph)).hasSize(5);
    assertThat(graph.subgraph(new int[] {1, 2, 3}).zones()).containsExactly(0);
    assertThat(GraphFiles.write(graph, OutputStream.nullOutputStream(), GraphFormat.GRAPHML))
        .anyMatch(note -> note.contains("zones"));
    for (byte[] file : new byte[][] {WITH_ZONES.getBytes(UTF_8), bytes(graph, GraphFormat.CPGR)}) {
      ReadResult undirected = read("-", file, DEFAULTS.withKind(GraphKind.UNDIRECTED));
      assertThat(undirected.namedGraph().zones()).containsExactly(0, 1);
      assertThat(undirected.notes()).anyMatch(note -> note.contains("NamedGraph.zones()"));
      ReadResult lifted = read("-", file, DEFAULTS.withThroughZones(true));
      assertThat(lifted.namedGraph().zones()).isEmpty();
      assertThat(lifted.notes()).noneMatch(note -> note.contains("zone"));
    }
  }
}
