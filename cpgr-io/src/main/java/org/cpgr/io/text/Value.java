package org.cpgr.io.text;

import java.util.Locale;
import java.util.Set;

/** All that matters about the value of an edge, since weights are ignored. */
public enum Value {
  /** No number at all. */
  TEXT,
  /** A zero, however it is spelled. */
  ZERO,
  /** A one, so no weight. */
  ONE,
  /** Any other number. */
  WEIGHT;

  private static final Set<String> WORDS = Set.of("inf", "infinity", "nan");
  private static final char MINUS_SIGN = 0x2212;

  /** Classifies a text. */
  public static Value of(String text) {
    return of(text.toCharArray(), 0, text.length());
  }

  /** Classifies a number with a decimal point or comma, without allocating. */
  static Value of(char[] text, int start, int end) {
    int at = start < end && isSign(text[start]) ? start + 1 : start;
    int first = at;
    int digits = 0;
    int nonZeroDigits = 0;
    int point = -1;
    for (; at < end; at++) {
      char c = text[at];
      if (isDigit(c)) {
        digits++;
        nonZeroDigits += c == '0' ? 0 : 1;
      } else if ((c == '.' || c == ',') && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    if (digits == 0) {
      String word = new String(text, first, end - first).toLowerCase(Locale.ROOT);
      return WORDS.contains(word) ? WEIGHT : TEXT;
    }
    Value exponent = at == end ? ZERO : ofExponent(text, at, end);
    if (exponent == TEXT || nonZeroDigits == 0) {
      return exponent == TEXT ? TEXT : ZERO;
    }
    int units = (point < 0 ? at : point) - 1;
    boolean isOne = nonZeroDigits == 1 && units >= first && text[units] == '1';
    return isOne && exponent == ZERO && (first == start || text[start] == '+') ? ONE : WEIGHT;
  }

  /** Fortran writes D where others write E. */
  private static Value ofExponent(char[] text, int start, int end) {
    int first = start + 1 < end && isSign(text[start + 1]) ? start + 2 : start + 1;
    long exponent = Numbers.digits(text, first, end);
    if ("eEdD".indexOf(text[start]) < 0 || exponent == Numbers.NONE) {
      return TEXT;
    }
    return exponent == 0 ? ZERO : WEIGHT;
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+' || c == MINUS_SIGN;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
