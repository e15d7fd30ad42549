package org.cpgr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  record Refusal(String name, String text, String message) {}

  static List<Samples.Sample> samples() {
    return Samples.ALL;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void recognizesAndReadsEachSampleHoweverItIsSaved(Samples.Sample sample) throws IOException {
    ReadResult result = read("-", sample.text());
    assertThat(result.format()).isEqualTo(sample.format());
    assertThat(edges(result)).isEqualTo(sample.edges());
    String windows = "\uFEFF" + sample.text().replace("\n", " \r\n") + "\r\n\r\n";
    assertThat(edges(read("data.txt", windows))).isEqualTo(sample.edges());
    byte[] wide = Packing.compressed("gz", sample.text().replace('\n', '\r').getBytes(UTF_16));
    assertThat(edges(read("-", wide, DEFAULTS.withFormat(sample.format()))))
        .isEqualTo(sample.edges());
  }

  static List<Refusal> refusals() {
    String deep = "nesting";
    return List.of(
        new Refusal("-", "p edge 3 2\ne 1 2", "promises 2 edges"),
        new Refusal("-", "p edge 3 1\ne 0 2", "line 2: the first end is 0"),
        new Refusal("-", "p cnf 3 1\n1 2 0", "is no graph"),
        new Refusal("g.graph", "3 2\n2\n1 3\n", "promises 3 lines"),
        new Refusal("g.graph", "2 2\n2\n1\n", "2 ends are listed"),
        new Refusal("-", "*Vertices 3\n1 a\n", "promises 3 vertices"),
        new Refusal("-", "*Vertices 2\n*Matrix\n0 1\n", "promises 4 cells"),
        new Refusal("-", "*Vertices 3 2\n*Edges\n1 2\n", "line 3: the edge joins two vertices"),
        new Refusal("-", "graph [ node [ id 1 ]", "cut short"),
        new Refusal("-", "graph [\nedge [ source 1 ] ]", "line 2: the edge that ends here"),
        new Refusal("-", "graph [" + "a [".repeat(20_000), deep),
        new Refusal("-", "digraph { a -> b", "cut short"),
        new Refusal("-", "digraph {\na -- b }", "line 2"),
        new Refusal("-", "digraph " + "{".repeat(20_000), deep),
        new Refusal("-", "{\"nodes\": [1, 2]}", "no list called 'edges' or 'links'"),
        new Refusal("-", "{\"links\": [{\"source\": 1}]}", "lacks its source or its target"),
        new Refusal("-", "{\"links\": [[1, 2]", "cut short"),
        new Refusal("-", "{\"a\": " + "[".repeat(20_000), deep),
        new Refusal("-", "<graphml><graph><node id='a'/>", "cut short"),
        new Refusal(
            "-", "<graphml><graph><hyperedge/></graph></graphml>", "ReadOptions.withGroups(true)"),
        new Refusal("-", "<gexf>" + "<a>".repeat(20_000), deep),
        new Refusal("g.g6", "Dh", "cut or damaged"),
        new Refusal("-", "p hs 3 1\n1 2 3\n", "ReadOptions.withGroups(true)"),
        new Refusal("-", "*Partition p\n*Vertices 1\n1\n", "no *Vertices line starts a network"),
        new Refusal("-", "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n", "_net.tntp"),
        new Refusal("-", "# a\nb 1.5\nd 4\n# b\nc 2\n", "LGL"),
        new Refusal("g.csv", "nodedef>name VARCHAR\na\n", "GDF"),
        new Refusal("g.txt", "DL n=4\ndata:\n1 2\n", "UCINET"),
        new Refusal("-", "*Node data\nID\n*Tie data\nfrom to\n", "VNA"),
        new Refusal("-", "A title  KEY\n  5 1 1 3 0\nRUA   5   5   13   0\n", "Harwell-Boeing"),
        new Refusal("g.csv", "\"_id\",\"_labels\",\"_start\",\"_end\"\n", "Neo4j"),
        new Refusal(
            "-", "{\"type\":\"node\",\"id\":\"0\",\"labels\":[],\"properties\":{}}\n", "Neo4j"),
        new Refusal("-", "<urn:a> <urn:p> <urn:b> .\n", "RDF"),
        new Refusal("g.npy", "", "NumPy"),
        new Refusal("-", "SQLite format 3\0", "SQLite"),
        new Refusal("-", "ab\0\0\1\2", "a binary file"),
        new Refusal("g.csv", "PK\3\4", "workbook"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWithTheCause(Refusal refusal) {
    assertThatThrownBy(() -> read(refusal.name(), refusal.text()))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(refusal.message());
  }

  @Test
  void neverOpensAFileThatTheXmlNames(@TempDir Path folder) throws IOException {
    String uri = Files.writeString(folder.resolve("other.txt"), "private").toUri().toString();
    for (String root : List.of("graphml", "gexf")) {
      String body = "<%s><graph><node id='a'>%s</node></graph></%1$s>";
      String entity = "<!DOCTYPE " + root + " [<!ENTITY x SYSTEM '" + uri + "'>]>";
      assertThatThrownBy(() -> read("-", entity + body.formatted(root, "&x;")))
          .hasMessageContaining("entities")
          .hasMessageNotContaining("private");
      // The file is no DTD, so opening it would fail the reading.
      String external = "<!DOCTYPE " + root + " SYSTEM '" + uri + "'>";
      assertThat(read("-", external + body.formatted(root, "")).graph().vertexCount()).isEqualTo(1);
      assertThatThrownBy(() -> read("-", external + body.formatted(root, "&x;")))
          .isInstanceOf(GraphFileException.class);
      assertThatThrownBy(
              () -> read("-", external + body.formatted(root, "").replace("'a'", "'a&x;'")))
          .isInstanceOf(GraphFileException.class);
    }
  }

  @Test
  void followsTheEncodingThatXmlDeclares() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?><gexf><graph><node id='\261'/></graph></gexf>";
    assertThat(read("-", xml.getBytes(ISO_8859_1), DEFAULTS).namedGraph().name(0)).isEqualTo("ą");
  }

  @Test
  void keepsVerticesWithTheSameLabelApartAndFindsThemByIdToo() throws IOException {
    NamedGraph graph =
        read("-", "graph { a [label=x]; b [label=x]; c [label=d]; d; e [label=y]; a -- b }")
            .namedGraph();
    assertThat(Graphs.names(graph)).containsExactly("x (a)", "x (b)", "d (c)", "d", "y");
    assertThat(graph.vertex("y")).isEqualTo(graph.vertex("e"));
    assertThatThrownBy(() -> graph.vertex("X")).hasMessageContaining("did you mean 'x (a)'");
  }

  @Test
  void findsTheSidesOfADeclaredGraphWhenAsked() throws IOException {
    ReadOptions bipartite = DEFAULTS.withKind(GraphKind.BIPARTITE);
    assertThat(edges(read("-", "graph { a -- x; x -- b }", bipartite))).isEqualTo("a|x b|x");
    assertThat(edges(read("-", "digraph { a -> x -> b }", bipartite))).isEqualTo("a|x x|b");
    assertThatThrownBy(() -> read("-", "graph { a -- b -- c -- a }", bipartite))
        .hasMessageContaining("odd cycle");
  }

  @Test
  void readsGroupsAsHubs(@TempDir Path folder) throws IOException {
    String members = "group,member\nred,a\nred,b\nred,c\nblue,c\nblue,d\nblue,d\n,e\n";
    NamedGraph cliques = read("-", members, DEFAULTS.withGroups(true)).namedGraph();
    assertThat(edges(cliques)).isEqualTo("a-b a-c b-c c-d");
    assertThat(cliques.graph().vertexCount()).isEqualTo(5);
    Path right = Files.writeString(folder.resolve("right.csv"), "shift;skill\na;blue\ny;green\n");
    assertThat(edges(read("-", members, DEFAULTS.withRightGroups(right)))).isEqualTo("c|a d|a");
    Files.writeString(right, "");
    assertThatThrownBy(() -> read("-", members, DEFAULTS.withRightGroups(right)))
        .hasMessageStartingWith(right.toString());
  }
}
