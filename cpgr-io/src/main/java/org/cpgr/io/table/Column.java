package org.cpgr.io.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

/** One column of a table or of a sample: its name, its cells, and the type that they show. */
public class Column {
  /** The place of the column, counted from 0. */
  public final int index;

  /** The cell of the header; empty if there is none. */
  public final String title;

  public final List<String> cells;

  /** The cells that are not missing, each once. */
  public final Set<String> distinct = new HashSet<>();

  public final CellType type;

  /** Takes over the cells, and finds their type. */
  public Column(int index, String title, List<String> cells) {
    this.index = index;
    this.title = title;
    this.cells = cells;
    distinct.addAll(cells);
    distinct.removeIf(CellWords::isMissing);
    this.type = typeOf(distinct);
  }

  private static CellType typeOf(Set<String> cells) {
    if (cells.isEmpty()) {
      return CellType.MISSING;
    }
    if (cells.stream().allMatch(CellWords::isNumber)) {
      return CellType.NUMBER;
    }
    if (cells.stream().allMatch(cell -> cell.equals("0") || Durations.isDuration(cell))) {
      return CellType.DURATION;
    }
    if (cells.stream().allMatch(Dates::looksLikeDate)) {
      return CellType.DATE;
    }
    // Single letters such as x and y are just as likely to be names.
    boolean letters =
        cells.stream().allMatch(cell -> cell.length() == 1 && Character.isLetter(cell.charAt(0)));
    return !letters && cells.stream().allMatch(CellWords::isYesOrNo)
        ? CellType.YES_NO
        : CellType.NAME;
  }

  /** Returns the decimal mark that the numbers of these columns prove, if any. */
  public static DecimalMark decimalMark(Collection<? extends Column> columns) {
    DecimalMark mark = DecimalMark.UNKNOWN;
    for (Column column : columns) {
      for (String cell : column.distinct) {
        mark = mark.after(cell);
      }
    }
    return mark;
  }

  /** Returns whether every cell that is not missing passes the test. */
  public final boolean all(Predicate<String> test) {
    return distinct.stream().allMatch(test);
  }

  /** Returns whether every row has a value of its own. */
  public final boolean isUnique() {
    return distinct.size() == cells.size();
  }

  /** Returns whether the cells are whole numbers, each greater than the one above. */
  public final boolean isAscending() {
    return IntStream.range(0, cells.size())
        .allMatch(
            row ->
                Numbers.plain(cells.get(row))
                    > (row == 0 ? Numbers.NONE : Numbers.plain(cells.get(row - 1))));
  }

  /** Returns how a user picks this column: by its title, or else by its number from 1. */
  public final String name() {
    return ColumnNames.words(title).isEmpty() ? Integer.toString(index + 1) : title;
  }

  /** Returns the column as a phrase for messages. */
  @Override
  public final String toString() {
    return "column " + (ColumnNames.words(title).isEmpty() ? name() : Printable.quoted(title));
  }
}
