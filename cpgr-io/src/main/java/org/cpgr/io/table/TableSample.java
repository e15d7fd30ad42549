package org.cpgr.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;

/**
 * The first rows of a table, from which a reader works out how to read the whole.
 *
 * @param comments the comments above the first row
 * @param complete whether these are all the rows
 */
public record TableSample(
    Dialect dialect, List<String> comments, List<Row> rows, boolean complete) {
  private static final int MOST_ROWS = 1000;

  /** Looks at the start of a text, which can still be read from its first line afterwards. */
  public static TableSample of(TableText table) throws IOException {
    RowCursor cursor = RowCursor.of(table.text().sample(), table.dialect());
    List<String> comments = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    boolean complete = table.text().isComplete();
    try {
      while (rows.size() < MOST_ROWS && cursor.nextLine()) {
        if (cursor.size() > 0) {
          if (cursor.line() > 1 || !cursor.string(0).matches("(?i)sep=.?")) {
            rows.add(Row.at(cursor));
          }
        } else if (rows.isEmpty()) {
          comments.add(cursor.comment());
        } else if (cursor.comment().isEmpty()) {
          Row last = rows.remove(rows.size() - 1);
          rows.add(new Row(last.line(), last.cells(), last.writtenWidth(), true));
        }
      }
    } catch (BadInput e) {
      // The sample may end within a quoted cell. A real fault comes up again in the full reading.
      complete = false;
    }
    return new TableSample(table.dialect(), comments, rows, complete && rows.size() < MOST_ROWS);
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns the first row. */
  public Row first() {
    return rows.get(0);
  }

  /** Returns the last row. */
  public Row last() {
    return rows.get(size() - 1);
  }

  /** Returns the rows from this one on. */
  public TableSample from(int row) {
    return withRows(rows.subList(row, size()));
  }

  /** Returns this sample with other rows. */
  public TableSample withRows(List<Row> others) {
    return new TableSample(dialect, comments, others, complete);
  }

  /** Returns whether there are rows and each passes the test. */
  public boolean all(Predicate<Row> test) {
    return size() > 0 && rows.stream().allMatch(test);
  }

  /** Returns the number of cells in the widest row. */
  public int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Returns the cells of one column. */
  public List<String> cells(int column) {
    return Names.computed(size(), row -> rows.get(row).cell(column));
  }

  /** Returns whether these rows start with numbers that their header has no cell for, as R's do. */
  public boolean isNumberedBelow(Row header) {
    return all(row -> row.width() == header.width() + 1)
        && new Column(0, "", cells(0)).isAscending();
  }

  /** Returns the rows without the titles above the table. */
  public TableSample withoutTitles() {
    int titles = 0;
    while (titles + 1 < size() && isTitle(rows.get(titles), from(titles + 1))) {
      titles++;
    }
    return from(titles);
  }

  private boolean isTitle(Row row, TableSample rest) {
    if (row.filled().size() == 1) {
      // A sheet may leave its first columns empty.
      int indent = row.width() - 1;
      return last().filled().size() > 1
          && rest.all(other -> other.cells().stream().limit(indent).allMatch(String::isEmpty));
    }
    // Excel writes this caption above the header of a pivot table.
    if (row.cell(row.width() - 1).equals("Column Labels")) {
      return true;
    }
    if (rest.isNumberedBelow(row)) {
      return false;
    }
    if (row.beforeGap() && rest.all(other -> other.width() != row.width())) {
      return !row.cells().stream().allMatch(CellWords::isNumberOrMissing);
    }
    // A title that is split at spaces has many cells. It shows by standing above rows of numbers.
    return dialect.isWords()
        && !CellWords.isNumberOrMissing(row.cell(0))
        && row.width() != last().width()
        && rest.rows.stream().skip(1).allMatch(other -> CellWords.isNumberOrMissing(other.cell(0)))
        && CellWords.isNumberOrMissing(last().cell(0));
  }

  /** Adds a note on the rows that stand above this part of the sample, if there are any. */
  public void noteTitlesAbove(TableSample table, Notes notes) {
    int titles = size() - table.size();
    if (titles > 0) {
      notes.add(
          Printable.count(titles, "line", "lines")
              + " above the table, from "
              + first()
              + (titles == 1 ? ", was" : ", were")
              + " skipped");
    }
  }
}
