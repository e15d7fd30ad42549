package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchAndCutTest {
  private static final String DELIVERIES = "../examples/deliveries.csv";
  private static final String DEPOTS = "../examples/depots.csv";

  /** The greatest total has one pair, and both largest matchings have two. */
  private static final String PAIRS = "from,to,weight\na,x,10\na,y,1\nb,x,2\nb,y,-9\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Map<String, String> match(Object file, String flags) {
    return Run.json(
        Stream.concat(Stream.of("match", file), Stream.of(flags.strip().split(" +"))).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2, 1",
    "--maximize, 2, 3",
    "--maximize --any-size, 1, 10",
    "--left-capacity 2, 2, -7",
    "--right-capacity 2 --maximize, 2, 12",
    "--left-capacity 9 --right-capacity 9, 4, 4",
    "--left-capacity 9 --right-capacity 9 --maximize --any-size, 3, 13",
    "--left-capacity 0, 0, 0"
  })
  void eachObjectiveIsMetFromAListAGridAndAStoredGraph(String flags, String size, String total)
      throws IOException {
    Path list = file("pairs.csv", PAIRS);
    Path grid = file("grid.csv", ",x,y\na,10,1\nb,2,-9\n");
    Path stored = folder.resolve("pairs.cpgr");
    Run.json("restructure", list, "--weighted", "-o", stored);
    for (Map<String, String> got :
        List.of(
            match(list, "--weighted --verify " + flags),
            match(list, "--weighted --verify --undirected " + flags),
            match(grid, "--weighted --verify --method pairs " + flags),
            match(stored, "--verify " + flags))) {
      assertThat(got)
          .containsEntry("size", size)
          .containsEntry("total", total)
          .containsEntry("verified", "true");
    }
  }

  @Test
  void theExampleNamesEachCostAndTheDepotWithRoomLeft() {
    Run run = Run.of("match", DELIVERIES, "--weight", "minutes", "--capacities", DEPOTS, "-o", "-");
    assertThat(run.out())
        .startsWith("left,right,cost\n")
        .contains("Summit,Airfield,38\n")
        .hasLineCount(13);
    assertThat(run.err())
        .contains(
            "12 pairs",
            "1 on the right: 3 vertices have room for 13 partners, but can get only 12");
  }

  /** Returns a workbook of one sheet with these comma-separated rows. */
  private Path workbook(String name, String... rows) throws IOException {
    StringBuilder sheet = new StringBuilder();
    for (String row : rows) {
      sheet.append("<row>");
      for (String cell : row.split(",", -1)) {
        String form =
            cell.matches("[a-z]+") ? "<c t='inlineStr'><is><t>%s</t></is></c>" : "<c><v>%s</v></c>";
        sheet.append(cell.isEmpty() ? "<c/>" : form.formatted(cell));
      }
      sheet.append("</row>");
    }
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            "<workbook"
                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                + " name='One' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='one.xml'/></Relationships>",
            "xl/one.xml",
            "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>");
    Path book = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return book;
  }

  @Test
  void inAWorkbookAnEmptyCellIsForbiddenAndZeroIsACost() throws IOException {
    Path costs = workbook("costs.xlsx", ",x,y", "a,0,5", "b,2,9", "c,,7");
    Path places = workbook("places.xlsx", "project,places", "x,2");
    assertThat(Run.of("match", costs, "--weighted", "--capacities", places, "-o", "-").out())
        .isEqualTo("left,right,cost\na,x,0\nb,x,2\nc,y,7\n");
  }

  @Test
  void capacitiesNeedNoCosts() throws IOException {
    Path pairs = file("pairs.csv", "a,x\nb,x\nc,x\nd,y\n");
    Path places = file("places.txt", "x\t2\n");
    assertThat(Run.json("match", pairs, "--capacities", places))
        .containsEntry("size", "3")
        .containsEntry("shortfall/left/missing", "1")
        .containsEntry("shortfall/left/vertexCount", "3")
        .containsEntry("shortfall/left/neighbors/0", "x")
        .doesNotContainKeys("total", "shortfall/right/missing");
    assertThat(Run.of("match", pairs, "--right-capacity", 3, "-o", "-").out())
        .isEqualTo("left,right\na,x\nb,x\nc,x\nd,y\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "none"})
  void ofOverlappingGroupsTheBestCounts(String method) throws IOException {
    Path crews = file("crews.csv", "member,group,cost\na,weld,1\na,paint,5\nb,paint,2\n");
    Path jobs = file("jobs.csv", "member,group,cost\nx,weld,10\nx,paint,30\ny,paint,20\n");
    String flags = "--groups --weighted --method " + method + " --right-groups " + jobs;
    assertThat(match(crews, flags)).containsEntry("total", "33");
    assertThat(match(crews, flags + " --maximize")).containsEntry("total", "57");
  }

  @Test
  void overlapsAreNotExpandedWhereTheGreatestWeightMayCount() throws IOException {
    Path crews = file("crews.csv", "member,group,cost\na,weld,1\na,paint,5\nb,weld,2\nb,paint,2\n");
    Run.of("match", crews, "--groups", "--weighted", "--maximize", "--bipartite", "--quiet")
        .assertRefused(1, "leave out --bipartite");
    Path stored = crews.resolveSibling("crews.cpgr");
    Run.of("restructure", crews, "--groups", "--weighted", "--quiet", "-o", stored);
    Run.of("apsp", stored, "--weighted", "--invert", "--quiet")
        .assertRefused(1, "leave out --invert");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          z,1             = line 1: no vertex is named
          x,two           = a capacity must be a whole number
          name,room/x,1.5 = a capacity must be a whole number
          x,-1            = from 0 up
          x/y             = a row must hold a vertex and its capacity
          x,2/y           = line 2: a capacity must be a whole number from 0 up, but is missing
          x,2/x,3         = has the capacity 2 already
          """)
  void aBadTableOfCapacitiesIsRefused(String rows, String cause) throws IOException {
    Path places = file("places.csv", rows.replace('/', '\n'));
    Run run =
        Run.of("match", file("pairs.csv", PAIRS), "--weighted", "--quiet", "--capacities", places);
    run.assertRefused(1, cause);
    assertThat(run.err()).contains("places.csv");
  }

  @Test
  void flagsThatDoNotFitAreRefused() throws IOException {
    Run.of("match", "bipartite:3:1", "--maximize").assertRefused(1, "--weighted");
    Run.of("match", "bipartite:3:1", "--any-size").assertRefused(2, "--maximize");
    Run.of("match", "bipartite:3:1", "--left-capacity", -1).assertRefused(2, "negative");
    Run.of("match", "bipartite:3:1", "--capacities", folder.resolve("none.csv"))
        .assertRefused(1, "no such file");
    Path places = file("places.csv", "left:1,2");
    Run.of("match", "bipartite:3:1", "--capacities", places, "-o", places)
        .assertRefused(2, "is an input");
    Run.of("cut", "gnp:3:1", 1).assertRefused(2, "both FROM and TO");
    Run.of("cut", "gnp:3:1", 1, 1).assertRefused(1, "the same vertex");
    Run.of("cut", "gnp:3:1", 1, 9).assertRefused(1, "no vertex is named");
  }

  static Stream<String> optima() throws IOException {
    return Files.readAllLines(Path.of(System.getenv("CPGR_DATA"), "weighted", "assignments.tsv"))
        .stream()
        .skip(1);
  }

  @ParameterizedTest
  @MethodSource("optima")
  @EnabledIfEnvironmentVariable(named = "CPGR_DATA", matches = ".+")
  void publicAssignmentsHaveTheOptimaOfALinearProgram(String row) {
    String[] cells = row.split("\t", -1);
    Path file = Path.of(System.getenv("CPGR_DATA"), "weighted", cells[0] + ".mtx.gz");
    String flags =
        "--weighted --verify --left-capacity " + cells[1] + " --right-capacity " + cells[2];
    assertThat(match(file, flags)).containsEntry("size", cells[3]).containsEntry("total", cells[4]);
    assertThat(match(file, flags + " --method blocks")).containsEntry("total", cells[4]);
    assertThat(match(file, flags + " --maximize"))
        .containsEntry("size", cells[3])
        .containsEntry("total", cells[5]);
    assertThat(match(file, flags + " --maximize --any-size")).containsEntry("total", cells[6]);
  }

  @Test
  void aCutComesWithThePathsThatProveIt() throws IOException {
    Path graph = file("g.dot", "graph { s -- {a b c}; a -- b; {a b c} -- m -- t; c -- t }");
    assertThat(Run.json("cut", graph, "s", "t"))
        .containsEntry("connectivity", "2")
        .containsEntry("cut/0", "c")
        .containsEntry("cut/1", "m")
        .containsEntry("paths/0/1", "c")
        .containsEntry("paths/1/2", "m");
    assertThat(Run.of("cut", graph, "c", "t").out())
        .contains("2, with the edge between the two", "c -> m -> t");
    assertThat(Run.json("cut", graph))
        .containsEntry("connectivity", "2")
        .doesNotContainKey("paths/0/0");
    assertThat(Run.json("cut", file("d.dot", "digraph { a -> b -> c }")))
        .containsEntry("connectivity", "0");
    assertThat(Run.json("cut", "gnp:5:1")).containsEntry("connectivity", "4");
    assertThat(Run.json("cut", "bipartite:4:1")).containsEntry("connectivity", "4");
  }
}
