package org.cpgr.io.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The decimal mark of a text. It matters only for a number such as 1,234 or 1.234. */
public enum DecimalMark {
  /** Nothing shows it, so 1,234 cannot be read. */
  UNKNOWN,
  /** Digits are not grouped, so a point and a comma are both decimal marks. */
  EITHER,
  /** The point; commas group the thousands. */
  POINT,
  /** The comma; points group the thousands. */
  COMMA;

  private static final int LONGEST = 64;

  /** The time to read an exact decimal grows with the square of its length. */
  private static final int LONGEST_EXACT = 1000;

  private static final String SIGN = "[-+\u2212]?";
  private static final String GAPS = " '\u2019\u00a0\u202f";
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}(?:[," + GAPS + "]\\d{3})+(?:\\.\\d*)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile(SIGN + "[1-9]\\d{0,2}(?:[." + GAPS + "]\\d{3})+(?:,\\d*)?");
  private static final Pattern GROUP_MARK = Pattern.compile("[,." + GAPS + "]");

  /** Returns what is known once this number has been seen too. */
  public DecimalMark after(String number) {
    boolean point = !Double.isNaN(withMark(number, '.'));
    boolean comma = !Double.isNaN(withMark(number, ','));
    DecimalMark shown = point ? POINT : COMMA;
    if (point == comma || this == shown) {
      return this;
    }
    return this == UNKNOWN ? shown : EITHER;
  }

  /** Returns the value of a number, or NaN if it is none or could be two. */
  public double parse(String number) {
    double point = withMark(number, '.');
    double comma = withMark(number, ',');
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    boolean hasComma = number.indexOf(',') >= 0;
    return switch (this) {
      case UNKNOWN -> hasComma ? Double.NaN : point;
      case EITHER -> hasComma ? comma : point;
      case POINT -> point;
      case COMMA -> comma;
    };
  }

  /** Returns the exact value of what {@link #parse} reads as a finite number, or else nothing. */
  public Optional<BigDecimal> exact(String number) {
    double value = parse(number);
    if (!Double.isFinite(value) || number.length() > LONGEST_EXACT) {
      return Optional.empty();
    }
    if (value == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    char mark = withMark(number, '.') == value ? '.' : ',';
    String ungrouped = ungrouped(number, mark);
    String plain = ungrouped.isEmpty() ? number.replace(mark, '.') : ungrouped;
    return Optional.of(new BigDecimal(plain.replace('\u2212', '-').replaceAll("[dD]", "e")));
  }

  private static double withMark(String number, char mark) {
    boolean mayBePlain = mark == '.' || number.indexOf('.') < 0;
    double plain = mayBePlain ? Numbers.real(number.replace(mark, '.')) : Double.NaN;
    return Double.isNaN(plain) ? Numbers.real(ungrouped(number, mark)) : plain;
  }

  /**
   * Returns a number with grouped digits in its plain form; the empty string for any other text.
   */
  private static String ungrouped(String number, char mark) {
    Pattern grouped = mark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA;
    if (number.length() > LONGEST || !grouped.matcher(number).matches()) {
      return "";
    }
    int at = number.indexOf(mark);
    String whole = GROUP_MARK.matcher(at < 0 ? number : number.substring(0, at)).replaceAll("");
    return at < 0 ? whole : whole + "." + number.substring(at + 1);
  }
}
