package org.cpgr.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackedFilesTest {
  private static final String EDGES =
      """
      <row r='2'><c s='1'><v>43831</v></c><c t='s'><v>2</v></c><c t='s'><v>0</v></c><c><v>2.7999999999999998</v></c></row>
      <row r='5'><c s='1'><v>43832</v></c><c t='s'><v>0</v></c><c><v>7</v></c><c><f>1+1</f><v>2</v></c></row>""";
  private static final String GRID =
      """
      <row r='1'><c r='B1' t='inlineStr'><is><t>Mon, early</t></is></c><c r='C1' s='1'><v>43831</v></c></row>
      <row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='b'><v>1</v></c></row>
      <row r='3'><c r='A3' t='s'><v>1</v></c><c r='B3' t='b'><v>0</v></c><c r='C3'><v>1</v></c></row>""";

  static List<String> compressions() {
    return Packing.COMPRESSIONS;
  }

  @ParameterizedTest
  @MethodSource("compressions")
  void readsJoinedStreamsAndRefusesEveryCut(String extension) throws IOException {
    byte[] first = Packing.compressed(extension, "a pp b\n".getBytes(UTF_8));
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(first);
    both.writeBytes(Packing.compressed(extension, "b pp c d\n".getBytes(UTF_8)));
    assertThat(edges(read("g.sif." + extension, both.toByteArray(), DEFAULTS)))
        .isEqualTo("a>b b>c b>d");
    for (int length = 10; length < first.length; length++) {
      byte[] cut = Arrays.copyOf(first, length);
      assertThatThrownBy(() -> read("-", cut, DEFAULTS)).hasMessageContaining("cut short");
    }
  }

  @Test
  void refusesAFileThatUnpacksWithoutEnd() throws IOException {
    byte[] comments =
        Packing.compressed("zst", ("#" + " ".repeat(4094) + "\n").repeat(1024).getBytes(UTF_8));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    // The reader of Pajek stops after the first network, and the rest is only checked.
    file.writeBytes(Packing.compressed("zst", "*Vertices 1\n1 a\n*Network next\n".getBytes(UTF_8)));
    IntStream.range(0, 300).forEach(i -> file.writeBytes(comments));
    assertThatThrownBy(() -> read("-", file.toByteArray(), DEFAULTS))
        .hasMessageContaining("unpacks to more than 1 GB");
    byte[] nested = "a b".getBytes(UTF_8);
    for (int layer = 0; layer < 5; layer++) {
      nested = Packing.compressed("gz", nested);
    }
    byte[] deep = nested;
    assertThatThrownBy(() -> read("-", deep, DEFAULTS)).hasMessageContaining("packed more than");
  }

  @Test
  void findsTheOneGraphInAnArchive(@TempDir Path folder) throws IOException {
    byte[] zip =
        Packing.zip(
            "d/",
            "",
            "d/README",
            "Read me",
            "d/about.txt",
            "A graph",
            "d/g.sif",
            "a pp b c",
            "__MACOSX/d/._g.sif",
            "");
    assertThat(edges(read("-", zip, DEFAULTS))).isEqualTo("a>b a>c");
    assertThat(edges(GraphFiles.read(Files.write(folder.resolve("g.zip"), zip))))
        .isEqualTo("a>b a>c");
    assertThat(
            edges(
                read("-", Packing.zip("nodes.csv", "id,name\n1,a", "edges.csv", "1,2"), DEFAULTS)))
        .isEqualTo("1>2");
    assertThatThrownBy(() -> read("-", Packing.zip("a.csv", "1,2", "b.csv", "3,4"), DEFAULTS))
        .hasMessageContaining("'a.csv', 'b.csv'");
    assertThatThrownBy(() -> read("-", Packing.zip("README.md", ""), DEFAULTS))
        .hasMessageContaining("holds no graph");
  }

  @Test
  void checksTheSumOfAMember() throws IOException {
    byte[] zip = Packing.zip("g.txt", "1 2");
    zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertThatThrownBy(() -> read("-", zip, DEFAULTS)).hasMessageContaining("damaged");
  }

  @Test
  void readsASheetAsTheTableThatItShows(@TempDir Path folder) throws IOException {
    Path book = Files.write(folder.resolve("b.xlsx"), Packing.workbook(EDGES, GRID));
    ReadResult first = GraphFiles.read(book, DEFAULTS.withWeighted(true));
    assertThat(edges(first)).isEqualTo("#c>a:2.8 a>7:2");
    assertThat(first.format()).isEqualTo(GraphFormat.XLSX);
    assertThat(first.notes()).anyMatch(note -> note.contains("--sheet picks one of 'One', 'Two'"));
    for (String sheet : List.of("two", "2")) {
      assertThat(edges(read("-", Files.readAllBytes(book), DEFAULTS.withSheet(sheet))))
          .isEqualTo("a|Mon, early b|2020-01-01");
    }
    assertThatThrownBy(() -> GraphFiles.read(book, DEFAULTS.withSheet("Three")))
        .hasMessageContaining("'One', 'Two'");
    assertThatThrownBy(() -> read("-", "a b", DEFAULTS.withSheet("One")))
        .hasMessageContaining("--sheet");
  }

  @Test
  void namesTheRowOfAFault() throws IOException {
    byte[] unsaved = Packing.workbook(EDGES.replace("<v>2</v></c></row>", "</c></row>"), "");
    assertThatThrownBy(() -> read("b.xlsx", unsaved, DEFAULTS))
        .hasMessageContaining("line 5: the formula in column D has no stored result");
    assertThatThrownBy(() -> read("b.xlsx", unsaved, DEFAULTS.withSheet("Two")))
        .hasMessageContaining("is empty");
  }
}
