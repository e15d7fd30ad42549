package org.cpgr.io.table;

import java.util.List;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;

/**
 * A row of a table that is not empty.
 *
 * @param line the line on which it starts, counted from 1
 * @param cells the cells up to the last that is not empty
 * @param writtenWidth the number of cells with the empty ones at the end
 * @param beforeGap whether an empty row follows
 */
public record Row(long line, List<String> cells, int writtenWidth, boolean beforeGap) {
  /** Copies the row at which a cursor stands. */
  public static Row at(RowCursor cursor) {
    return new Row(cursor.line(), cursor.strings(), cursor.writtenSize(), false);
  }

  /** Returns a cell; the empty string past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    return cells.size();
  }

  /** Returns the cells that are not empty. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns this row with other cells. */
  public Row withCells(List<String> others) {
    return new Row(line, others, writtenWidth, beforeGap);
  }

  /** Returns the line and the text of the row, as a phrase for messages. */
  @Override
  public String toString() {
    return "line " + line + ", " + Printable.quoted(String.join(" ", cells).strip());
  }
}
