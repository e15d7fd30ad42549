package org.cpgr.io.text;

/** The characters that people do not see at the ends of a name. */
public final class Spaces {
  private Spaces() {}

  /**
   * Returns whether a character is a space of any width, or an invisible mark such as a byte-order
   * mark.
   */
  public static boolean isSpace(char c) {
    if (c > ' ' && c < 0xA0) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x1A
        || c == 0x200B
        || c == 0xFEFF;
  }

  /** Returns the text without such characters at its ends. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
