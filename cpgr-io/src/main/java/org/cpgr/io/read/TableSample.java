package org.cpgr.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/**
 * The first rows of a table, from which its layout is worked out before it is read.
 *
 * @param comments the comments above the first row
 * @param complete whether these are all the rows
 */
record TableSample(char separator, List<String> comments, List<Line> lines, boolean complete) {
  private static final int MOST_ROWS = 200;

  /** A row that is not empty. */
  record Line(long number, List<String> cells, boolean beforeGap) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
      return cells.size();
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static TableSample of(TextInput text, GraphFormat format) throws IOException {
    char separator = Separators.detect(text, format);
    Rows rows = Rows.of(text.sample(), separator);
    List<String> comments = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    boolean complete = text.isComplete();
    try {
      while (lines.size() < MOST_ROWS && rows.nextLine()) {
        if (rows.size() > 0) {
          if (!isHint(rows)) {
            lines.add(new Line(rows.line(), rows.strings(), false));
          }
        } else if (lines.isEmpty()) {
          comments.add(rows.comment());
        } else if (rows.comment().isEmpty()) {
          Line last = lines.remove(lines.size() - 1);
          lines.add(new Line(last.number(), last.cells(), true));
        }
      }
    } catch (BadInput e) {
      // The sample may end within a quoted cell. A real fault comes up again in the real reading.
      complete = false;
    }
    return new TableSample(separator, comments, lines, complete && lines.size() < MOST_ROWS);
  }

  static boolean isHint(Rows row) {
    return row.line() == 1 && row.size() == 1 && row.string(0).matches("(?i)sep=.?");
  }

  /** Returns the rows from this one on. */
  TableSample from(int row) {
    return new TableSample(separator, comments, lines.subList(row, lines.size()), complete);
  }

  /** Returns these columns, in this order; all if none is given. */
  TableSample select(List<Integer> columns) {
    if (columns.isEmpty()) {
      return this;
    }
    List<Line> selected =
        lines.stream()
            .map(line -> new Line(line.number, columns.stream().map(line::cell).toList(), false))
            .toList();
    return new TableSample(separator, comments, selected, complete);
  }

  /** Returns whether the first column counts the rows from 0 or 1, as in pandas and R. */
  boolean isIndexed() {
    long start = lines.isEmpty() ? Numbers.NONE : Numbers.plain(lines.get(0).cell(0));
    return (start == 0 || start == 1)
        && IntStream.range(0, lines.size())
            .allMatch(row -> Numbers.plain(lines.get(row).cell(0)) == start + row);
  }

  /** Returns whether there are rows and each passes the test. */
  boolean all(Predicate<Line> test) {
    return !lines.isEmpty() && lines.stream().allMatch(test);
  }

  /** Returns the rows without the titles above the table. */
  TableSample withoutTitles() {
    int titles = 0;
    while (titles + 1 < lines.size() && isTitle(lines.get(titles), from(titles + 1))) {
      titles++;
    }
    return from(titles);
  }

  private boolean isTitle(Line line, TableSample rest) {
    Line last = rest.lines.get(rest.lines.size() - 1);
    if (line.filled() == 1) {
      return line.width() == 1 && last.filled() > 1;
    }
    if (TableStart.hasRowNumbers(line, rest) && line.width() > 1) {
      return false;
    }
    boolean isProse = line.cells().stream().anyMatch(cell -> !ColumnNames.isValue(cell));
    if (line.beforeGap() && rest.all(other -> other.width() != line.width())) {
      return isProse;
    }
    // Split at spaces, a title has many fields; it shows by standing above rows of numbers.
    return separator == Rows.SPACES
        && !ColumnNames.isValue(line.cell(0))
        && line.width() != last.width()
        && rest.lines.stream().skip(1).allMatch(other -> ColumnNames.isValue(other.cell(0)))
        && ColumnNames.isValue(last.cell(0));
  }
}
