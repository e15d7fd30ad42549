package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String TRANSIT = "../examples/transit.csv";
  private static final String LINES = "../examples/transit-lines.csv";
  private static final String WORKSHOP = "../examples/workshop.csv";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info",
        "restructure",
        "match",
        "apsp",
        "path 1 2",
        "centrality --measure pagerank",
        "components",
        "cut",
        "expand -o OUT",
        "generate -o OUT"
      })
  void everyCommandPrintsTheCommonKeysAndHasExamples(String line) {
    String[] words = line.split(" ", 2);
    String spec = words[0].equals("path") ? " gnp:6:1 " : " bipartite:3:1 ";
    String rest = words.length > 1 ? words[1].replace("OUT", folder + "/g.mtx") : "";
    assertThat(Run.json((Object[]) (words[0] + spec + rest).strip().split(" ", -1)))
        .containsEntry("vertices", "6")
        .containsKeys("kind", "edges", "arcs", "arcsAfter", "hubs", "method")
        .containsKeys("millis/read", "millis/restructure", "millis/run");
    assertThat(Run.of(words[0], "--help").out()).contains("Examples:", "  cpgr " + words[0]);
    assertThat(Run.of("--help").out()).contains("  " + words[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          1,2                                                              = 2 = 1
          a#1 b%2/b%2 c#                                                   = 3 = 2
          digraph { a -> {c d}; b -> {c d} }                               = 4 = 4
          Müller,Möller                                                    = 2 = 1
          `<graphml x="1"><graph><edge source="a" target="b"/></graph></graphml>` = 2 = 1
          {"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}]}  = 2 = 1
          %%MatrixMarket matrix coordinate real general/3 3 2/1 2/2 3      = 3 = 2
          """)
  void readsFilesThatBreakOtherLibraries(String text, String vertices, String edges)
      throws IOException {
    String lines = text.startsWith("<") ? text : text.replace('/', '\n');
    Path file = Files.write(folder.resolve("graph"), lines.getBytes(ISO_8859_1));
    assertThat(Run.json("apsp", file))
        .containsEntry("vertices", vertices)
        .containsEntry("edges", edges);
  }

  @Test
  void summarizesDistancesWithoutInfinityOrNaN() throws IOException {
    assertThat(Run.json("apsp", file("p.txt", "a b\nb c")))
        .containsEntry("reachablePairs", "3")
        .containsEntry("distanceSum", "4")
        .containsEntry("maxDistance", "2")
        .containsEntry("diameter", "null")
        .containsEntry("radius", "2")
        .containsEntry("histogram/1", "2");
    assertThat(Run.json("apsp", "gnp:0:1")).containsEntry("meanDistance", "null");
    assertThat(Run.json("centrality", "gnp:1:1", "--measure", "closeness"))
        .containsEntry("top/0/score", "null");
    Run.json("apsp", folder.resolve("p.txt"), "-o", folder.resolve("d.csv"));
    assertThat(folder.resolve("d.csv")).hasContent(",a,b,c\na,0,1,2\nb,,0,1\nc,,,0\n");
  }

  @Test
  void findsAPathInTheFilesNames() throws IOException {
    assertThat(Run.of("path", TRANSIT, "Lake", "Summit", "--method", "pairs").out())
        .contains("Lake -> Zoo -> Old Town -> Museum -> Observatory -> Summit");
    Path names = Files.write(folder.resolve("n.csv"), "Müller,Möller".getBytes(ISO_8859_1));
    assertThat(Run.json("path", names, "Müller", "Möller")).containsEntry("path/1", "Möller");
    assertThat(Run.json("path", names, "Möller", "Müller"))
        .containsEntry("distance", "null")
        .containsEntry("path", "null");
    assertThat(Run.json("path", "bipartite:1:1", "right:1", "left:1"))
        .containsEntry("path/0", "right:1")
        .containsEntry("distance", "1");
  }

  @Test
  void scoresAndSaysWhyClosenessIsZero() throws IOException {
    Path graph = file("g.dot", "graph { 1 -- 2; 3 -- 4; 3 -- 5 }");
    Run closeness = Run.of("centrality", graph, "--measure", "closeness", "--json");
    assertThat(closeness.asJson()).containsEntry("top/0/score", "0.0");
    assertThat(closeness.err()).contains("harmonic");
    assertThat(Run.of("centrality", graph, "--measure", "closeness", "--quiet").err()).isEmpty();
    Run.json("centrality", graph, "--measure", "harmonic", "-o", folder.resolve("s.csv"));
    assertThat(folder.resolve("s.csv"))
        .hasContent("vertex,score\n3,0.5\n4,0.375\n5,0.375\n1,0.25\n2,0.25\n");
    assertThat(Run.json("centrality", file("a.txt", "a b"), "--measure", "harmonic", "--incoming"))
        .containsEntry("top/0/vertex", "b");
  }

  @Test
  void writesComponents() throws IOException {
    Path out = folder.resolve("c.json");
    assertThat(Run.json("components", file("g.txt", "a b\nb a\nb c\nd d"), "-o", out))
        .containsEntry("weak", "2")
        .containsEntry("strong", "3")
        .containsEntry("largestStrong", "2");
    assertThat(Files.readString(out)).contains("{\"vertex\":\"d\",\"weak\":1,");
  }

  @Test
  void matchesAndExplainsTheShortfall() throws IOException {
    Path pairs = folder.resolve("pairs.csv");
    Path why = folder.resolve("why.csv");
    Path repeats = file("r.csv", "a,x\n".repeat(5) + "a,y\nb,x\n");
    Run.json("match", repeats, "-o", pairs);
    assertThat(pairs).hasContent("left,right\na,y\nb,x\n");
    assertThat(Run.json("match", file("s.csv", "a,x\nb,x"), "--shortfall", why))
        .containsEntry("shortfall/left/vertices/1", "b")
        .containsEntry("shortfall/left/neighborCount", "1");
    assertThat(why)
        .hasContent("shortfall,role,vertex\nleft,vertex,a\nleft,vertex,b\nleft,neighbor,x\n");
    assertThat(Run.of("match", WORKSHOP).out()).contains("13 pairs", "12 vertices have only 9");
    assertThat(Run.json("match", file("l.dot", "graph { a -- a -- x }")))
        .containsEntry("size", "1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb c\nc a\nd b",
        "graph { a -- x -- b -- y; c -- x; d -- x }",
        "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 2\n3 1",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 1\n2 1"
      })
  void aCpgrFileIsMatchedAsTheFileThatItCameFrom(String text) throws IOException {
    Path original = file("graph", text);
    Path stored = folder.resolve("g.cpgr");
    Run.json("restructure", original, "-o", stored);
    Map<String, String> expected = Run.json("match", original);
    expected.keySet().removeIf(key -> !key.matches("size|left|right|shortfall.*Count"));
    assertThat(Run.json("match", stored)).containsAllEntriesOf(expected);
  }

  @Test
  void usesStoredHubsUnlessAnotherMethodIsNamed() {
    Path stored = folder.resolve("g.cpgr");
    Map<String, String> made =
        Run.json("restructure", TRANSIT, "--method", "pairs", "--verify", "-o", stored);
    assertThat(made).containsEntry("verified", "true");
    for (String method : List.of("auto", "pairs")) {
      assertThat(Run.json("apsp", stored, "--method", method))
          .containsEntry("method", "pairs")
          .containsEntry("arcsAfter", made.get("arcsAfter"))
          .containsEntry("distanceSum", "6748");
    }
    assertThat(Run.json("apsp", stored, "--method", "none")).containsEntry("hubs", "0");
    assertThat(Run.json("apsp", stored, "--method", "blocks")).containsEntry("method", "blocks");
    Run.json("expand", stored, "-o", folder.resolve("g.txt.gz"));
    assertThat(Run.json("apsp", folder.resolve("g.txt.gz"), "--method", "none"))
        .containsEntry("edges", "299")
        .containsEntry("distanceSum", "6748");
  }

  @Test
  void groupsGiveTheAnswersOfTheirEdges() throws IOException {
    Path stored = folder.resolve("g.cpgr");
    Run.json("restructure", LINES, "--groups", "-o", stored);
    assertThat(Run.json("apsp", stored))
        .containsEntry("edges", "null")
        .containsEntry("arcs", "null")
        .containsEntry("edgesAtMost", "300")
        .containsEntry("distanceSum", "6748");
    assertThat(Run.of("info", stored).out()).contains("at most 300 edges");
    assertThat(Run.json("centrality", stored, "--measure", "betweenness").get("top/0/vertex"))
        .isEqualTo(Run.json("centrality", TRANSIT, "--measure", "betweenness").get("top/0/vertex"));
    Path crews = file("crews.csv", "member,group\nday,weld\nday,paint\nnight,weld");
    Path jobs = file("jobs.csv", "member,group\nhull,weld\ndeck,paint\nmast,rig");
    assertThat(Run.json("match", crews, "--groups", "--right-groups", jobs))
        .containsEntry("size", "2")
        .containsEntry("shortfall/right/vertices/0", "mast");
  }

  @Test
  void generatesTheSameGraphForTheSameSeed() throws IOException {
    for (String name : List.of("7a", "7b", "8a")) {
      Run.json(
          "generate", "gnp:30:0.5", "--seed", name.charAt(0), "-o", folder.resolve(name + ".mtx"));
    }
    String first = Files.readString(folder.resolve("7a.mtx"));
    assertThat(folder.resolve("7b.mtx")).hasContent(first);
    assertThat(Files.readString(folder.resolve("8a.mtx"))).isNotEqualTo(first);
    assertThat(Run.json("info", "gnp:3:1", "--directed")).containsEntry("edges", "6");
  }

  @Test
  void sendsNoControlCodesToTheTerminal() {
    String table = "source,target\n\033[2Ja,b\233\n";
    for (Run run :
        List.of(
            Run.withInput(table, "info", "-"),
            Run.withInput(table, "centrality", "-", "--measure", "pagerank", "--json"),
            Run.withInput(table, "path", "-", "\033x", "b"))) {
      assertThat(run.out() + run.err()).contains("\\u001b").doesNotContain("\033", "\233");
    }
  }
}
