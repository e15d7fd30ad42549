package org.cpgr.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.FileNames;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.TextSink;

/** Writes the matrix of all distances row by row, as CSV, TSV or NumPy's .npy. */
public final class DistanceFile {
  /** The extensions that can be written. */
  public static final List<String> EXTENSIONS = List.of("csv", "tsv", "npy");

  private static final String NPY_MAGIC = "\223NUMPY\1\0";
  private static final int NPY_ALIGNMENT = 64;

  /** Hands over the distances from each vertex in turn, with -1 where there is no path. */
  @FunctionalInterface
  public interface RowSource {
    /** Hands over all rows, in order. */
    void forEachRow(Consumer<int[]> consumer);
  }

  @FunctionalInterface
  private interface RowWriter {
    void write(int source, int[] distances) throws IOException;
  }

  private DistanceFile() {}

  /** Refuses a matrix that cannot fit the disk even at one byte a distance. */
  public static void checkRoom(Destination destination, int vertexCount) throws GraphFileException {
    Path file = destination.file().orElse(null);
    if (file == null) {
      return;
    }
    long least = (long) vertexCount * vertexCount;

    Path directory = file.toAbsolutePath().getParent();
    long free = directory == null ? 0 : directory.toFile().getUsableSpace();
    if (free > 0 && least > free && !FileNames.isGzip(file.toString())) {
      String problem =
          "the matrix needs at least %s MB, but the disk has %s MB free; leave out -o"
              .formatted(Printable.number(least >> 20), Printable.number(free >> 20));
      throw new GraphFileException(file.toString(), 0, problem, null);
    }
  }

  /** Writes the file; {@code maxDistance} picks the narrowest integer type for NumPy. */
  public static void write(
      Destination destination, NamedGraph graph, int maxDistance, RowSource rows, Notes notes)
      throws IOException {
    String extension = destination.extension();
    destination.write(
        out -> {
          if (extension.equals("npy")) {
            writeNpy(out, graph.graph().vertexCount(), maxDistance, rows);
          } else {
            writeTable(new TextSink(out), extension.equals("tsv") ? '\t' : ',', graph, rows, notes);
          }
        });
  }

  private static void writeTable(
      TextSink out, char separator, NamedGraph graph, RowSource rows, Notes notes)
      throws IOException {
    for (int v = 0; v < graph.graph().vertexCount(); v++) {
      out.put(separator).put(Cells.forSpreadsheet(graph.uniqueName(v), notes));
    }
    out.put('\n');
    writeRows(
        rows,
        (source, distances) -> {
          out.put(Cells.forSpreadsheet(graph.uniqueName(source), notes));
          for (int distance : distances) {
            out.put(separator);
            if (distance >= 0) {
              out.putNumber(distance);
            }
          }
          out.put('\n');
        });
    out.flush();
  }

  private static void writeNpy(OutputStream out, int size, int maxDistance, RowSource rows)
      throws IOException {
    int width = maxDistance <= Byte.MAX_VALUE ? 1 : maxDistance <= Short.MAX_VALUE ? 2 : 4;
    String type = (width == 1 ? "|i" : "<i") + width;
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': False, 'shape': ("
            + size
            + ", "
            + size
            + "), }";
    int unpadded = NPY_MAGIC.length() + Short.BYTES + header.length() + 1;
    header += " ".repeat(Math.floorMod(-unpadded, NPY_ALIGNMENT)) + "\n";
    out.write((NPY_MAGIC + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    ByteBuffer row = ByteBuffer.allocate(width * size).order(ByteOrder.LITTLE_ENDIAN);
    writeRows(
        rows,
        (source, distances) -> {
          row.clear();
          for (int distance : distances) {
            switch (width) {
              case 1 -> row.put((byte) distance);
              case 2 -> row.putShort((short) distance);
              default -> row.putInt(distance);
            }
          }
          out.write(row.array());
        });
  }

  private static void writeRows(RowSource rows, RowWriter writer) {
    int[] source = {0};
    rows.forEachRow(
        distances -> {
          try {
            writer.write(source[0]++, distances);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
