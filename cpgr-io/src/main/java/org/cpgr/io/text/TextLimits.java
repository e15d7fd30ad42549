package org.cpgr.io.text;

import java.util.Arrays;
import org.cpgr.core.util.Limits;

/** The limits on the text of a file, which docs/formats.md states. */
public final class TextLimits {
  /** The most characters in a line of a format that is read by lines. */
  public static final int MAX_LINE = 1 << 28;

  /** The most characters in a table cell, or in a string of GML, DOT or JSON. */
  public static final int MAX_FIELD = 1 << 24;

  /** The most open brackets or elements. */
  public static final int MAX_DEPTH = 1000;

  private TextLimits() {}

  /** Refuses nesting past the limit. */
  public static void checkDepth(int depth, long line) throws BadInput {
    if (depth > MAX_DEPTH) {
      throw new BadInput(line, "nesting passes the limit of " + MAX_DEPTH + " levels; flatten it");
    }
  }

  /** Returns a longer copy of the buffer of a line, or refuses the line. */
  static char[] grown(char[] buffer) throws BadInput {
    if (buffer.length >= MAX_LINE) {
      throw new BadInput(
          "a line passes the limit of "
              + Printable.number(MAX_LINE)
              + " characters; check that the file has line ends");
    }
    Limits.requireHeap(2L * Character.BYTES * buffer.length, "holding a line");
    return Arrays.copyOf(buffer, 2 * buffer.length);
  }
}
