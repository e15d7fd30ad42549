package org.cpgr.io.text;

import java.util.List;
import java.util.regex.Pattern;

/** How the lines of a text are split into fields. */
public record Dialect(char separator, Grouping grouping) {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  /** The separator that stands for two colons. One colon alone is part of a field. */
  public static final char DOUBLE_COLON = ':';

  /** Words between spaces and tabs. */
  public static final Dialect WORDS = of(SPACES);

  /** What keeps a field together that holds the separator. */
  public enum Grouping {
    /** Double quotes. */
    QUOTES,
    /** Double quotes, or one that is never closed and so runs to the end of its line. */
    LOOSE_QUOTES,
    /** Double quotes, or the round brackets of a Python tuple. */
    TUPLES
  }

  /** Returns the usual dialect with this separator. */
  public static Dialect of(char separator) {
    return new Dialect(separator, Grouping.QUOTES);
  }

  /** Splits a text at the separator without regard to quotes, as suits a comment. */
  public List<String> splitPlainly(String text) {
    String literal = separator == DOUBLE_COLON ? "::" : String.valueOf(separator);
    return List.of(text.split(isWords() ? "\\s+" : Pattern.quote(literal), -1));
  }

  /** Returns whether fields are split at spaces. */
  public boolean isWords() {
    return separator == SPACES;
  }
}
