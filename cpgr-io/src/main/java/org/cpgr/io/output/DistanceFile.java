package org.cpgr.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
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

  /** Hands over the distances from each vertex in turn, as arrays of some type. */
  @FunctionalInterface
  public interface Matrix<R> {
    /** Hands over all rows, in order. */
    void forEachRow(Consumer<R> consumer);
  }

  @FunctionalInterface
  private interface RowWriter<R> {
    void write(int source, R distances) throws IOException;
  }

  @FunctionalInterface
  private interface CellWriter<R> {
    void write(TextSink out, R distances, int target) throws IOException;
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

  /** Writes numbers of edges, -1 for no path; the largest picks the integer type for NumPy. */
  public static void writeHops(
      Destination destination, NamedGraph graph, int maxDistance, Matrix<int[]> rows, Notes notes)
      throws IOException {
    if (!destination.extension().equals("npy")) {
      writeTable(
          destination,
          graph,
          rows,
          notes,
          (out, row, target) -> {
            if (row[target] >= 0) {
              out.putNumber(row[target]);
            }
          });
      return;
    }
    int width = maxDistance <= Byte.MAX_VALUE ? 1 : maxDistance <= Short.MAX_VALUE ? 2 : 4;
    writeNpy(
        destination,
        graph,
        (width == 1 ? "|i" : "<i") + width,
        width,
        rows,
        (bytes, row) -> {
          for (int distance : row) {
            switch (width) {
              case 1 -> bytes.put((byte) distance);
              case 2 -> bytes.putShort((short) distance);
              default -> bytes.putInt(distance);
            }
          }
        });
  }

  /** Writes sums of weights, infinite for no path, as doubles. */
  public static void writeWeights(
      Destination destination, NamedGraph graph, Matrix<double[]> rows, Notes notes)
      throws IOException {
    if (destination.extension().equals("npy")) {
      writeNpy(
          destination,
          graph,
          "<f8",
          Double.BYTES,
          rows,
          (bytes, row) -> bytes.asDoubleBuffer().put(row));
      return;
    }
    writeTable(
        destination,
        graph,
        rows,
        notes,
        (out, row, target) -> {
          if (Double.isFinite(row[target])) {
            out.putReal(row[target]);
          }
        });
  }

  private static <R> void writeTable(
      Destination destination, NamedGraph graph, Matrix<R> rows, Notes notes, CellWriter<R> cells)
      throws IOException {
    char separator = destination.extension().equals("tsv") ? '\t' : ',';
    int size = graph.graph().vertexCount();
    destination.write(
        stream -> {
          TextSink out = new TextSink(stream);
          for (int v = 0; v < size; v++) {
            out.put(separator).put(Cells.forSpreadsheet(graph.uniqueName(v), notes));
          }
          out.put('\n');
          writeRows(
              rows,
              (source, distances) -> {
                out.put(Cells.forSpreadsheet(graph.uniqueName(source), notes));
                for (int target = 0; target < size; target++) {
                  cells.write(out.put(separator), distances, target);
                }
                out.put('\n');
              });
          out.flush();
        });
  }

  private static <R> void writeNpy(
      Destination destination,
      NamedGraph graph,
      String type,
      int width,
      Matrix<R> rows,
      BiConsumer<ByteBuffer, R> encoder)
      throws IOException {
    int size = graph.graph().vertexCount();
    String fields =
        "{'descr': '"
            + type
            + "', 'fortran_order': False, 'shape': ("
            + size
            + ", "
            + size
            + "), }";
    int unpadded = NPY_MAGIC.length() + Short.BYTES + fields.length() + 1;
    String header = fields + " ".repeat(Math.floorMod(-unpadded, NPY_ALIGNMENT)) + "\n";
    ByteBuffer row = ByteBuffer.allocate(width * size).order(ByteOrder.LITTLE_ENDIAN);
    destination.write(
        out -> {
          out.write((NPY_MAGIC + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
          writeRows(
              rows,
              (source, distances) -> {
                encoder.accept(row.clear(), distances);
                out.write(row.array());
              });
        });
  }

  private static <R> void writeRows(Matrix<R> rows, RowWriter<R> writer) {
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
