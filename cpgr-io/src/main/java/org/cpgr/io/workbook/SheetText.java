package org.cpgr.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cpgr.io.text.Printable.count;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.Notes;
import org.cpgr.io.workbook.SheetRows.Cell;

/**
 * A sheet as CSV in UTF-8, in which each row stands on the line of its number. A formula that was
 * never calculated appears as {@link Cells#UNCALCULATED}, so it is a fault only where it is used.
 */
public final class SheetText extends InputStream {
  /** A cell that has more unused columns than this on its left is no part of the table. */
  private static final int WIDEST_GAP = 256;

  private static final int MOST_COLUMNS_NAMED = 8;

  private final Workbook book;
  private final SheetRows rows;
  private final SheetSurvey survey;
  private final MergedCells mergedCells;
  private final Notes notes;
  private final BitSet uncalculatedColumns = new BitSet();
  private final BitSet doubtfulColumns = new BitSet();
  private final BitSet strayColumns = new BitSet();
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private int lines;
  private int width;
  private int hiddenRows;
  private boolean ended;

  SheetText(Workbook book, String part, Notes notes) throws IOException {
    this.book = book;
    this.survey = SheetSurvey.of(book, part);
    this.rows = new SheetRows(book, book.xml(part));
    this.mergedCells = new MergedCells(survey);
    this.notes = notes;
  }

  /** Returns the names of all visible sheets of the workbook. */
  public List<String> visibleSheets() {
    return book.visibleSheets();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? line.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return hasMore() ? line.read(into, offset, length) : -1;
  }

  boolean hasMore() throws IOException {
    while (line.available() == 0 && !ended) {
      ended = !rows.next();
      if (ended) {
        addNotes();
      } else if (!rows.cells.isEmpty()) {
        writeRow();
      }
    }
    return line.available() > 0;
  }

  private void writeRow() {
    List<String> texts = textsByColumn();
    mergedCells.fill(rows.rowNumber, texts);
    if (texts.isEmpty()) {
      return;
    }
    hiddenRows += rows.isHidden ? 1 : 0;
    width = Math.max(width, texts.size());
    int emptyRows = Math.max(0, Math.min(rows.rowNumber, CellRange.MOST_ROWS) - lines - 1);
    lines += emptyRows + 1;
    // A sheet stores no empty cells, but a row of CSV without them would look cut short.
    String text =
        "\n".repeat(emptyRows) + String.join(",", texts) + ",".repeat(width - texts.size()) + "\n";
    line = new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Returns the cells of the row as CSV fields, up to the last that is not empty. */
  private List<String> textsByColumn() {
    List<String> texts = new ArrayList<>();
    for (Cell cell : rows.cells) {
      int tableWidth = Math.max(width, texts.size());
      if (tableWidth > 0 && cell.column() > tableWidth + WIDEST_GAP) {
        strayColumns.set(cell.column());
        continue;
      }
      String text = cell.text();
      if (survey.isUncalculated(cell)) {
        uncalculatedColumns.set(cell.column());
        text = Cells.UNCALCULATED;
      } else if (survey.isDoubtful(cell)) {
        doubtfulColumns.set(cell.column());
      }
      if (!text.isEmpty()) {
        while (texts.size() <= cell.column()) {
          texts.add("");
        }
        texts.set(cell.column(), Cells.quotedIfNeeded(text));
      }
    }
    return texts;
  }

  /** Returns the cause and the remedy if formulas among the rows so far were never calculated. */
  public Optional<String> uncalculatedFormulas() {
    return uncalculatedColumns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "formulas in "
                + describe(uncalculatedColumns)
                + " were never calculated, so they have no value; recalculate the workbook in a"
                + " spreadsheet and save it");
  }

  private void addNotes() {
    uncalculatedFormulas().ifPresent(notes::add);
    if (!doubtfulColumns.isEmpty()) {
      notes.add(
          "no spreadsheet has calculated this workbook; the formulas in "
              + describe(doubtfulColumns)
              + " were read with the results that it stores, zeros included");
    }
    if (mergedCells.filled() > 0) {
      notes.add(
          count(mergedCells.filled(), "merged cell was", "merged cells were")
              + " given the value that the merged range shows");
    }
    if (hiddenRows > 0) {
      notes.add(
          count(hiddenRows, "hidden row was", "hidden rows were")
              + " read like the others; delete a row to leave it out");
    }
    BitSet hiddenColumns = rows.hiddenColumns.get(0, width);
    if (!hiddenColumns.isEmpty()) {
      notes.add("the hidden cells of " + describe(hiddenColumns) + " were read like the others");
    }
    if (!strayColumns.isEmpty()) {
      notes.add("cells far to the right of the table were ignored, in " + describe(strayColumns));
    }
  }

  private static String describe(BitSet columns) {
    return (columns.cardinality() == 1 ? "column " : "columns ")
        + columns.stream()
            .limit(MOST_COLUMNS_NAMED)
            .mapToObj(CellRange::columnName)
            .collect(Collectors.joining(", "))
        + (columns.cardinality() > MOST_COLUMNS_NAMED ? " ..." : "");
  }
}
