package org.cpgr.io.weights;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.Durations;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;

/**
 * Reads the values of edges. Where weights are asked for, each must be a finite number; otherwise
 * anything goes, and NaN stands for no value. Several threads may read values at once.
 */
public final class Weights {
  private static final int MOST_NAMES_SHOWN = 8;
  private static final String MINUTES_FIRST =
      "(?is).*(?<![a-z:])(?:mm?|mins?)[:_](?:ss?|secs?)\\b.*";

  private final ReadSettings settings;
  private boolean wanted;
  private DecimalMark mark = DecimalMark.EITHER;
  private Notation notation = Notation.NUMBERS;

  /** Whether a cell that is a plain number with a decimal point has that value. */
  private boolean takesPlainNumbers = true;

  /** Whether a duration such as 1:30 is minutes and seconds, as the title of its column says. */
  private boolean minutesFirst;

  private String origin = "";
  private String choices = "";
  private boolean present;

  /** Reads the values of edges as the settings say. */
  public Weights(ReadSettings settings) {
    this.settings = settings;
    this.wanted = settings.wantsWeights();
  }

  /** Returns whether the graph is to have weights. */
  public boolean wanted() {
    return wanted;
  }

  /** Returns the column or attribute that was asked for. */
  public Optional<String> name() {
    return settings.weightName();
  }

  /** Reads on without weights, for a table of groups whose memberships cost nothing. */
  public void waive() {
    wanted = false;
  }

  /** Reads weights although none were asked for, for a sheet whose ranks are its whole point. */
  public void require() {
    wanted = true;
  }

  /** Says where the values stand, as in "column 'km'". */
  public void setOrigin(String origin) {
    this.origin = origin;
  }

  /** Returns the column or attribute that the values come from, as a phrase for messages. */
  public String origin() {
    return origin;
  }

  /** Sets the decimal mark, before any value is read. */
  public void setMark(DecimalMark mark) {
    this.mark = mark;
    this.takesPlainNumbers = mark != DecimalMark.COMMA && notation != Notation.DURATIONS;
  }

  /**
   * Prepares to read the cells of these columns of a sample. If they do not prove their decimal
   * mark, a comma between commas or tabs is refused, since it may group the thousands.
   */
  public void adaptTo(
      List<? extends Column> columns, Notation written, Dialect dialect, Notes notes) {
    notation = written;
    minutesFirst = columns.stream().anyMatch(column -> column.title.matches(MINUTES_FIRST));
    DecimalMark proven = Column.decimalMark(columns);
    boolean mayGroup = dialect.separator() == ',' || dialect.separator() == '\t';
    boolean guessed = proven == DecimalMark.UNKNOWN && !mayGroup;
    setMark(guessed ? DecimalMark.EITHER : proven);
    if (wanted && notation == Notation.DURATIONS) {
      notes.add(
          "durations were read as seconds; a value like 1:30 is "
              + (minutesFirst
                  ? "minutes and seconds"
                  : "hours and minutes, unless its title says mm:ss"));
    } else if (wanted && guessed) {
      // Semicolons go with a decimal comma, and other separators with a point.
      char unusual = dialect.separator() == ';' ? '.' : ',';
      columns.stream()
          .flatMap(column -> column.cells.stream())
          .filter(cell -> cell.indexOf(unusual) >= 0 && Numbers.isNumber(cell))
          .findFirst()
          .ifPresent(
              cell ->
                  notes.add(
                      "%s was read as %s; if its mark parts the thousands, remove it"
                          .formatted(Printable.quoted(cell), Printable.real(parse(cell)))));
    }
  }

  /** Takes note of a value, for the note on weights that were not asked for. */
  public void notice(double value) {
    present |= value != 0 && value != 1 && Double.isFinite(value);
  }

  /** Says that these columns or attributes are equally likely, and refuses if one is needed. */
  public void cannotChoose(List<String> names, long line) throws BadInput {
    present = true;
    choices =
        names.stream()
            .limit(MOST_NAMES_SHOWN)
            .map(Setting.WEIGHT::with)
            .collect(Collectors.joining(" or "));
    if (wanted) {
      throw new BadInput(line, "several values could be the weight; pass " + choices);
    }
  }

  /** Returns the value in a field. */
  public double read(RowCursor row, int field) throws BadInput {
    double value = peek(row, field);
    return !wanted || isAllowed(value) ? value : read(row.string(field), row.line());
  }

  /**
   * Returns the value in a cell of a table, or infinity if the cell is empty, missing or infinite,
   * which means that there is no edge. A row that ends before the cell may be cut, and does not
   * mean that.
   */
  public double readOrAbsent(RowCursor row, int field) throws BadInput {
    double value = peek(row, field);
    if (isAllowed(value)) {
      return value;
    }
    String cell = row.string(field);
    // A number such as 1e999 overflows, but does not say that the edge is absent. Neither does an
    // infinite strength, which would be a length of 0.
    boolean infinite =
        Double.isInfinite(value)
            && !settings.inverted
            && !Character.isDigit(cell.charAt(cell.length() - 1));
    if (infinite || (CellWords.isMissing(cell) && field < row.writtenSize())) {
      return Double.POSITIVE_INFINITY;
    }
    return wanted ? read(cell, row.line()) : Double.isInfinite(value) ? Double.NaN : value;
  }

  /** Returns the value in a field, or NaN, and refuses nothing. */
  public double peek(RowCursor row, int field) {
    double value = takesPlainNumbers ? row.real(field, wanted) : Double.NaN;
    return Double.isNaN(value) && !row.isEmpty(field) ? parse(row.string(field)) : value;
  }

  /** Returns the value of a field that must be a number even where weights are not asked for. */
  public double readNumber(RowCursor row, int field) throws BadInput {
    double value = read(row, field);
    if (Double.isNaN(value) && !row.string(field).matches("(?i)[-+]?nan")) {
      throw row.refuse(
          "a number must stand in the place of " + Printable.quoted(row.string(field)));
    }
    return value;
  }

  /** Returns the value in a cell of a full matrix, where 0 may stand for no edge. */
  public double readCell(RowCursor row, int field) throws BadInput {
    return peek(row, field) == 0 ? 0 : readNumber(row, field);
  }

  /** Returns the value of a text, which is empty if the edge has none. */
  public double read(String text, long line) throws BadInput {
    double value = parse(text);
    if (!wanted || isAllowed(value)) {
      return value;
    }
    String place = origin.isEmpty() ? "" : "in " + origin + " ";
    throw new BadInput(line, "the weight " + place + problemWith(text, value));
  }

  private String problemWith(String text, double value) {
    String shown = Printable.quoted(text);
    if (text.isEmpty()) {
      return "is missing; fill it in, or remove the edge";
    }
    if (Double.isInfinite(value)) {
      return "is infinite, " + shown + "; remove the edge if it cannot be used";
    }
    if (!Double.isNaN(value)) {
      return "is "
          + shown
          + notAStrength()
          + (value == 0 ? "; " + Setting.DROP_ZEROS + " leaves such edges out" : "");
    }
    if (notation == Notation.DURATIONS) {
      return "must be a duration like the others, such as 0:05:30, but is " + shown;
    }
    if (Durations.isDuration(text)) {
      return "is the duration " + shown + ", but others have no unit; write them all in one way";
    }
    if (Numbers.isNumber(text)) {
      return "is "
          + shown
          + ", whose comma may be a decimal mark or part the thousands; write it with a point or"
          + " without the comma";
    }
    return "must be a number, but is " + shown;
  }

  /** Returns the end of a message about a value that cannot be inverted. */
  public static String notAStrength() {
    return ", but " + Setting.INVERT + " needs strengths above 0";
  }

  private double parse(String text) {
    if (notation != Notation.NUMBERS) {
      boolean hasOneColon = text.indexOf(':') >= 0 && text.indexOf(':') == text.lastIndexOf(':');
      return notation.parse(text) / (minutesFirst && hasOneColon ? 60 : 1);
    }
    return (wanted ? mark : DecimalMark.EITHER).parse(text);
  }

  private boolean isAllowed(double value) {
    return Double.isFinite(value)
        && (!settings.inverted
            || (value > 0 && Double.isFinite(1 / value))
            || (value == 0 && settings.dropZeros));
  }

  /**
   * Turns the merged values of a graph into its weights, in place: strengths are inverted, and a
   * value that has overflowed is refused.
   */
  public static void invertAndCheck(HubGraph merged, ReadSettings settings) throws BadInput {
    double[] weights = ListGraph.of(merged).arcs().weights();
    for (int arc = 0; arc < weights.length; arc++) {
      if (settings.inverted && weights[arc] <= 0) {
        throw new BadInput("an edge weighs " + Printable.real(weights[arc]) + notAStrength());
      }
      boolean overflowed = Double.isInfinite(weights[arc]);
      weights[arc] = settings.inverted ? 1 / weights[arc] : weights[arc];
      if (overflowed || Double.isInfinite(weights[arc])) {
        throw new BadInput("a weight grows past the largest number, 1.8e308; scale the values");
      }
    }
  }

  /** Adds a note if the file has values that were not asked for. */
  public void noteIfIgnored(Notes notes) {
    if (present && !wanted) {
      String flag =
          Setting.WEIGHTED + " uses " + (origin.isEmpty() ? "the values of the edges" : origin);
      notes.add(
          "weights were ignored: every edge has length 1; "
              + (choices.isEmpty() ? flag : "to use them pass " + choices));
    }
  }
}
