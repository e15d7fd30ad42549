package org.cpgr.io.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers: the whole ones that are counts, indices or names, and the values of edges. */
public final class Numbers {
  /** Stands for a text that is no whole number. */
  public static final long NONE = -1;

  static final int MOST_DIGITS = 18;

  private static final char MINUS_SIGN = 0x2212;

  /** Below 2^53 a whole number is an exact double, and so are the powers of ten up to 22. */
  private static final long EXACT_MANTISSA = 1L << 53;

  static final double[] POWERS_OF_TEN = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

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
    return !Double.isNaN(DecimalMark.EITHER.parse(text));
  }

  static double real(String text) {
    return real(text.toCharArray(), 0, text.length(), true);
  }

  /**
   * Returns a number with a decimal point and perhaps an exponent, or an infinity, or else NaN.
   * Unless {@code exact} is set, the last bits may be wrong, which is much faster for many digits.
   */
  static double real(char[] text, int start, int end, boolean exact) {
    int first = start < end && isSign(text[start]) ? start + 1 : start;
    long mantissa = 0;
    long scale = 0;
    int point = -1;
    int at = first;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        boolean fits = mantissa < EXACT_MANTISSA;
        mantissa = fits ? 10 * mantissa + digit : mantissa;
        scale += (fits ? 0 : 1) - (point < 0 ? 0 : 1);
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    double sign = first > start && text[start] != '+' ? -1 : 1;
    if (at - first == (point < 0 ? 0 : 1)) {
      return isInfinity(text, first, end) ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }
    long exponent = at == end ? 0 : exponent(text, at, end);
    if (exponent == Long.MIN_VALUE) {
      return Double.NaN;
    }
    scale += exponent;
    if (mantissa == 0) {
      return 0;
    }
    if (Math.abs(scale) < POWERS_OF_TEN.length && (mantissa < EXACT_MANTISSA || !exact)) {
      return sign
          * (scale < 0
              ? mantissa / POWERS_OF_TEN[(int) -scale]
              : mantissa * POWERS_OF_TEN[(int) scale]);
    }
    return sign * Double.parseDouble(new String(text, first, at - first) + "e" + exponent);
  }

  /**
   * Returns {@code Long.MIN_VALUE} if the text is no exponent. Fortran writes D where others write
   * E.
   */
  private static long exponent(char[] text, int start, int end) {
    boolean signed = start + 1 < end && isSign(text[start + 1]);
    long size = digits(text, start + (signed ? 2 : 1), end);
    if ("eEdD".indexOf(text[start]) < 0 || size == NONE) {
      return Long.MIN_VALUE;
    }
    return signed && text[start + 1] != '+' ? -size : size;
  }

  private static boolean isInfinity(char[] text, int start, int end) {
    if (start == end || "iI\u221e".indexOf(text[start]) < 0) {
      return false;
    }
    String word = new String(text, start, end - start).toLowerCase(Locale.ROOT);
    return List.of("inf", "infinity", "\u221e").contains(word);
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+' || c == MINUS_SIGN;
  }
}
