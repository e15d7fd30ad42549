package org.cpgr.io.read.markup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Notes;

/**
 * Reads an adjacency matrix that is written in JSON as a list of rows, bare or as the value of the
 * key "matrix". A cell of null, false or infinity is no edge, and 0 is treated as in any matrix.
 */
final class JsonMatrixReader {
  private static final String WRAP_IT = "if it is a matrix, write it as {\"matrix\": [[...], ...]}";

  private static final Pattern WRAPPED = Pattern.compile("\\s*+\\{\\s*+\"matrix\"\\s*+:\\s*+\\[");

  /** An edge is a list of at most three values, so a longer list of numbers is a row. */
  private static final Pattern LONG_FIRST_ROW =
      Pattern.compile("\\s*+\\[\\s*+\\[(?:\\s*+[-+.\\w]++\\s*+,){3}");

  private static final Pattern THREE_BY_THREE =
      Pattern.compile(
          "\\s*+\\[(?:\\s*+\\[(?:\\s*+[-+.\\w]++\\s*+,?){3}\\s*+]\\s*+,?){3}\\s*+]\\s*+");

  private final JsonParser json;
  private final PendingGraph pending;
  private boolean isZeroOrOne = true;

  private JsonMatrixReader(JsonParser json, PendingGraph pending) {
    this.json = json;
    this.pending = pending;
  }

  /**
   * Returns whether a text starts as a matrix. Three weighted edges look like one, and get a note.
   */
  static boolean recognizes(String head, Notes notes) {
    if (!THREE_BY_THREE.matcher(head).matches()) {
      return WRAPPED.matcher(head).lookingAt() || LONG_FIRST_ROW.matcher(head).lookingAt();
    }
    List<String> cells =
        Stream.of(head.split("[\\[\\],\\s]++")).filter(cell -> !cell.isEmpty()).toList();
    double[] values = cells.stream().mapToDouble(DecimalMark.EITHER::parse).toArray();
    if (values.length != 9) {
      return false;
    }
    boolean isMatrix =
        (values[0] == 0 && values[4] == 0 && values[8] == 0)
            || Arrays.stream(values).allMatch(value -> value == 0 || value == 1)
            || IntStream.range(0, 9).anyMatch(i -> i % 3 < 2 && values[i] != Math.rint(values[i]));
    notes.add(
        isMatrix
            ? "the three lists were read as a matrix; if they are edges, write {\"edges\": [...]}"
            : "the three lists were read as edges with their values; " + WRAP_IT);
    return isMatrix;
  }

  static void read(JsonParser json, PendingGraph pending) throws IOException {
    new JsonMatrixReader(json, pending).read();
  }

  private void read() throws IOException {
    boolean isWrapped = json.nextToken() == JsonToken.START_OBJECT;
    if (isWrapped) {
      json.nextValue();
    }
    int rows = 0;
    int columns = 0;
    for (; json.nextToken() == JsonToken.START_ARRAY; rows++) {
      int cells = readRow(rows);
      if (rows > 0 && cells != columns) {
        throw refuse(
            "this row of the matrix has %d cells, but the first has %d".formatted(cells, columns));
      }
      columns = cells;
    }
    if (json.currentToken() != JsonToken.END_ARRAY
        || (isWrapped && json.nextToken() != JsonToken.END_OBJECT)
        || json.nextToken() != null) {
      throw refuse("the matrix must hold only rows, and nothing may follow it");
    }
    if (rows == columns) {
      pending.declare(GraphKind.DIRECTED, MatchingRule.ROWS_AGAINST_COLUMNS, "a square matrix");
      pending.name(Names.counting(1, rows), List.of());
    } else if (isWrapped || isZeroOrOne) {
      pending.declare(
          GraphKind.BIPARTITE, MatchingRule.ROWS_AGAINST_COLUMNS, "a rectangular matrix");
      pending.nameSides(Names.counting(1, rows), Names.counting(1, columns));
    } else {
      throw new BadInput(
          "the lists are too long for edges, which are [source, target, weight], and make no square"
              + " matrix; "
              + WRAP_IT);
    }
  }

  /** Returns the number of cells. */
  private int readRow(int row) throws IOException {
    int column = 0;
    for (JsonToken cell = json.nextToken(); cell != JsonToken.END_ARRAY; cell = json.nextToken()) {
      if (cell == JsonToken.VALUE_TRUE) {
        pending.add(row, column);
      } else if (cell.isNumeric()) {
        double value = json.getDoubleValue();
        isZeroOrOne &= value == 0 || value == 1;
        if (Double.isFinite(value) && pending.isEdge(value)) {
          pending.add(row, column, value);
        }
      } else if (cell != JsonToken.VALUE_NULL && cell != JsonToken.VALUE_FALSE) {
        throw refuse("a cell of the matrix must be a number, true, false or null");
      }
      column++;
    }
    return column;
  }

  private BadInput refuse(String problem) {
    return new BadInput(json.currentLocation().getLineNr(), problem + "; correct it");
  }
}
