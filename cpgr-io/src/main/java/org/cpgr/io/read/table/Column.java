package org.cpgr.io.read.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.weights.Heading;

/** One column of a sample, and what it holds. */
final class Column {
  /** What all cells of a column are, missing values aside. */
  enum Content {
    /** Nothing, or the arrow of a line like "a -> b". */
    NOTHING,
    TIMES,
    /** Yes and no, in any of their forms. */
    MARKS,
    /** Whole numbers that count up by one. */
    RUNNING_ID,
    WHOLE_NUMBERS,
    FRACTIONS,
    NAMES
  }

  static final Set<String> YES =
      Set.of("yes", "y", "true", "x", "ja", "oui", "sí", "✓", "✔", "✅", "☑", "●");
  static final Set<String> NO = Set.of("no", "n", "false", "nein", "non", "✗", "✘", "❌", "☐");
  static final Set<String> MISSING =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none");

  private static final Pattern ARROW = Pattern.compile("<?[-=]++>?|[→:]");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(?:19|20)\\d\\d[-/][01]?\\d(?:[-/]\\d\\d?)?|\\d\\d?[-./]\\d\\d?[-./](?:19|20)\\d\\d|\\d\\d?/\\d\\d?/\\d\\d|(?:\\d\\d?[-"
              + " ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ](?:\\d\\d?,?"
              + " )?(?:19|20)\\d\\d)(?:[T ]\\d.*)?|\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:"
              + " ?[ap]m)?");
  private static final Pattern YEAR = Pattern.compile("(?:18|19|20)\\d\\d");

  /** The seconds or milliseconds since 1970 of a moment between 1995 and 2033. */
  private static final Pattern EPOCH = Pattern.compile("(?:[89]|1\\d)\\d{8}(?:\\d{3})?");

  private static final Pattern JOINED_DATE =
      Pattern.compile("(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])");

  /** Fewer values may lie far apart by chance. */
  private static final int LEAST_TICKS = 10;

  final int index;
  final Heading heading;
  final List<String> cells;

  /** The cells that are not missing, each once. */
  final Set<String> distinct = new HashSet<>();

  final Content content;

  Column(int index, String heading, List<String> cells) {
    this.index = index;
    this.heading = Heading.of(heading);
    this.cells = cells;
    cells.stream().filter(cell -> !isIn(MISSING, cell)).forEach(distinct::add);
    this.content = classify();
  }

  private Content classify() {
    if (all(ARROW)) {
      return Content.NOTHING;
    }
    if (all(TIME) || (heading.isTime() && (all(YEAR) || all(EPOCH) || all(JOINED_DATE)))) {
      return Content.TIMES;
    }
    if (!distinct.stream().allMatch(Numbers::isNumber)) {
      // One letter alone is as likely a name.
      boolean marks =
          distinct.stream().allMatch(Column::isMark)
              && !distinct.stream()
                  .allMatch(cell -> cell.length() == 1 && Character.isLetter(cell.charAt(0)));
      return marks ? Content.MARKS : Content.NAMES;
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

  static boolean isIn(Set<String> words, String cell) {
    return words.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell is a number, or a usual sign for a missing one. */
  static boolean isValue(String cell) {
    return isIn(MISSING, cell) || Numbers.isNumber(cell);
  }

  static boolean isMark(String cell) {
    return isIn(YES, cell) || isIn(NO, cell);
  }

  private boolean all(Pattern pattern) {
    return distinct.stream().allMatch(cell -> pattern.matcher(cell).matches());
  }

  DoubleStream values() {
    return distinct.stream().mapToDouble(DecimalMark.EITHER::parse).filter(Double::isFinite);
  }

  boolean isWhole() {
    return content == Content.WHOLE_NUMBERS || content == Content.RUNNING_ID;
  }

  boolean isNumeric() {
    return isWhole() || content == Content.FRACTIONS;
  }

  /** Returns whether the cells are numbers, but for a few slips, and are no moments in time. */
  boolean holdsMeasures() {
    return content != Content.TIMES
        && (heading.isWeight() || !(all(EPOCH) || (all(YEAR) && !heading.text().isEmpty())))
        && 2 * cells.stream().filter(Numbers::isNumber).count()
            > cells.stream().filter(cell -> !isIn(MISSING, cell)).count();
  }

  /** Returns whether the cells could be Unix times, or dates like 20240131. */
  boolean isTimestamp() {
    return isWhole() && (all(EPOCH) || all(JOINED_DATE));
  }

  boolean isYear() {
    return isWhole() && all(YEAR);
  }

  /** Returns whether the numbers never fall, and rise by leaps, as a clock's readings do. */
  boolean ticks() {
    return distinct.size() >= LEAST_TICKS
        && values().max().orElse(0) - values().min().orElse(0) > 3.0 * distinct.size()
        && falls() == 0;
  }

  /** Returns whether the numbers are far from ascending. */
  boolean isUnsorted() {
    return 4 * falls() >= cells.size();
  }

  private long falls() {
    return IntStream.range(1, cells.size())
        .filter(row -> Numbers.plain(cells.get(row)) < Numbers.plain(cells.get(row - 1)))
        .count();
  }

  /** Years and Unix times are ordinary ids in the first two columns, and only there. */
  boolean isTime() {
    return content == Content.TIMES || (index > 1 && (isYear() || isTimestamp()));
  }

  /** Returns whether the cells are whole numbers, each greater than the one above. */
  boolean isAscending() {
    return IntStream.range(0, cells.size())
        .allMatch(
            row ->
                Numbers.plain(cells.get(row))
                    > (row == 0 ? Numbers.NONE : Numbers.plain(cells.get(row - 1))));
  }

  /** Returns whether every row has a value of its own. */
  boolean isUnique() {
    return distinct.size() == cells.size();
  }

  long namesAlsoIn(Column other) {
    return distinct.stream().filter(other.distinct::contains).count();
  }

  boolean shares(Column other) {
    return !Collections.disjoint(distinct, other.distinct);
  }

  /** Small numbers meet by chance, so they must have a third of their values in common. */
  boolean isLike(Column other) {
    return 4 * namesAlsoIn(other) >= distinct.size() + other.distinct.size();
  }

  /** Returns how the flags name this column. */
  String name() {
    return heading.words().isEmpty() ? Integer.toString(index + 1) : heading.text();
  }

  @Override
  public String toString() {
    return "column " + (heading.words().isEmpty() ? name() : Printable.quoted(name()));
  }
}
