package org.cpgr.io.read.table.columns;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.Dates;
import org.cpgr.io.table.Durations;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.weights.Heading;
import org.cpgr.io.weights.Notation;

/** A column of a sample, with the evidence that it gives on its role in the graph. */
public final class ColumnProfile extends Column {
  /** What the cells hold, in the finer kinds that tell the roles apart. */
  public enum Content {
    /** Only missing values, or the arrow of a row like "a -> b". */
    NOTHING,
    /** Dates, times or durations. */
    TIMES,
    /** Yes and no. */
    MARKS,
    /** Whole numbers that count up by one. */
    RUNNING_ID,
    WHOLE_NUMBERS,
    FRACTIONS,
    NAMES
  }

  private static final Predicate<String> ARROW = matching("<?[-=]++>?|[→:]");
  private static final Predicate<String> YEAR = matching("(?:18|19|20)\\d\\d");

  /** Matches the seconds or milliseconds since 1970 of a moment between 1995 and 2033. */
  private static final Predicate<String> UNIX_TIME = matching("(?:[89]|1\\d)\\d{8}(?:\\d{3})?");

  /** Matches a date such as 20240131. */
  private static final Predicate<String> COMPACT_DATE =
      matching("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])");

  /** Fewer values than this may ascend in large steps by chance. */
  private static final int FEWEST_CLOCK_READINGS = 10;

  public final Heading heading;
  public final Content content;

  /** Examines the cells of a column. */
  public ColumnProfile(int index, String title, List<String> cells) {
    super(index, title, cells);
    this.heading = Heading.of(title);
    this.content = classify();
  }

  /** Examines one column of a sample. */
  public static ColumnProfile of(TableSample sample, int index, List<String> header) {
    return new ColumnProfile(
        index, index < header.size() ? header.get(index) : "", sample.cells(index));
  }

  /** Examines all columns of a sample. The header may be shorter than the rows, or empty. */
  public static List<ColumnProfile> allOf(TableSample sample, List<String> header) {
    return IntStream.range(0, Math.max(header.size(), sample.width()))
        .mapToObj(index -> of(sample, index, header))
        .toList();
  }

  private static Predicate<String> matching(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  private Content classify() {
    if (all(ARROW)) {
      return Content.NOTHING;
    }
    return switch (type) {
      case MISSING -> Content.NOTHING;
      case DATE, DURATION -> Content.TIMES;
      case YES_NO -> Content.MARKS;
      case NUMBER -> classifyNumbers();
      // A spreadsheet may leave the date out of some cells of a column of times.
      case NAME ->
          all(cell -> Durations.isDuration(cell) || Dates.looksLikeDate(cell))
              ? Content.TIMES
              : Content.NAMES;
    };
  }

  private Content classifyNumbers() {
    if (heading.isTime() && (all(YEAR) || all(UNIX_TIME) || all(COMPACT_DATE))) {
      return Content.TIMES;
    }
    if (values().anyMatch(value -> value != Math.rint(value))) {
      return Content.FRACTIONS;
    }
    int last = cells.size() - 1;
    boolean running =
        last > 1
            && isAscending()
            && Numbers.plain(cells.get(last)) - Numbers.plain(cells.get(0)) == last;
    return running ? Content.RUNNING_ID : Content.WHOLE_NUMBERS;
  }

  /** Returns the finite numbers among the distinct cells. */
  public DoubleStream values() {
    return distinct.stream().mapToDouble(DecimalMark.EITHER::parse).filter(Double::isFinite);
  }

  /** Returns whether the cells are whole numbers that are no times. */
  public boolean isWhole() {
    return content == Content.WHOLE_NUMBERS || content == Content.RUNNING_ID;
  }

  /** Returns whether the cells are numbers that are no times. */
  public boolean isNumeric() {
    return isWhole() || content == Content.FRACTIONS;
  }

  /**
   * Returns whether the cells could be weights. Most must be numbers that are no moments in time,
   * or else durations under a name that says so. The reader will point out the other cells.
   */
  public boolean holdsMeasures() {
    if (heading.namesDuration() && Notation.of(this) == Notation.DURATIONS) {
      return true;
    }
    return content != Content.TIMES
        && (heading.isWeight() || !(all(UNIX_TIME) || (all(YEAR) && !title.isEmpty())))
        && 2 * cells.stream().filter(CellWords::isNumber).count()
            > cells.stream().filter(distinct::contains).count();
  }

  /** Returns whether the cells are names, or are numbers under the heading of an id or a noun. */
  boolean holdsThings() {
    return content == Content.NAMES || heading.isNoun() || heading.isId();
  }

  /** Returns whether the cells could be Unix times, or dates such as 20240131. */
  boolean isTimestamp() {
    return isWhole() && (all(UNIX_TIME) || all(COMPACT_DATE));
  }

  boolean isYear() {
    return isWhole() && all(YEAR);
  }

  /** Returns whether the cells are times. In the first two columns such numbers count as ids. */
  boolean isTime() {
    return content == Content.TIMES || (index > 1 && (isYear() || isTimestamp()));
  }

  /** Returns whether the numbers never fall and rise in large steps, as readings of a clock do. */
  boolean risesLikeAClock() {
    return distinct.size() >= FEWEST_CLOCK_READINGS
        && values().max().orElse(0) - values().min().orElse(0) > 3.0 * distinct.size()
        && descents() == 0;
  }

  /** Returns whether the numbers are far from ascending. */
  boolean isUnsorted() {
    return 4 * descents() >= cells.size();
  }

  private long descents() {
    return IntStream.range(1, cells.size())
        .filter(row -> Numbers.plain(cells.get(row)) < Numbers.plain(cells.get(row - 1)))
        .count();
  }

  /** Returns the number of distinct cells that the other column has too. */
  public long namesAlsoIn(Column other) {
    return distinct.stream().filter(other.distinct::contains).count();
  }

  /** Returns whether the columns have a value in common. */
  public boolean shares(Column other) {
    return !Collections.disjoint(distinct, other.distinct);
  }

  /** Returns whether the columns share a third of their values, which is seldom by chance. */
  boolean overlapsWidely(Column other) {
    return 4 * namesAlsoIn(other) >= distinct.size() + other.distinct.size();
  }

  /** Returns whether rows that agree in this column agree in the other one too. */
  public boolean determines(Column other) {
    Map<String, String> partners = new HashMap<>();
    return IntStream.range(0, cells.size())
        .allMatch(
            row ->
                partners
                    .computeIfAbsent(cells.get(row), cell -> other.cells.get(row))
                    .equals(other.cells.get(row)));
  }
}
