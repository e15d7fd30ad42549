package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.text;
import static org.cpgr.io.Tables.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.GraphKind;
import org.cpgr.core.SparseGraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A slash stands for a line end, and a tilde for a tab; a weight follows its edge after a colon.
 */
class WeightsTest {
  private static final ReadOptions WEIGHTED = DEFAULTS.withWeighted(true);

  static List<String> files() {
    return List.of(
        text("1 2 2.5/2 3 1"),
        text("% asym posweighted/1 2 2.5 1600000000/2 3 1 1600000001"),
        text("from;to;Länge/1;2;2,5/2;3;1"),
        text("id,year,source,target,km/1,1999,1,2,\"2,5\"/2,2001,2,3,1"),
        text("1 2 {'color': 'red', 'weight': 2.5}/2 3 {'weight': np.float64(1.0)}"),
        text("0 2.5 0/0 0 1/0 0 0"),
        text("%%MatrixMarket matrix coordinate real general/3 3 2/1 2 25e-1/2 3 1"),
        text("%%MatrixMarket matrix array real general/3 3/0/0/0/2.5/0/0/0/1/0"),
        text("p sp 3 2/a 1 2 2.5/a 2 3 1"),
        text("p min 3 2/a 1 2 0 9 2.5/a 2 3 0 9 1"),
        text("*Vertices 3/*Arcs/1 2 2.5/2 3 c Blue"),
        text("*Vertices 3/*Matrix/0 2.5 0/0 0 1/0 0 0"),
        text("1/2/3/#/1 2 2.5/2 3 1"),
        text("<NUMBER OF NODES> 3/<END OF METADATA>/1 2 99 2.5 7 ;/2 3 99 1;"),
        "digraph { edge [len=1]; 1 -> 2 [len=\"2.5\", penwidth=3]; { 2 -> 3 } }",
        "graph [ directed 1 edge [ source 1 target 2 value 2.5 ] edge [ source 2 target 3 value"
            + " \"1\" ] ]",
        "{\"links\": [{\"source\": 1, \"target\": 2, \"cost\": \"2,5\"}, {\"source\": 2,"
            + " \"target\": 3, \"cost\": 1}]}",
        text("[1, 2, {\"weight\": 2.5}]/[2, 3, 1]"),
        """
        <graphml><key id="d" for="edge" attr.name="length"><default>1</default></key>
        <key id="o" for="edge" attr.name="osmid"/><graph edgedefault="directed">
        <edge source="1" target="2"><data key="o">7</data><data key="d">2.5</data></edge>
        <edge source="2" target="3"/></graph></graphml>\
        """,
        """
        <gexf><graph defaultedgetype="directed"><edge source="2" target="3"/>
        <edge source="1" target="2" weight="2.5"/></graph></gexf>\
        """,
        """
        <gexf><graph defaultedgetype="directed"><attributes class="edge">
        <attribute id="0" title="distance"><default>1</default></attribute></attributes>
        <edge source="1" target="2"><attvalues><attvalue for="0" value="2.5"/></attvalues></edge>
        <edge source="2" target="3"/></graph></gexf>\
        """);
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsWeightsOnlyWhenAskedAndElseNamesTheFlag(String file) throws IOException {
    assertThat(edges(read("-", file, WEIGHTED))).isEqualTo("1>2:2.5 2>3:1");
    ReadResult plain = read("-", file);
    assertThat(edges(plain)).isEqualTo("1>2 2>3");
    assertThat(plain.notes()).anyMatch(note -> note.contains("--weighted uses"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          3 2 1/2 4/1 4 3 7/2 7                                          = 1-2:4 2-3:7
          %%MatrixMarket matrix coordinate real skew-symmetric/2 2 1/2 1 3 = 1>2:-3 2>1:3
          source,target,type,weight/a,b,Undirected,2/b,c,Directed,0      = a>b:2 b>a:2 b>c:0
          source,target,km/a,b,"1,200"/b,c,"1,950.5"                     = a>b:1200 b>c:1950.5
          source;target;km/a;b;1.200/b;c;0,5                             = a>b:1200 b>c:0.5
          ,a,b/a,0,0/b,inf,0                                             = a>b:0
          ,a,b/a,0,0/b,3,0                                               = b>a:3
          ,a,b,c/b,inf,0,4/a,0,0,inf/c,1,inf,0                           = a>b:0 b>c:4 c>a:1
          a b 5 1600000000/b c 2                                         = a>b:5 b>c:2
          """)
  void readsTheCornersOfWeights(String file, String expected) throws IOException {
    assertThat(edges(read("-", text(file), WEIGHTED))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source,target,km/a,b,1/b,c          | line 3: the weight in column 'km' is missing
          source,target,weight/a,b,far        | line 2: the weight in column 'weight' must be a number
          shop,depot,minutes/a,x,1/b,x,2/c,y,#REF! | line 4: the weight in column 'minutes' must be a number
          a b 1/b c 2/c d far                 | line 3: the weight in column 3 must be a number
          a b 1/b c 1e999                     | is infinite
          source,target,km/a,b,"1,200"        | decimal mark or part the thousands
          a,b,950/b,c,1,200/c,d,20            | line 2: the row has a field more than others, so its weight may be '1,200'
          a b 1 200/b c 950                   | line 1: the row has a field more than others, so its weight may be '1 200'
          source,target,km,cost/a,b,1,2       | --weight km or --weight cost
          a,b,$5/b,c,$7                       | values like '$5' are weights only without their sign or unit
          from,to,way/a,b,5 km                | values like '5 km'
          who,j1,j2,j3/a,$5,$6,$7/b,$6,$2,$9  | values like '$6'
          source,target,year/a,b,1999         | no column beside the ends holds weights
          a b 1600000000/b c 1600000001       | no column beside the ends holds weights
          a: b c/b: c                         | no weights
          *Vertices 2/*Edges/1 2              | no weights
          *Vertices 2/*Edges/1 2 far          | line 3: the weight must be a number
          p edge 2 1/e 1 2                    | line 2: the weight is missing
          digraph {/a -> b [weight=2]/b -> c/} | line 3: the weight in attribute 'weight' is missing
          [{"from":1,"to":2,"w":1},/{"from":2,"to":3,"w":null}] | line 2: the weight in attribute 'w' is missing
          [{"from":1,"to":2,"km":1},/{"from":2,"to":3,"km":1,"weight":2}] | --weight weight or --weight km
          %%MatrixMarket matrix coordinate pattern general/2 2 1/1 2 | no weights
          %%MatrixMarket matrix coordinate complex general/2 2 1/1 2 1 1 | complex
          ,x1,x2/a,3,x/b,1,2                  | line 2: the weight in the cells must be a number
          """)
  void refusesAWeightThatIsNone(String file, String message) {
    assertThatThrownBy(() -> read("-", text(file), WEIGHTED))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesTheColumnOrAttributeThatIsNamed() throws IOException {
    String table = text("from,to,km,Travel Time/a,b,1,2");
    assertThat(edges(read("-", table, DEFAULTS.withWeight("travel_time")))).isEqualTo("a>b:2");
    assertThat(edges(read("-", table, DEFAULTS.withWeight("3")))).isEqualTo("a>b:1");
    assertThat(edges(read("-", "a b {'km': 4, 'weight': 1}", DEFAULTS.withWeight("km"))))
        .isEqualTo("a>b:4");
    assertThat(read("-", table).notes())
        .anyMatch(note -> note.endsWith("--weight km or --weight 'Travel Time'"));
    assertThatThrownBy(() -> read("-", table, DEFAULTS.withWeight("to")))
        .hasMessageContaining("a column of ends");
    assertThatThrownBy(() -> read("-", "graph { a -- b [km=1] }", DEFAULTS.withWeight("miles")))
        .hasMessageContaining("one of 'km'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km,cost/a,b,1,0/b,c,0,2",
        "from,to,sign/a,b,0/b,c,-1",
        "a b {'weight': 0}/b c {'weight': 2}",
        "digraph { a -> b [weight=0]; b -> c [weight=2] }"
      })
  void dropsZerosWithoutReadingWeights(String file) throws IOException {
    assertThat(edges(read("-", text(file), DEFAULTS.withDropZeros(true)))).isEqualTo("b>c");
  }

  @Test
  void saysWhereZerosWereNotDropped() throws IOException {
    ReadOptions drop = DEFAULTS.withDropZeros(true);
    assertThat(read("-", text("from,to,p,q/a,b,0,0"), drop).notes())
        .contains("--drop-zeros found no value of 0");
    byte[] stored = Graphs.bytes(read("-", "a b 0", WEIGHTED).namedGraph(), GraphFormat.CPGR);
    assertThatThrownBy(() -> read("-", stored, drop)).hasMessageContaining("when you make it");
  }

  @Test
  void doubtsAMarkThatMayPartTheThousands() throws IOException {
    ReadResult result = read("-", text("from;to;km/a;b;950/b;c;1.200"), WEIGHTED);
    assertThat(edges(result)).isEqualTo("a>b:950 b>c:1.2");
    assertThat(result.notes()).anyMatch(note -> note.startsWith("'1.200' was read as 1.2;"));
    assertThat(read("-", text("from;to;km/a;b;0.5/b;c;1.200"), WEIGHTED).notes()).isEmpty();
    ReadOptions named = WEIGHTED.withSourceColumn("from").withTargetColumn("to");
    assertThatThrownBy(() -> read("-", text("from,to,km/a,b,1,200"), named))
        .hasMessageContaining("may be '1,200'");
  }

  @Test
  void mergesRepeatsAndThenInverts() throws IOException {
    String list = text("a b 2/b a 8/a b 6/b b 4");
    ReadOptions undirected = WEIGHTED.withKind(GraphKind.UNDIRECTED);
    assertThat(edges(read("-", list, undirected))).isEqualTo("a-b:2 b-b:4");
    assertThat(read("-", list, undirected).notes())
        .anyMatch(note -> note.contains("least weight; see --repeats"));
    assertThat(edges(read("-", list, undirected.withRepeats(RepeatRule.MAX))))
        .isEqualTo("a-b:8 b-b:4");
    assertThat(edges(read("-", list, undirected.withInverted(true))))
        .isEqualTo("a-b:0.125 b-b:0.25");
    assertThat(edges(read("-", list, undirected.withInverted(true).withRepeats(RepeatRule.SUM))))
        .isEqualTo("a-b:0.0625 b-b:0.25");
    assertThatThrownBy(() -> read("-", text("a b 1/b c 0"), DEFAULTS.withInverted(true)))
        .hasMessageContaining("line 2")
        .hasMessageContaining("--drop-zeros");
    assertThatThrownBy(
            () -> read("-", text("a b 1e308/a b 1e308"), WEIGHTED.withRepeats(RepeatRule.SUM)))
        .hasMessageContaining("largest number");
  }

  @Test
  void anEdgeThatItsFormatListsAtBothEndsIsNoRepeat() throws IOException {
    ReadOptions sum = WEIGHTED.withRepeats(RepeatRule.SUM);
    String json =
        "{'directed': false, 'nodes': [1, 2], 'adjacency': [[{'id': 2, 'weight': 4}], [{'id': 1,"
            + " 'weight': 4}]]}";
    assertThat(edges(read("-", json.replace('\'', '"'), sum))).isEqualTo("1-2:4");
    assertThat(read("-", json.replace('\'', '"')).notes())
        .noneMatch(note -> note.contains("repeated"));
    assertThat(edges(read("g.graph", text("2 1 1/2 4/1 4"), sum))).isEqualTo("1-2:4");
  }

  @Test
  void inACostGridZeroIsACostAndAnEmptyCellIsForbidden() throws IOException {
    String grid = text("worker,j1,j2,j3/p,0,,-2/q,-,1.5,inf");
    ReadOptions costs = WEIGHTED.withForMatching(true);
    assertThat(edges(read("-", grid, costs))).isEqualTo("p|j1:0 p|j3:-2 q|j2:1.5");
    assertThat(edges(read("-", grid, costs.withDropZeros(true)))).isEqualTo("p|j3:-2 q|j2:1.5");
    assertThat(edges(read("-", text(",a,b/a,0,2/b,,0"), costs))).isEqualTo("a|a:0 a|b:2 b|b:0");
    assertThatThrownBy(() -> read("-", text("4 1 3/2 0 5/3 2 2"), costs))
        .hasMessageContaining("--format matrix");
  }

  @Test
  void anEdgeThroughAGroupWeighsTheCostsOfItsEnds(@TempDir Path folder) throws IOException {
    String members = text("member,group,cost/a,red,1/b,red,2/c,red,4/a,blue,0/b,blue,0.5");
    assertThat(edges(read("-", members, WEIGHTED.withGroups(true))))
        .isEqualTo("a-b:0.5 a-c:5 b-c:6");
    Path right =
        Files.writeString(folder.resolve("right.csv"), text("shift,red,blue,grey/x,10,,1/y,0,3,"));
    ReadOptions both = WEIGHTED.withForMatching(true).withRightGroups(right);
    assertThat(edges(read("-", members, both))).isEqualTo("a|x:11 a|y:1 b|x:12 b|y:2 c|x:14 c|y:4");
    Files.writeString(right, text("shift,skill/x,blue"));
    assertThat(edges(read("-", members, both))).isEqualTo("a|x:0 b|x:0.5");
    assertThatThrownBy(() -> read("-", text("member,group/a,blue"), both))
        .hasMessageContaining("no column holds the costs");
  }

  @Property(seed = "1", tries = 60)
  void everyWriterKeepsEveryBitOfAWeight(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(14);
    SparseGraphBuilder builder =
        random.nextBoolean()
            ? SparseGraphBuilder.directed(size)
            : SparseGraphBuilder.undirected(size);
    double[] values =
        random.nextBoolean()
            ? new double[] {-7, 3e9}
            : new double[] {0, 1, 1.234, random.nextGaussian() * 1e-9, 1e300};
    for (int v = 0; v < size * size; v++) {
      builder.addEdge(
          v / size,
          v % size,
          values[
              random.nextInt(8) == 0 ? random.nextInt(values.length) : v % size % values.length]);
    }
    NamedGraph graph = NamedGraph.of(builder.mergeRepeats().build());
    for (GraphFormat format : GraphFormat.values()) {
      if (format.isWritable()) {
        assertThat(edges(read("-", Graphs.bytes(graph, format), WEIGHTED)))
            .as(format.toString())
            .isEqualTo(edges(graph));
      }
    }
    byte[] star = Graphs.bytes(RoundTripTest.restructured(graph), GraphFormat.CPGR);
    NamedGraph back = read("-", star, DEFAULTS).namedGraph();
    assertThat(edges(back)).isEqualTo(edges(graph));
    assertThat(Graphs.bytes(back, GraphFormat.CPGR)).isEqualTo(star);
    Statistics.collect(back.graph().hubCount() > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 5));
  }

  @Test
  void aStoredGraphKeepsItsWeightsInAnotherKind() throws IOException {
    byte[] stored =
        Graphs.bytes(
            read("-", text("a b 2/b a 4/b c 8/c d 1"), WEIGHTED).namedGraph(), GraphFormat.CPGR);
    assertThat(
            edges(
                read(
                    "-",
                    stored,
                    DEFAULTS.withKind(GraphKind.UNDIRECTED).withRepeats(RepeatRule.SUM))))
        .isEqualTo("a-b:6 b-c:8 c-d:1");
    assertThat(edges(read("-", stored, DEFAULTS.withKind(GraphKind.BIPARTITE))))
        .isEqualTo("a|b:2 b|a:4 b|c:8 c|d:1");
    assertThat(edges(read("-", stored, DEFAULTS.withInverted(true))))
        .isEqualTo("a>b:0.5 b>a:0.25 b>c:0.125 c>d:1");
    byte[] plain = Graphs.bytes(read("-", "a b").namedGraph(), GraphFormat.CPGR);
    assertThatThrownBy(() -> read("-", plain, WEIGHTED))
        .hasMessageContaining("stored without weights");
  }
}
