package org.cpgr.io.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads the whole numbers that are counts, indices or names. */
public final class Numbers {
  /** Stands for a text that is no whole number. */
  public static final long NONE = -1;

  static final int MOST_DIGITS = 18;

  private static final Pattern WHOLE_WITH_POINT =
      Pattern.compile("(?:0|[1-9]\\d{0,17})(?:\\.0{0,30}|(?:\\.\\d{1,30})?[eE]\\+\\d\\d)");

  private Numbers() {}

  /** Returns the value of a run of digits, or {@link #NONE}. */
  public static long digits(char[] text, int start, int end) {
    if (end == start || end - start > MOST_DIGITS) {
      return NONE;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return NONE;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Returns the number that would be printed as exactly this text, or {@link #NONE}. */
  public static long plain(String text) {
    boolean padded = text.length() > 1 && text.charAt(0) == '0';
    return padded || text.length() > MOST_DIGITS
        ? NONE
        : digits(text.toCharArray(), 0, text.length());
  }

  /** Returns a whole number that may be spelled as 12, 12.0 or 1.2e+01, or {@link #NONE}. */
  public static long whole(String text) {
    long plain = plain(text);
    if (plain != NONE || !WHOLE_WITH_POINT.matcher(text).matches()) {
      return plain;
    }
    return plain(new BigDecimal(text).stripTrailingZeros().toPlainString());
  }

  /** Returns whether the text is a number, with a decimal point or comma. */
  public static boolean isNumber(String text) {
    return Value.of(text) != Value.TEXT;
  }
}
