package org.cpgr.io.read.table.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Setting;

/**
 * Decides, once a grid has been read, whether its rows and its columns are the same vertices or two
 * sides. That settles the kind of the graph.
 */
record GridVertices(
    List<String> rows, List<String> columns, Triangles triangles, PendingGraph pending) {
  private static final String HALF_TABLE = "a half table gives each pair once";

  /**
   * Names the vertices and declares the kind.
   *
   * @param columnLabels empty if the columns are numbered
   */
  void name(boolean rowsHaveLabels, NameTable columnLabels) throws BadInput {
    ReadSettings settings = pending.settings();
    boolean square = rows.size() == columns.size() && !settings.groups;
    if (rowsHaveLabels && columnLabels.size() > 0 && !settings.groups) {
      int[] columnOfRow = columnsOfRows(columnLabels);
      int shared =
          (int) Arrays.stream(columnOfRow).filter(column -> column >= 0).distinct().count();
      square &= shared == rows.size();
      if (!square && isHalfTable(shared)) {
        nameHalfTable(columnOfRow);
        return;
      }
      if (!square) {
        checkSides(shared);
      } else if (!rows.equals(columns)) {
        pending.renumber(row -> columnOfRow[row], column -> column);
      }
    }
    if (square) {
      declareSquare();
      pending.name(columnLabels.size() > 0 ? columns : rows, List.of());
    } else {
      pending.declare(
          GraphKind.BIPARTITE,
          MatchingRule.ROWS_AGAINST_COLUMNS,
          "a matrix whose rows and columns differ");
      pending.nameSides(rows, columns);
    }
  }

  /** Returns for each row the column with its label, or -1. Headers are often in another case. */
  private int[] columnsOfRows(NameTable columnLabels) {
    int[] exact = rows.stream().mapToInt(columnLabels::find).toArray();
    if (pending.settings().wantsSides() || Arrays.stream(exact).allMatch(column -> column >= 0)) {
      return exact;
    }
    NameTable folded = new NameTable();
    columns.forEach(label -> folded.add(DoubtfulNames.folded(label)));
    int[] loose = rows.stream().map(DoubtfulNames::folded).mapToInt(folded::find).toArray();
    long unpaired = Arrays.stream(loose).filter(column -> column < 0).count();
    if (folded.size() < columns.size()
        || unpaired > (triangles.isHalf() ? 1 : 0)
        || Arrays.equals(loose, exact)) {
      return exact;
    }
    pending.note(
        "rows were paired with columns whatever their case; " + Setting.BIPARTITE + " parts them");
    return loose;
  }

  private void declareSquare() {
    boolean complete = triangles.isComplete(rows.size());
    boolean mayBeHalf =
        (complete || triangles.hasLengthsInOneHalf())
            && pending.settings().kind.isEmpty()
            && !pending.settings().wantsSides();
    boolean half = mayBeHalf && complete && triangles.isOtherBlank();
    pending.declare(
        half ? GraphKind.UNDIRECTED : GraphKind.DIRECTED,
        MatchingRule.ROWS_AGAINST_COLUMNS,
        half ? HALF_TABLE : "a square matrix");
    if (mayBeHalf) {
      pending.note(
          "only one triangle of the matrix is filled, and it was read as "
              + (half
                  ? "undirected; " + Setting.DIRECTED + " reads it one way"
                  : "directed; " + Setting.UNDIRECTED + " reads it both ways"));
    }
  }

  /** A half table may leave out its empty row, its empty column, or both. */
  private boolean isHalfTable(int shared) {
    int extraRows = rows.size() - shared;
    int extraColumns = columns.size() - shared;
    if (pending.settings().wantsSides() || shared == 0 || Math.max(extraRows, extraColumns) > 1) {
      return false;
    }
    return triangles.isComplete(shared + extraRows + extraColumns)
        || (triangles.isHalf()
            && triangles.isOtherBlank()
            && shared > 1
            && extraRows == extraColumns
            && !Numbers.isNumber(columns.get(0)));
  }

  private void nameHalfTable(int[] columnOfRow) {
    List<String> places = new ArrayList<>(columns);
    // The row without a column comes first in an upper triangle, and last in a lower one.
    int shift = columnOfRow[0] < 0 ? 1 : 0;
    IntStream.range(0, rows.size())
        .filter(row -> columnOfRow[row] < 0)
        .forEach(row -> places.add(row == 0 ? 0 : places.size(), rows.get(row)));
    pending.renumber(
        row -> columnOfRow[row] >= 0 ? columnOfRow[row] + shift : row == 0 ? 0 : columns.size(),
        column -> column + shift);
    pending.declare(GraphKind.UNDIRECTED, MatchingRule.TWO_COLORED, HALF_TABLE);
    pending.name(places, List.of());
  }

  /** Sides that have labels in common may be a square matrix with a row too few or too many. */
  private void checkSides(int sharedLabels) throws BadInput {
    if (sharedLabels == 0
        || Numbers.isNumber(columns.get(0))
        || pending.settings().kind.equals(Optional.of(GraphKind.BIPARTITE))) {
      return;
    }
    if (sharedLabels == rows.size()) {
      throw BadInput.cutShort(columns.size(), rows.size(), "rows");
    }
    pending.note(
        "some labels are on a row and a column, but not all, so the two were read as two sides;"
            + " check the spelling");
  }
}
