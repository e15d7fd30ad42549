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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PackedFilesTest {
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
    for (int length = 10; length < both.size(); length++) {
      byte[] cut = Arrays.copyOf(both.toByteArray(), length);
      if (length != first.length) {
        assertThatThrownBy(() -> read("g.sif", cut, DEFAULTS), "cut at %d", length)
            .hasMessageContaining("cut short");
      }
    }
  }

  @Test
  void ignoresPaddingAfterGzip() throws IOException {
    byte[] file = Packing.compressed("gz", "a b\n".getBytes(UTF_8));
    assertThat(edges(read("-", Arrays.copyOf(file, 512), DEFAULTS))).isEqualTo("a>b");
  }

  @ParameterizedTest
  @CsvSource({
    "citations.csv, CITATION.cff",
    "citation_network.txt, LICENSE.txt",
    "d/citation.csv, d/CITATION",
    "licenses.tsv, README.data",
    "citations.csv, papers.csv"
  })
  void tellsTheGraphFromItsCompanions(String graph, String other) throws IOException {
    byte[] zip = Packing.zip(other, "paper,venue\na,KDD\n", graph, "source,target\na,b\n");
    assertThat(edges(read("-", zip, DEFAULTS))).isEqualTo("a>b");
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
}
