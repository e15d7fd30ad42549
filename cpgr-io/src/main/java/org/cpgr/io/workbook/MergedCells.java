package org.cpgr.io.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Gives the value of a merged range, which is stored in its first cell, to the cells that it
 * covers.
 *
 * <p>Cells are also merged for looks alone, and then nothing is repeated. Such a range is either
 * alone in its row, as a title is, or covers a column in which no row has a value of its own.
 */
final class MergedCells {
  private record Open(CellRange range, String text) {}

  private final Deque<CellRange> ahead;
  private final BitSet usedColumns;
  private final List<Open> open = new ArrayList<>();
  private long filled;

  MergedCells(SheetSurvey survey) {
    this.ahead = survey.mergedRanges;
    this.usedColumns = survey.usedColumns;
  }

  /** Fills in the texts of a row, by column. Rows must come in order. */
  void fill(int rowNumber, List<String> texts) {
    while (!ahead.isEmpty() && ahead.element().firstRow() <= rowNumber) {
      CellRange range = ahead.remove();
      if (range.firstRow() == rowNumber && range.firstColumn() < texts.size()) {
        open.add(new Open(range, texts.get(range.firstColumn())));
      }
    }
    open.removeIf(each -> each.range.lastRow() < rowNumber || each.text.isEmpty());
    if (open.isEmpty()) {
      return;
    }
    long values = texts.stream().filter(text -> !text.isEmpty()).count();
    boolean continuesARange = open.stream().anyMatch(each -> each.range.firstRow() < rowNumber);
    if (values > (continuesARange ? 0 : 1)) {
      open.forEach(each -> fill(each, texts));
    }
  }

  private void fill(Open merged, List<String> texts) {
    for (int column = usedColumns.nextSetBit(merged.range.firstColumn());
        column >= 0 && column <= merged.range.lastColumn();
        column = usedColumns.nextSetBit(column + 1)) {
      while (texts.size() <= column) {
        texts.add("");
      }
      filled += texts.set(column, merged.text).equals(merged.text) ? 0 : 1;
    }
  }

  /** Returns the number of cells that have been given a value. */
  long filled() {
    return filled;
  }
}
