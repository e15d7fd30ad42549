package org.cpgr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.text;
import static org.cpgr.io.Tables.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.storage.BitGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases a slash stands for a line end, and a tilde for a tab. */
class TableTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mill,dock/dock,yard/",
        "mill dock/dock yard",
        "mill~dock/dock yard",
        "mill;dock;1,5/dock;yard;2,5",
        "mill|dock/dock|yard",
        "mill -> dock/dock -> yard",
        "  mill ,  dock  // / dock,yard,,/,,/",
        "\"mill\", \"dock\"/\"dock\" ,\"yard\"",
        "mill dock {}/dock yard {'weight': 2, 'name': \"a b\"}",
        "mill dock {'weight': 1}/dock yard {'weight': 2, 'name': 'a'}",
        "mill dock km: 3/dock yard km: 4",
        "mill : dock/dock : yard",
        "mill dock # first/dock yard",
        "SOURCE , Target/mill,dock/dock,yard",
        "Weight,Target,Remarks,Source/1,dock,\"a,/b\",mill/2,yard,,dock",
        "id,from_id,to_id/7,mill,dock/8,dock,yard",
        ",source,target/0,mill,dock/1,dock,yard",
        "\"V1\" \"V2\" \"w\"/\"1\" \"mill\" \"dock\" 3/\"2\" \"dock\" \"yard\" 4",
        "Harbour report//source,target/mill,dock/dock,yard",
        "Harbour report,,/,,/place,next,km/mill,dock,1/dock,yard,2",
        "Harbour, in May//From,To/mill,dock/dock,yard",
        "Routes/mill,dock/dock,yard",
        "sep=;/source;target/mill;dock/dock;yard",
        "# target,source/dock,mill/yard,dock",
        "# from,to/Source,Target/mill,dock/dock,yard",
        "node1,node2/mill,dock/dock,yard",
        "source,target/mill,dock/source,target/dock,yard",
        ",,/,source,target/,mill,dock/,dock,yard",
        "mill: dock/dock: yard/yard:",
        "Harbour routes/mill: dock/dock: yard/yard:",
        "Adjacency list:/mill: dock/dock: yard",
        "The routes, as asked://```text/mill: dock/dock: yard/```/That is all.",
        "```/mill dock/dock yard/```",
        "| from | to |/|---|:--|/| mill | dock |/| dock | yard |",
        "(mill, dock),/(dock, yard)",
        ",0,1/0,mill,dock/1,dock,yard",
        "place,mill,dock,yard,Remarks/mill,0,1,0,old/dock,0,0,1,/yard,0,0,0,to let",
        "yard,owner,place,mill,dock/0,town,mill,0,1/1,port,dock,0,0/0,,yard,0,0",
        ",place,mill,dock,yard/0,mill,0,1,0/1,dock,0,0,1/2,yard,0,0,0",
        ",mill,dock,yard/mill,0,1,0/dock,0,0,2.5/yard,0,0,0",
        "place;yard;dock;mill/mill;;1;/dock;1;;/yard;;;",
        "mill dock yard/mill 0 1 0/dock 0 0 1/yard 0 0 0",
        "mill,dock,yard/0,1,0/0,0,1/0,0,0"
      })
  void readsAMessyTableAsTheCleanOne(String table) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String name : List.of("-", "t.csv", "t.txt")) {
        assertThat(edges(read(name, text(table).replace("\n", lineEnd))))
            .as(name)
            .isEqualTo("dock>yard mill>dock");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          ,0,1/0,5,7/1,7,9/2,9,5 = 5>7 7>9 9>5
          ,u,v,weight,t/0,5,7,2,9/1,7,9,3,9 = 5>7 7>9
          Old Mill: dock/dock: = Old Mill>dock
          Old Mill: New Yard, b/New Yard: b/b: = New Yard>b Old Mill>New Yard Old Mill>b
          a -> b, c/b -> c, d = a>b a>c b>c b>d
          user: 1,item: 2/user: 2,item: 2 = user: 1>item: 2 user: 2>item: 2
          who,x,notes,y,z/a,1,new,0,0/b,0,,1,1 = a|x b|y b|z
          1,2                                        = 1>2
          a b#c/d% e                                 = a>b#c d%>e
          a,#b/c%,d                                  = a>#b c%>d
          "#a",b                                     = #a>b
          007,7/7,07                                 = 007>7 7>07
          1,2.0/2,3.0                                = 1>2 2>3
          1.1 1.10                                   = 1.1>1.10
          1.0e+00 2.0e+00/2.0e+00 1.0e+01            = 1>2 2>10
          99999999999999999999 5000000000            = 99999999999999999999>5000000000
          New York~Rio de Janeiro                    = New York>Rio de Janeiro
          "New York" Rio                             = New York>Rio
          n1,n2/n3,n4                                = n1>n2 n3>n4
          a,b/start,end                              = a>b start>end
          start,end/a,start/end,a                    = a>start end>a start>end
          Some title here/1 2/2 3                    = 1>2 2>3
          u v/1 2/2 3                                = 1>2 2>3
          1 2 1/2 3 1/3 1 1                          = 1>2 2>3 3>1
          0 1 0/0 0 1/0 0 0                          = 1>2 2>3
          ,x,y/a,1,0/b,1,1                           = a|x b|x b|y
          ,A,B/a,0,1/b,0,0                           = A>B
          who,x,y,z/a,1,0,0/b,0,1,1                  = a|x b|y b|z
          % sym unweighted/% 2 3 3/1 2/3 2           = 1-2 2-3
          % bip positive/1 1~4/1 2~5                 = 1|1 1|2
          `# Undirected graph: roads/1~2/2~1`        = 1-2
          source,target,type/a,b,Undirected/b,c,UNDIRECTED. = a-b b-c
          from,to,type/a,b,acted/c,b,directed        = a>b c>b
          source,target,type/a,b,Undirected/b,c,Directed = a>b b>a b>c
          """)
  void readsWhatTheTableMeans(String table, String expected) throws IOException {
    assertThat(edges(read("-", text(table)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          ` / `                                      = the file is empty
          source,target                              = no edges
          1 2/2 3/4                                  = line 3: column 2 is empty or missing
          1*1193*5/1*661*3                           = line 1: no separator was found in rows like '1*1193*5'
          a->b/b->c                                  = no separator was found
          a,b/c,/d,e                                 = line 2: column 2 is empty
          a,b/c,d,e,f                                = --format adjacency
          New York Boston/Rio Lima                   = line 2: the row has 2 fields
          source,target/Smith, J,Doe                 = line 2: the row has 3 fields
          a,b/c,"d/e,f                               = quote
          a b/"c d/e f                               = line 2: a quote is never closed
          `# Nodes: 3 Edges: 3/1 2/2 3`              = promises 3 edges, but the file has 2
          % asym/% 3 3 3/1 2                         = promises 3 edges
          ,a,b,notes/a,0,1,old/b,1 = line 3: the row has 2 cells
          ,a,b,c/a,0,1,0/b,0,0,1                     = promises 3 rows
          ,a,b,c/a,0,1,0/b,0,0,1/c,0                 = line 4: the row has 2 cells
          <!DOCTYPE html><html>                      = web page
          SUID,interaction,name/7,pp,a (pp) b        = Cytoscape's edge table
          """)
  void refusesWithTheCause(String table, String message) {
    assertThatThrownBy(() -> read("-", text(table)))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          Mill: east,a/Dock: west,b = --format edges
          a: New Yard/b: a = quote names that hold a space
          Routes/```/1 2/```/3 4 = first code fence
          ,a,b,notes/a,0,1,old/b,1,0,new = were ignored: 'notes'
          ,p,q,r,s/0,5,7,2,9/1,7,9,3,9 = --format edges
          ant,bee/cat,dog/dog,eel                    = --header
          job,machine/axle,lathe/gear,mill           = --no-header
          4 4/1 2/2 3/3 4/4 1                        = counts vertices and edges
          a,eats,b/b,eats,c                          = the others ignored
          a,b/#c,d                                   = skipped as comments
          1 2/2 3 4                                  = --format adjacency
          left,right/up,down                         = --no-header
          Report/source,target/a,b                   = above the table
          Mill,Dock/mill.,Dock                       = 'Mill' and 'mill.' look alike
          source,target,km/-,-,km/a,b,1              = '-' looks like a missing value
          ,a,b/a,0,1/b,1,0/Total,1,1                 = ignored as a sum
          """)
  void saysWhatItAssumed(String table, String note) throws IOException {
    assertThat(read("-", text(table)).notes()).anyMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void decodesWithAndWithoutAMark(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String table = "source,target\nMüller,Möller\n";
    if (encoding.startsWith("UTF")) {
      assertThat(edges(read("-", ("\uFEFF" + table).getBytes(charset), DEFAULTS)))
          .isEqualTo("Müller>Möller");
    }
    if (!encoding.equals("UTF-32LE")) {
      assertThat(edges(read("-", table.getBytes(charset), DEFAULTS))).isEqualTo("Müller>Möller");
    }
  }

  @Test
  void keepsOneVertexForANameThatIsStoredInSeveralWays() throws IOException {
    assertThat(edges(read("-", "café,a\ncafe\u0301\u00a0,b"))).isEqualTo("café>a café>b");
    assertThat(edges(read("-", "\303\251,a\n\351,b".getBytes(ISO_8859_1), DEFAULTS)))
        .isEqualTo("é>a é>b");
    assertThat(edges(read("-", "a b,c\na\u00a0b,d"))).isEqualTo("a b>c a b>d");
    Charset japanese = Charset.forName("Shift_JIS");
    assertThat(edges(read("-", "東,西".getBytes(japanese), DEFAULTS.withEncoding(japanese))))
        .isEqualTo("東>西");
  }

  @Test
  void readsAcrossTheEndsOfItsBuffers() throws IOException {
    for (String separator : List.of(" ", ",")) {
      StringBuilder chain = new StringBuilder();
      for (int i = 0; i < 40_000; i++) {
        chain.append("é€").append(i).append(separator).append("é€").append(i + 1).append("\r\n");
      }
      ReadResult result = read("-", chain.toString());
      assertThat(result.graph().vertexCount()).isEqualTo(40_001);
      assertThat(result.notes()).isEmpty();
      assertThatThrownBy(() -> read("-", chain + "alone")).hasMessageContaining("line 40001");
    }
  }

  @Test
  void readsADenseListOfScatteredNumbersAsBits() throws IOException {
    int side = 2100;
    List<String> rows = IntStream.range(0, side).mapToObj(u -> (side - u) * 5 + " ").toList();
    ByteArrayOutputStream list = new ByteArrayOutputStream(12 * side * side);
    for (String row : rows) {
      for (int v = 0; v < side; v++) {
        list.writeBytes((row + 4 * v + "\n").getBytes(ISO_8859_1));
      }
    }
    ReadResult result = read("-", list.toByteArray(), DEFAULTS.withForMatching(true));
    assertThat(result.graph()).isInstanceOf(BitGraph.class);
    assertThat(result.graph().edgeCount()).isEqualTo(side * side);
    assertThat(result.namedGraph().name(0)).isEqualTo("5");
  }

  @Test
  void skipsOrDoubtsATitleAboveListsOfNeighbours() throws IOException {
    assertThat(edges(read("g.adjlist", text("Routes in May/1 2 3/2 3")))).isEqualTo("1>2 1>3 2>3");
    String titled = text("Routes/a b/b a");
    assertThat(read("g.adjlist", titled).notes())
        .anyMatch(note -> note.contains("if it is a title"));
    assertThat(read("g.adjlist", titled, DEFAULTS.withHeader(true)).graph().vertexCount())
        .isEqualTo(2);
    assertThat(read("g.adjlist", text("a b/b c/c")).notes()).isEmpty();
  }

  @Test
  void readsInteractionsWithoutTheirKind() throws IOException {
    assertThat(edges(read("g.sif", text("a pp b c/b pd c/d")))).isEqualTo("a>b a>c b>c");
    assertThat(edges(read("g.sif", text("Old Mill~feeds~b")))).isEqualTo("Old Mill>b");
    assertThatThrownBy(() -> read("g.sif", "a b")).hasMessageContaining("an interaction");
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    String table = text("who,verb,whom/cat,eats,fish");
    assertThat(edges(read("-", table, DEFAULTS.withSourceColumn("WHOM").withTargetColumn("1"))))
        .isEqualTo("fish>cat");
    assertThatThrownBy(() -> read("-", table, DEFAULTS.withSourceColumn("what")))
        .hasMessageContaining("'who', 'verb', 'whom'");
    assertThat(edges(read("-", text("ant,bee/c,d"), DEFAULTS.withHeader(true)))).isEqualTo("c>d");
    assertThat(edges(read("-", text("from,to/c,d"), DEFAULTS.withHeader(false))))
        .isEqualTo("c>d from>to");
    assertThat(edges(read("-", text("a b c/d"), DEFAULTS.withFormat(GraphFormat.ADJACENCY_LIST))))
        .isEqualTo("a>b a>c");
    assertThat(edges(read("-", text("a b 0/b c 2"), DEFAULTS.withDropZeros(true))))
        .isEqualTo("b>c");
  }

  @Test
  void readsTwoNameSpacesForAMatchingUnlessAKindIsDeclared() throws IOException {
    ReadOptions matching = DEFAULTS.withForMatching(true);
    NamedGraph sides = read("-", text("a b/b a"), matching).namedGraph();
    assertThat(edges(sides)).isEqualTo("a|b b|a");
    assertThat(sides.uniqueName(sides.vertex("right:a"))).isEqualTo("right:a");
    assertThatThrownBy(() -> sides.vertex("a")).hasMessageContaining("'left:a'");
    assertThat(edges(read("-", text("# Directed graph/a b/b c/c a"), matching)))
        .isEqualTo("a|b b|c c|a");
    assertThat(edges(read("-", text("% asym/1 2/2 1"), matching))).isEqualTo("1|2 2|1");
    assertThat(read("-", text("# Undirected graph/a b"), matching).namedGraph().matchingRule())
        .isEqualTo(MatchingRule.TWO_COLORED);
    assertThat(
            read("-", "a b", matching.withKind(GraphKind.UNDIRECTED)).namedGraph().matchingRule())
        .isEqualTo(MatchingRule.TWO_COLORED);
  }

  @Test
  void numbersVerticesInAscendingOrderIfAllAreNumbers() throws IOException {
    assertThat(Graphs.names(read("-", text("30 4/4 100000000000")).namedGraph()))
        .containsExactly("4", "30", "100000000000");
    assertThat(Graphs.names(read("-", text("30 4/4 x")).namedGraph()))
        .containsExactly("30", "4", "x");
  }
}
