package org.cpgr.io.text;

/** How the lines of a text are split into fields. */
public record Dialect(char separator, Grouping grouping) {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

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

  /** Returns whether fields are split at spaces. */
  public boolean isWords() {
    return separator == SPACES;
  }
}
