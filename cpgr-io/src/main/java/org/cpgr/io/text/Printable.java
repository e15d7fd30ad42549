package org.cpgr.io.text;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Makes text from a file safe to show: it can neither steer a terminal nor break a line. */
public final class Printable {
  private static final int LONGEST_QUOTE = 60;

  private static final int MOST_LISTED = 12;

  private Printable() {}

  /** Returns the text with each control character spelled out as its code. */
  public static String of(String text) {
    return spelling(text, Printable::isControl);
  }

  /** Returns the text with each character that meets the condition spelled out as its code. */
  public static String spelling(String text, IntPredicate isSpelledOut) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (isSpelledOut.test(c)) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  /** Returns the text in quotes, cut if it is long, for use in a message. */
  public static String quoted(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + of(start) + "'";
  }

  /** Returns the first few texts, each in quotes. */
  public static String quoted(List<String> texts) {
    return texts.stream()
            .limit(MOST_LISTED)
            .map(Printable::quoted)
            .collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " ..." : "");
  }

  /** Returns the text as one word of a shell command, cut if it is long. */
  public static String forShell(String text) {
    return text.matches("[\\p{L}\\p{N}_.:/][-\\p{L}\\p{N}_.:/]{0,59}")
        ? text
        : quoted(text.replace("'", "'\\''"));
  }

  /** Returns a count with its noun, as in "1 edge" and "1,200 edges". */
  public static String count(long count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  /** Returns a number that is not negative with commas between its thousands. */
  public static String number(long value) {
    // String.format would load the locale data, which takes longer than a small job.
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a text that reads back as exactly this finite number. A whole number has no point. */
  public static String real(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns whether a code point is a control, a line or direction mark, or no character. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
