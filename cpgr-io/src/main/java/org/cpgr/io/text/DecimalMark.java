package org.cpgr.io.text;

import java.util.regex.Pattern;

/** What a text takes for the decimal mark. It matters only for a number such as 1,234 or 1.234. */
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

  private static double withMark(String number, char mark) {
    int at = number.indexOf(mark);
    if (mark == '.' || number.indexOf('.') < 0) {
      double plain = Numbers.real(number.replace(mark, '.'));
      if (!Double.isNaN(plain)) {
        return plain;
      }
    }
    Pattern grouped = mark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA;
    if (number.length() > LONGEST || !grouped.matcher(number).matches()) {
      return Double.NaN;
    }
    String whole = GROUP_MARK.matcher(at < 0 ? number : number.substring(0, at)).replaceAll("");
    return Numbers.real(at < 0 ? whole : whole + "." + number.substring(at + 1));
  }
}
