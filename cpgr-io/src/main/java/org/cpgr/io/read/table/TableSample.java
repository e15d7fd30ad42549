package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/**
 * The first rows of a table, from which its plan is worked out before it is read.
 *
 * @param comments the comments above the first row
 * @param complete whether these are all the rows
 */
record TableSample(Dialect dialect, List<String> comments, List<Line> lines, boolean complete) {
  private static final int MOST_ROWS = 1000;
  private static final Pattern AMOUNT =
      Pattern.compile("-?(?:\\p{Sc} ?\\d[\\d.,]*+|\\d[\\d.,]*+ ?(?:[\\p{Sc}%]|\\p{L}{1,7}))");

  /** A row that is not empty; {@code written} counts its cells with the empty ones at the end. */
  record Line(long number, List<String> cells, int written, boolean beforeGap) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
      return cells.size();
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    @Override
    public String toString() {
      return "line " + number + ", " + Printable.quoted(String.join(" ", cells).strip());
    }
  }

  static TableSample of(TextInput text, Dialect dialect) throws IOException {
    RowCursor rows = RowCursor.of(text.sample(), dialect);
    List<String> comments = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    boolean complete = text.isComplete();
    try {
      while (lines.size() < MOST_ROWS && rows.nextLine()) {
        if (rows.size() > 0) {
          if (rows.line() > 1 || !rows.string(0).matches("(?i)sep=.?")) {
            lines.add(new Line(rows.line(), rows.strings(), rows.writtenSize(), false));
          }
        } else if (lines.isEmpty()) {
          comments.add(rows.comment());
        } else if (rows.comment().isEmpty()) {
          Line last = lines.remove(lines.size() - 1);
          lines.add(new Line(last.number, last.cells, last.written, true));
        }
      }
    } catch (BadInput e) {
      // The sample may end within a quoted cell. A real fault comes up again in the real reading.
      complete = false;
    }
    return new TableSample(dialect, comments, lines, complete && lines.size() < MOST_ROWS);
  }

  int size() {
    return lines.size();
  }

  Line first() {
    return lines.get(0);
  }

  /** Returns the rows from this one on. */
  TableSample from(int row) {
    return new TableSample(dialect, comments, lines.subList(row, size()), complete);
  }

  /** Returns whether there are rows and each passes the test. */
  boolean all(Predicate<Line> test) {
    return size() > 0 && lines.stream().allMatch(test);
  }

  /** Returns a cell past the first two that is a number with a sign or a unit, like $5 or 5 km. */
  Optional<String> firstAmount() {
    return lines.stream()
        .flatMap(line -> line.cells.stream().skip(2))
        .filter(AMOUNT.asMatchPredicate())
        .findFirst();
  }

  int columnCount() {
    return lines.stream().mapToInt(Line::width).max().orElse(0);
  }

  /** Returns the columns of these rows under these names, of which there may be fewer or none. */
  List<Column> columns(List<String> header) {
    int width = Math.max(header.size(), columnCount());
    return IntStream.range(0, width)
        .mapToObj(i -> column(i, i < header.size() ? header.get(i) : ""))
        .toList();
  }

  Column column(int index, String heading) {
    return new Column(index, heading, Names.computed(size(), row -> lines.get(row).cell(index)));
  }

  /** Returns the rows without the titles above the table. */
  TableSample withoutTitles() {
    int titles = 0;
    while (titles + 1 < size() && isTitle(lines.get(titles), from(titles + 1))) {
      titles++;
    }
    return from(titles);
  }

  private boolean isTitle(Line line, TableSample rest) {
    Line last = lines.get(size() - 1);
    if (line.filled() == 1) {
      return line.width() == 1 && last.filled() > 1;
    }
    if (rest.all(other -> other.width() == line.width() + 1) && rest.column(0, "").isAscending()) {
      return false;
    }
    if (line.beforeGap() && rest.all(other -> other.width() != line.width())) {
      return !line.cells().stream().allMatch(Column::isValue);
    }
    // Split at spaces, a title has many fields; it shows by standing above rows of numbers.
    return dialect.isWords()
        && !Column.isValue(line.cell(0))
        && line.width() != last.width()
        && rest.lines.stream().skip(1).allMatch(other -> Column.isValue(other.cell(0)))
        && Column.isValue(last.cell(0));
  }

  /** Tells of the titles that stand above this part of the sample. */
  void noteTitlesAbove(TableSample table, Notes notes) {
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
