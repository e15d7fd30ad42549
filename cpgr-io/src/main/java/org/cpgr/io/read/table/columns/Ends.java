package org.cpgr.io.read.table.columns;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cpgr.io.table.Column;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Setting;

/** Two columns, taken as the ends of the edges. */
public record Ends(ColumnProfile source, ColumnProfile target) {
  /** Returns whether some name is in both columns. */
  public boolean share() {
    return source.shares(target);
  }

  /** Returns whether one of the two is this column. */
  public boolean include(Column column) {
    return column.index == source.index || column.index == target.index;
  }

  /** Returns the number of rows whose two ends are the same. */
  long loops() {
    return IntStream.range(0, source.cells.size())
        .filter(row -> source.cells.get(row).equals(target.cells.get(row)))
        .count();
  }

  /** Returns the number of rows whose two whole numbers pass the test. */
  long count(BiPredicate<Long, Long> test) {
    return IntStream.range(0, source.cells.size())
        .filter(
            row ->
                test.test(
                    Numbers.plain(source.cells.get(row)), Numbers.plain(target.cells.get(row))))
        .count();
  }

  /** Returns the settings that ask for these ends. */
  public String asSettings() {
    return Setting.SOURCE.with(source.name())
        + Setting.either(" ", " and ")
        + Setting.TARGET.with(target.name());
  }
}
