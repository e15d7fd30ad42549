package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.text;
import static org.cpgr.io.Tables.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which reading a table gets. A slash stands for a line end, and a tilde for a tab. */
class TablePlanTest {
  private static final Pattern OFFER = Pattern.compile("--source (\\S+) --target ([^\\s,]+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Destination,Anchor,Target/a,b,Shop,_self/b,c,Help,_blank",
        "Source Label,Target Label,Source,Destination/Mill,Pond,a,b/Pond,Barn,b,c",
        "edge_id,node1,node2/100,a,b/101,b,c",
        "trip,start_time,end_time,start_station_id,end_station_id/t,9:00,9:10,a,b/u,9:30,9:50,b,c",
        "start_name,start_id,end_name,end_id,start_lat,end_lat/a,1,b,2,4.1,4.2/b,2,c,3,4.2,4.3",
        ":START_ID(Person),role,:END_ID(Person),:TYPE/a,lead,b,KNOWS/b,lead,c,KNOWS",
        "head,relation,tail/a,knows,b/b,likes,c",
        "from_stop,to_stop/a,b/b,c",
        "#node1~node2~combined_score/a~b~0.7/b~c~0.9",
        "#,Person A,Person B/1,a,b/2,b,c",
        "\"from\" \"to\"/\"2\" a b/\"5\" b c",
        "2020-01-01,a,b/2020-01-02,b,c",
        "2020-01-01 10:00:00 a b/2020-01-02 11:30:00 b c",
        "1600000000 a b/1600000060 b c",
        "day,buyer,item/20200101,a,b/20200102,b,c",
        "2001,a,b/2002,b,c",
        "step,nameOrig,balance,nameDest/1,a,10,b/1,b,20,c",
        "a knows b/b knows c",
        "e1,a,b/e2,b,c",
        "1,a,b/2,b,c/3,a,b",
        "a,b,friend/b,c,",
        "a - b/b - c",
        "a,b,true/b,c,false"
      })
  void findsTheEndsAmongOtherColumns(String table) throws IOException {
    assertThat(edges(read("-", text(table)))).isEqualTo("a>b b>c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      textBlock =
          """
          person,company,start,end/p,f,2001,2005/q,f,2003,2009 = p>f q>f
          from,to,type/1901,1902,road/1902,1903,rail           = 1901>1902 1902>1903
          order_id,customer,product/1,a,p/2,b,q/3,a,q          = a>p a>q b>q
          id,parent_id/1,0/2,1/3,1                             = 1>0 2>1 3>1
          job,machine,shift/a,f,early/b,g,early/c,h,late       = a>f b>g c>h
          0 0 1 57.4/1 1 2 12.5/2 2 3 33.1/3 1 3 8.25/4 3 0 1  = 0>1 1>2 1>3 2>3 3>0
          1,10,20/2,20,30/3,30,10                              = 10>20 20>30 30>10
          0 1 2/1 2 3/2 3 1/3 4 2                              = 0>1 1>2 2>3 3>4
          1 2 9 0.5/2 3 7 0.1/3 4 9 0.2                        = 1>2 2>3 3>4
          1 0 2/2 0 1/3 1 2/4 1 3                              = 1>0 2>0 3>1 4>1
          a,x,1/b,y,1/c,x,1                                    = a>x b>y c>x
          source,target/2020-01-01,2020-01-02                  = 2020-01-01>2020-01-02
          Source,Target,Type/a,b,Mutual/b,c,Directed           = a>b b>a b>c
          (0, 0) (1, 0) {}/(0, 0) ('a', 1) {}/('a', 1) b {}    = ('a', 1)>b (0, 0)>('a', 1) (0, 0)>(1, 0)
          (0, 0),(1, 0)/(0, 0),(0, 1)                          = (0, 0)>(0, 1) (0, 0)>(1, 0)
          Name,Mon,Tue,Wed/p,Yes,No,No/q,No,Yes,yes            = p|Mon q|Tue q|Wed
          Mon,Tue,Name/Yes,No,p/No,Yes,q                       = p|Mon q|Tue
          Name,Mon,Tue/p,Y,N/q,N,Y                             = p|Mon q|Tue
          Name,Mon,Tue,Wed/p,x,,/q,,X,x                        = p|Mon q|Tue q|Wed
          Name,Mon,Tue,Wed/p,x/q,,x,x                          = p|Mon q|Tue q|Wed
          ,,,/,Name,Mon,Tue/,p,✓,/,q,,✓                        = p|Mon q|Tue
          Date,Ann,Bob/2024-01-01,x,/2024-01-02,,x             = 2024-01-01|Ann 2024-01-02|Bob
          Name,a,b,c,Total/p,1,0,1,2/q,0,1,0,1/Total,1,1,1,3   = p|a p|c q|b
          p,yes,no,no/q,no,yes,no                              = p|1 q|2
          worker,j1,j2,j3/1,9,,/2,,4,5                         = 1|j1 2|j2 2|j3
          driver,Paris,Lyon,Nice/a,10,20,/b,,,30               = a|Lyon a|Paris b|Nice
          ,start,end/start,0,1/end,0,0                         = start>end
          0 1 0/1 0 1/0 1 0                                    = 1>2 2>1 2>3 3>2
          0 5 0/5 0 3/0 3 0                                    = 1>2 2>1 2>3 3>2
          1,0.5,0/0.5,1,0/0,0,1                                = 1>1 1>2 2>1 2>2 3>3
          """)
  void takesTheOneClearReading(String table, String expected) throws IOException {
    assertThat(edges(read("-", text(table)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          employee,department,manager/ann,hr,bob/bob,it,ann      = ann>hr bob>it = ann>bob bob>ann
          id,name,manager_id/1,ann,2/2,bob,1/3,cy,1              = 1>2 2>1 3>1   = ann>2 bob>1 cy>1
          match,player1,player2/ann,p,q/bob,q,r                  = ann>p bob>q   = p>q q>r
          drug,target,source/d,t,Bank/e,t,Lab                    = d>t e>t       = Bank>t Lab>t
          origin_port,origin_city,dest_port,dest_city/A,a,B,b    = A>B           = a>b
          310 5 6/310 5 7/320 7 6/330 6 5/340 6 7 = 310>5 320>7 330>6 340>6 = 5>6 5>7 6>5 6>7 7>6
          2001,ann,p/2001,bob,q             = 2001>ann 2001>bob = ann>p bob>q
          ann,2001,p/bob,2001,q             = ann>2001 bob>2001 = ann>p bob>q
          Id,Label,Modularity/0,a,1/1,b,1/2,c,2                  = 0>1 1>1 2>2 =
          volunteer,date/ann,2020-01-01/bob,2020-01-02           = ann>2020-01-01 bob>2020-01-02 =
          id,name/1,ann/2,bob/3,cy                               = 1>ann 2>bob 3>cy =
          """)
  void refusesADoubtfulTableWithFlagsThatGiveEachReading(
      String table, String first, String second) {
    assertThatThrownBy(() -> read("-", text(table)))
        .isInstanceOf(GraphFileException.class)
        .satisfies(
            refusal -> {
              List<String> readings = new ArrayList<>();
              for (Matcher offer = OFFER.matcher(refusal.getMessage()); offer.find(); ) {
                readings.add(
                    edges(
                        read(
                            "-",
                            text(table),
                            DEFAULTS
                                .withSourceColumn(offer.group(1))
                                .withTargetColumn(offer.group(2)))));
              }
              assertThat(readings)
                  .isEqualTo(second == null ? List.of(first) : List.of(first, second));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 2 7 8/6 4 3 7/5 8 1 8/7 6 9 4",
        "person,nurse,doctor,cook/a,3,4,5/b,1,2,3",
        "Name,Mail,Mon,Tue,Wed/p,a@b,x,,x/q,c@d,,x,"
      })
  void asksWhetherItIsAMatrix(String table) throws IOException {
    assertThatThrownBy(() -> read("-", text(table)))
        .hasMessageContaining("--format matrix, or --format edges");
    assertThat(read("-", text(table), DEFAULTS.withFormat(GraphFormat.ADJACENCY_MATRIX)).columns())
        .isEmpty();
    assertThat(read("-", text(table), DEFAULTS.withFormat(GraphFormat.EDGE_LIST)).columns())
        .hasSize(2);
  }

  @Test
  void tellsARunningIdFromASourceInALongTable() throws IOException {
    Random random = new Random(1);
    StringBuilder ids = new StringBuilder();
    StringBuilder tree = new StringBuilder();
    for (int row = 1; row < 3000; row++) {
      ids.append(row + " " + row / 10 + " " + random.nextInt(1_000_000) + "\n");
      tree.append(row + " " + random.nextInt(row) + " " + (1 + random.nextInt(9)) + "\n");
    }
    assertThatThrownBy(() -> read("-", ids.toString()))
        .hasMessageContaining("--source 2 --target 3");
    assertThat(read("-", tree.toString()).columns()).containsExactly("1", "2");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 200, 3000})
  void tellsATreeWithWeightsLikeIdsFromNumberedEdges(int size) throws IOException {
    Random random = new Random(1);
    StringBuilder tree = new StringBuilder();
    StringBuilder shuffled = new StringBuilder();
    StringBuilder grown = new StringBuilder();
    for (int row = 1; row < size; row++) {
      tree.append(row + " " + random.nextInt(row) + " " + random.nextInt(size / 2) + "\n");
      shuffled.append(row + " " + random.nextInt(size) + " " + random.nextInt(size) + "\n");
      grown.append(row + " " + random.nextInt(row) + " " + row + "\n");
    }
    assertThat(read("-", tree.toString(), DEFAULTS.withWeighted(true)).columns())
        .containsExactly("1", "2", "3");
    for (StringBuilder edges : List.of(shuffled, grown)) {
      assertThatThrownBy(() -> read("-", edges.toString()))
          .hasMessageContaining("--source 2 --target 3");
    }
  }

  @Test
  void tellsAClockFromASortedSource() throws IOException {
    Random random = new Random(1);
    StringBuilder contacts = new StringBuilder();
    StringBuilder sorted = new StringBuilder();
    for (int row = 0; row < 300; row++) {
      String rest = " " + random.nextInt(100) + " " + random.nextInt(100) + "\n";
      contacts.append(row / 3 * 20 + rest);
      sorted.append(row / 20 + rest);
    }
    assertThatThrownBy(() -> read("-", contacts.toString()))
        .hasMessageContaining("--source 2 --target 3");
    assertThat(read("-", sorted.toString()).columns()).containsExactly("1", "2");
  }

  @Test
  void saysWhichColumnsItTookAndOffersTwoSides() throws IOException {
    String ratings =
        text("userId,movieId,rating,timestamp/1,1,4.5,964982703/1,3,4,964981247/2,1,5,964982224");
    ReadResult result = read("-", ratings, DEFAULTS.withWeighted(true));
    assertThat(result.columns()).containsExactly("userId", "movieId", "rating");
    assertThat(result.layout()).contains("'userId'", "'movieId'", "'rating'");
    assertThat(result.notes()).anyMatch(note -> note.contains("--bipartite"));
    assertThat(read("-", ratings, DEFAULTS.withForMatching(true)).notes())
        .noneMatch(note -> note.contains("--bipartite"));
    assertThat(read("-", text("from,to/1,2/2,1")).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "person,e1,e2,e3/p,1,0,0/q,1,1,0/r,0,1,1",
        "Name,Chess,Golf/p,x,/q,x,x/r,,x",
        "p: chess/q: chess golf/r: golf",
        "id,person,club/1,p,c/2,q,c/3,q,g/4,r,g"
      })
  void readsGroupsFromEveryArrangement(String table) throws IOException {
    assertThat(edges(read("-", text(table), DEFAULTS.withGroups(true)))).isEqualTo("p-q q-r");
  }
}
