package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.cpgr.io.GraphFileException;
import org.jspecify.annotations.Nullable;

/**
 * One CSV file of a folder, cut into rows and cells. The cells stay as they are written, with their
 * quotes and spaces, and each character of a string stands for one byte. What they mean is left to
 * the command's reader.
 */
final class CsvPart implements Closeable {
  private static final String BYTE_ORDER_MARK = asBytes("\uFEFF");

  private final Path file;
  private final BufferedReader lines;
  private long linesRead;
  private long rowStart;

  /** The names of the partition columns, and then those of the file's own. */
  private final List<String> columns = new ArrayList<>();

  private final List<String> partitionCells = new ArrayList<>();

  /** Opens a file. Its rows also get the given values, which its folders' names hold. */
  CsvPart(Path file, Configuration settings, Map<String, String> partitionValues) {
    this.file = file;
    lines =
        new BufferedReader(
            new InputStreamReader(CodecStreams.createInputStream(settings, file), ISO_8859_1));
    partitionValues.forEach(
        (column, value) -> {
          columns.add(asBytes(column));
          partitionCells.add(quoted(asBytes(value)));
        });
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Returns the place of a column in a list, or -1. As in Spark, the case does not matter. */
  static int indexOf(List<String> columns, String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  long linesRead() {
    return linesRead;
  }

  /** Reads the header and returns the names of all columns, or none if the file is blank. */
  List<String> readHeader() throws IOException {
    for (List<String> cells = readCells(); cells != null; cells = readCells()) {
      if (!isBlank(cells)) {
        List<String> partitionColumns = List.copyOf(columns);
        for (String cell : cells) {
          String name = cell.trim().replaceAll("^\"|\"$", "").trim();
          // As in Spark, a partition column hides the file's own column of that name.
          columns.add(indexOf(partitionColumns, name) < 0 ? name : "");
        }
        return columns;
      }
    }
    return List.of();
  }

  /**
   * Returns the next row with the cells of some columns, or null at the end. A row that is too
   * short or too long stays so, and the reader can refuse it.
   *
   * @param wanted places in the result of {@link #readHeader}
   */
  @Nullable String readRow(int[] wanted) throws IOException {
    List<String> cells = readCells();
    if (cells == null) {
      return null;
    }
    if (isBlank(cells) || isComment(cells)) {
      return String.join(",", cells);
    }
    cells.addAll(0, partitionCells);
    int count = wanted.length;
    while (count > 1 && wanted[count - 1] >= cells.size()) {
      count--;
    }
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String cell = wanted[i] < cells.size() ? cells.get(wanted[i]) : "";
      row.append(i > 0 ? "," : "").append(startsLikeComment(cell) ? quoted(cell.trim()) : cell);
    }
    for (int i = columns.size(); i < cells.size(); i++) {
      row.append(',').append(cells.get(i));
    }
    return row.toString();
  }

  private static boolean isBlank(List<String> cells) {
    return cells.size() == 1 && cells.get(0).isBlank();
  }

  private static boolean startsLikeComment(String cell) {
    String text = cell.trim();
    return text.startsWith("#") || text.startsWith("%");
  }

  /**
   * Spark writes no comments, so in its own files a name such as {@code %22a} is only a name. In
   * other files a whole row that starts so may be either, and is refused.
   */
  private boolean isComment(List<String> cells) throws IOException {
    if (!startsLikeComment(cells.get(0)) || file.getName().startsWith("part-")) {
      return false;
    }
    if (partitionCells.size() + cells.size() == columns.size()
        && !cells.get(0).trim().startsWith(" ", 1)) {
      throw refusal(
          "the row may be an edge or a comment; quote a name that starts with # or %, or put a"
              + " space after the sign of a comment");
    }
    return true;
  }

  /** Returns the cells of the next row, or null at the end. A quoted cell may span lines. */
  private @Nullable List<String> readCells() throws IOException {
    rowStart = linesRead + 1;
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean hasQuotes = false;
    boolean isInQuotes = false;
    for (String line = readLine(); line != null; line = readLine()) {
      for (int at = 0; at < line.length(); at++) {
        char next = line.charAt(at);
        if (next == ',' && !isInQuotes) {
          cells.add(cell.toString());
          cell.setLength(0);
          hasQuotes = false;
          continue;
        }
        if (next == '"' && (hasQuotes || cell.toString().isBlank())) {
          hasQuotes = true;
          isInQuotes = !isInQuotes;
        }
        cell.append(next);
      }
      if (!isInQuotes) {
        cells.add(cell.toString());
        return cells;
      }
      cell.append('\n');
    }
    if (isInQuotes) {
      throw refusal("a quote is never closed; double the quotes inside a quoted cell");
    }
    return null;
  }

  private @Nullable String readLine() throws GraphFileException {
    try {
      String line = lines.readLine();
      return line != null && linesRead++ == 0 ? line.replaceFirst("^" + BYTE_ORDER_MARK, "") : line;
    } catch (IOException e) {
      throw new GraphFileException(file.toString(), 0, e.toString(), e);
    }
  }

  private GraphFileException refusal(String problem) {
    return new GraphFileException(file.toString(), rowStart, problem, null);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
