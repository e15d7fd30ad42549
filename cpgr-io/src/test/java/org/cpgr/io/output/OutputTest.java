package org.cpgr.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.cpgr.core.Generators;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.file.AtomicFile;
import org.cpgr.io.text.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFailedOrInterruptedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("g.mtx"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .isInstanceOf(FileSystemException.class)
        .hasMessageContaining("g.mtx: cannot write: No space");
    NamedGraph graph = NamedGraph.of(Generators.gnp(20, 0.5, 1));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> GraphFiles.write(graph, file))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> GraphFiles.read(file)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("g.mtx");
  }

  @Test
  void noWriterHidesAFullDisk() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("full");
          }
        };
    NamedGraph graph = NamedGraph.of(Generators.gnp(200, 0.5, 1));
    for (GraphFormat format : GraphFormat.values()) {
      assertThatThrownBy(() -> GraphFiles.write(graph, full, format))
          .as(format.toString())
          .isInstanceOf(format.isWritable() ? IOException.class : IllegalArgumentException.class);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsThePermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt.gz"), real);
    GraphFiles.write(NamedGraph.of(Generators.gnp(5, 1, 1)), link);
    assertThat(link).isSymbolicLink();
    assertThat(Files.getPosixFilePermissions(real)).hasSize(2);
    assertThat(GraphFiles.read(real).graph().edgeCount()).isEqualTo(10);
  }

  @Test
  void namesStayText() throws IOException {
    List<Object> names = List.of("=1+1", " @x", "-5", "a,\"b\"", "é\033[2J", Double.NaN);
    ResultTable table = new ResultTable(List.of("vertex"), 6, i -> List.of(names.get(i)));
    table.write(Destination.of(folder.resolve("t.csv")), new Notes());
    assertThat(Files.readAllLines(folder.resolve("t.csv")))
        .containsExactly(
            "vertex", "\"'=1+1\"", "\"' @x\"", "-5", "\"a,\"\"b\"\"\"", "\"é\033[2J\"", "");
    assertThat(Json.of(names))
        .isEqualTo("[\"=1+1\",\" @x\",\"-5\",\"a,\\\"b\\\"\",\"\\u00e9\\u001b[2J\",null]");
  }

  @Test
  void writesDistancesAsCsvAndInTheNarrowestNumPyType() throws IOException {
    NamedGraph graph = NamedGraph.of(Generators.gnp(2, 0, 1), List.of("a b", "c"));
    DistanceFile.Matrix<int[]> rows =
        out -> List.of(new int[] {0, 300}, new int[] {-1, 0}).forEach(out);
    DistanceFile.writeHops(Destination.of(folder.resolve("d.csv")), graph, 300, rows, new Notes());
    assertThat(folder.resolve("d.csv")).hasContent(",\"a b\",c\n\"a b\",0,300\nc,,0\n");
    DistanceFile.writeHops(Destination.of(folder.resolve("d.npy")), graph, 300, rows, new Notes());
    byte[] npy = Files.readAllBytes(folder.resolve("d.npy"));
    ByteBuffer buffer = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN);
    int start = 10 + buffer.getShort(8);
    assertThat(start % 64).isZero();
    assertThat(new String(npy, 0, start, ISO_8859_1)).contains("'<i2'", "(2, 2)").endsWith("\n");
    assertThat(IntStream.range(0, 4).map(i -> buffer.getShort(start + 2 * i)))
        .containsExactly(0, 300, -1, 0);
  }

  @Test
  void drawsInterleavedGroupsAsTwoBlocksOfTwoColours() throws IOException {
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(20_000);
    builder.addClique(IntStream.range(0, 10_000).map(i -> 2 * i).toArray());
    builder.addClique(IntStream.range(0, 10_000).map(i -> 2 * i + 1).toArray());
    MatrixPicture.write(builder.build(), Destination.of(folder.resolve("p.png")));
    BufferedImage image = ImageIO.read(folder.resolve("p.png").toFile());
    int white = -1;
    assertThat(image.getRGB(700, 200)).isEqualTo(white);
    assertThat(image.getRGB(200, 700)).isEqualTo(white);
    assertThat(List.of(image.getRGB(100, 300), image.getRGB(600, 800), white))
        .doesNotHaveDuplicates();
  }
}
