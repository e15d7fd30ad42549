package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cpgr.io.text.Notes;
import org.cpgr.io.workbook.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String EDGES =
      """
      <row r='2'><c s='1'><v>43831</v></c><c t='s'><v>2</v></c><c t='s'><v>0</v></c><c><v>2.7999999999999998</v></c></row>
      <row r='5'><c s='1'><v>43832</v></c><c t='s'><v>0</v></c><c><v>7</v></c><c><f>1+1</f><v>2</v></c></row>""";
  private static final String GRID =
      """
      <row r='1'><c r='B1' t='inlineStr'><is><t>Mon, early</t></is></c><c r='C1' s='1'><v>43831</v></c></row>
      <row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='b'><v>1</v></c></row>
      <row r='3'><c r='A3' t='s'><v>1</v></c><c r='B3' t='b'><v>0</v></c><c r='C3'><v>1</v></c></row>""";

  private final Notes notes = new Notes();

  /**
   * Takes cells between commas. One that starts with '<' is XML, and an empty one is not stored.
   */
  private static String row(String cells) {
    StringBuilder xml = new StringBuilder("<row>");
    for (String cell : cells.split(",")) {
      xml.append(
          cell.startsWith("<")
              ? cell
              : cell.isEmpty() ? "<c/>" : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return xml + "</row>";
  }

  private static String formula(String result) {
    return "<c><f>A1</f><v>" + result + "</v></c>";
  }

  /** Returns a sheet as CSV with slashes for line ends. Style 1 has the given format code. */
  private String csv(String settings, String format, String sheet) throws IOException {
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheet name='One' id='a'/>" + settings + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationship Id='a' Target='/one.xml'/>",
            "xl/styles.xml",
            "<styleSheet><numFmt numFmtId='164' formatCode='"
                + format
                + "'/><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "one.xml",
            "<worksheet xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'>"
                + sheet
                + "</worksheet>");
    Workbook.Parts archive =
        name ->
            Optional.ofNullable(parts.get(name))
                .map(text -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    byte[] text = Workbook.openSheet(archive, Optional.empty(), notes).readAllBytes();
    return new String(text, StandardCharsets.UTF_8).strip().replace('\n', '/');
  }

  @Test
  void readsASheetAsTheTableThatItShows(@TempDir Path folder) throws IOException {
    Path book = Files.write(folder.resolve("b.xlsx"), Packing.workbook(EDGES, GRID));
    ReadResult first = GraphFiles.read(book, DEFAULTS.withWeighted(true));
    assertThat(edges(first)).isEqualTo("#c>a:2.8 a>7:2");
    assertThat(first.format()).isEqualTo(GraphFormat.XLSX);
    assertThat(first.notes())
        .anyMatch(note -> note.contains("withSheet picks one of 'One', 'Two'"));
    for (String sheet : List.of("two", "2")) {
      assertThat(edges(read("-", Files.readAllBytes(book), DEFAULTS.withSheet(sheet))))
          .isEqualTo("a|Mon, early b|2020-01-01");
    }
    assertThatThrownBy(() -> GraphFiles.read(book, DEFAULTS.withSheet("Three")))
        .hasMessageContaining("'One', 'Two'");
    assertThatThrownBy(() -> read("-", "a b", DEFAULTS.withSheet("One")))
        .hasMessageContaining("names a sheet of a workbook");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General              | n | 2.7999999999999998   | 2.8
          0.0 "days"           | n | 2                    | 2
          [Red]0.00            | n | 1E-3                 | 0.001
          yyyy-mm-dd           | n | 43831                | 2020-01-01
          mmm                  | n | 59                   | 1900-02-28
          d/m/yy h:mm          | n | 43831.354166666664   | 2020-01-01T08:30
          h:mm AM/PM           | n | 0.35416666666666669  | 08:30
          h:mm                 | n | 1.5                  | 36:00:00
          h:mm                 | n | 43831.5              | 2020-01-01T12:00
          mm:ss.0              | n | 3.8252314814814815E-3| 00:05:30.5
          [mm]                 | n | 1.111111111111111    | 26:40:00
          [h]:mm:ss            | n | -0.25                | -06:00:00
          General              | d | 2020-01-02           | 2020-01-02
          yyyy-mm-dd           | d | 2020-01-02T00:00:00Z | 2020-01-02
          yyyy-mm-dd           | d | 1850-01-02           | 1850-01-02
          h:mm:ss              | d | 08:30:00.000         | 08:30:00
          [h]:mm               | d | PT36H                | 36:00:00
          [h]:mm               | d | 1900-01-01T12:00:00  | 36:00:00
          General              | str | a_x000D__x000A_b   | "a b"
          General              | str | _x005F_x000D_      | _x000D_
          General              | b | 1                    | true
          """)
  void showsACellByItsFormat(String format, String type, String value, String text)
      throws IOException {
    assertThat(csv("", format, row("<c s='1' t='" + type + "'><v>" + value + "</v></c>")))
        .isEqualTo(text);
  }

  @Test
  void countsDaysFrom1904AndSkipsPhoneticGuides() throws IOException {
    String runs =
        "<c t='inlineStr'><is><r><t>Ky</t></r><r><t>oto</t></r><rPh><t>x</t></rPh></is></c>";
    assertThat(csv("<workbookPr date1904='1'/>", "d", row("<c s='1'><v>2</v></c>," + runs)))
        .isEqualTo("1904-01-03,Kyoto");
  }

  @Test
  void believesAZeroOnlyIfSomethingWasCalculated() throws IOException {
    String sheet =
        row(formula("0") + "," + formula("0") + ",<c t='str'><f>A1</f><v></v></c>,x")
            + row(formula("0") + "," + formula("0.30000000000000004"));
    assertThat(csv("<calcPr/>", "", sheet)).isEqualTo("0,0,,x/0,0.3,,");
    assertThat(notes.toList()).isEmpty();
    assertThat(
            csv("<calcPr fullCalcOnLoad='1'/>", "", sheet)
                .replace("\"(uncalculated formula)\"", "?"))
        .isEqualTo("?,0,?,x/?,0.3,,");
    assertThat(notes.toList()).hasSize(2).anyMatch(note -> note.contains("columns A, C"));
  }

  @ParameterizedTest
  @CsvSource({"0", "''"})
  void anUncalculatedFormulaIsAFaultOnlyWhereItIsUsed(String stored) throws IOException {
    String cell = formula(stored);
    byte[] book = Packing.workbook(row("from,to,km,cost") + row("a,b,4," + cell), "");
    assertThat(edges(read("-", book, DEFAULTS.withWeight("km")))).isEqualTo("a>b:4");
    assertThatThrownBy(() -> read("-", book, DEFAULTS.withWeight("cost")))
        .hasMessageContainingAll("line 2", "column D were never calculated");
    assertThatThrownBy(() -> read("-", book, DEFAULTS.withSheet("Two")))
        .hasMessageContaining("is empty");
    byte[] grid = Packing.workbook(row(",x,y") + row("a,1," + cell) + row("b,2," + cell), "");
    assertThatThrownBy(() -> read("-", grid, DEFAULTS.withWeighted(true).withForMatching(true)))
        .hasMessageContaining("column C were never calculated");
    assertThatThrownBy(() -> read("-", book, DEFAULTS.withWeighted(true)))
        .hasMessageContaining("never calculated");
    byte[] names = Packing.workbook(row("from,to") + row("a," + cell) + row("b," + cell), "");
    assertThatThrownBy(() -> read("-", names, DEFAULTS))
        .hasMessageContaining("column B were never calculated");
  }

  @Test
  void repeatsMergedValuesButNotTitlesOrWideColumns() throws IOException {
    String sheet =
        row("Title")
            + row("who,,x,y")
            + row("a,,5")
            + row(",,1,2")
            + "<mergeCell ref='C3:D3'/><mergeCell ref='A1:D1'/><mergeCell ref='A3:B4'/>";
    assertThat(csv("", "", sheet)).isEqualTo("Title/who,,x,y/a,,5,5/a,,1,2");
    assertThat(notes.toList()).singleElement().asString().startsWith("2 merged cells");
  }

  @Test
  void notesHiddenAndStrayCells() throws IOException {
    String sheet =
        "<col min='2' max='2' hidden='1'/>"
            + row("a,b,<c r='XFD1'><v>1</v></c>")
            + row("b,c").replace("<row>", "<row hidden='true'>");
    assertThat(csv("", "", sheet)).isEqualTo("a,b/b,c");
    assertThat(String.join("\n", notes.toList()))
        .contains("1 hidden row", "column B", "column XFD");
  }
}
