package org.cpgr.io.text;

import java.io.IOException;
import java.io.Reader;

/** Lines split at runs of spaces and tabs. A field in double quotes may hold both. */
final class WordRows extends Rows {
  /** Old DOS tools end a file with it. */
  private static final char END_OF_FILE_MARK = 0x1A;

  private final Reader in;
  private int position;

  /** The buffer holds whole lines up to here, so the scanning loops need no other bound. */
  private int wholeLinesEnd;

  private int filled;
  private boolean afterCarriageReturn;

  WordRows(Reader in) {
    this.in = in;
  }

  @Override
  public boolean nextLine() throws IOException {
    size = 0;
    comment = "";
    if (afterCarriageReturn && hasLine() && text[position] == '\n') {
      position++;
    }
    if (!hasLine()) {
      return false;
    }
    line++;
    int at = skipSpaces(position);
    if (text[at] == '#' || text[at] == '%') {
      int start = at;
      while (!isLineEnd(text[at])) {
        at++;
      }
      comment = new String(text, start, at - start);
    }
    while (!isLineEnd(text[at])) {
      at = skipSpaces(text[at] == '"' ? quotedField(at) : bareField(at));
    }
    afterCarriageReturn = text[at] == '\r';
    position = at + 1;
    return true;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (isSpace(text[at])) {
      at++;
    }
    return at;
  }

  /** Most fields are numbers, so their value is worked out in the same pass. */
  private int bareField(int start) {
    char[] chars = text;
    int at = start;
    long value = 0;
    while (chars[at] >= '0' && chars[at] <= '9') {
      value = 10 * value + chars[at++] - '0';
    }
    int digitsEnd = at;
    while (chars[at] > ' ' || !endsField(chars[at])) {
      at++;
    }
    addField(
        start, at, at == digitsEnd && at - start <= Numbers.MOST_DIGITS ? value : Numbers.NONE);
    return at;
  }

  private int quotedField(int quote) throws BadInput {
    int kept = quote;
    for (int at = quote + 1; !isLineEnd(text[at]); at++) {
      if (text[at] == '"' && endsField(text[at + 1])) {
        addField(quote, kept);
        return at + 1;
      }
      if (text[at] == '"' && text[at + 1] == '"') {
        at++;
      }
      text[kept++] = text[at];
    }
    // Past the two names a stray quote is in free text, such as a Python dictionary.
    if (size < 2) {
      throw refuse("a quote is never closed; close it, or remove it");
    }
    addField(quote, kept);
    int end = kept;
    while (!isLineEnd(text[end])) {
      end++;
    }
    return end;
  }

  private static boolean endsField(char c) {
    return isSpace(c) || isLineEnd(c);
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == END_OF_FILE_MARK;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private boolean hasLine() throws IOException {
    return position < wholeLinesEnd || refill();
  }

  private boolean refill() throws IOException {
    filled -= position;
    System.arraycopy(text, position, text, 0, filled);
    position = 0;
    wholeLinesEnd = 0;
    while (wholeLinesEnd == 0) {
      if (filled == text.length) {
        text = TextLimits.grown(text, line + 1);
      }
      int got = in.read(text, filled, text.length - filled);
      if (got < 0 && filled == 0) {
        return false;
      }
      if (got < 0) {
        text[filled] = '\n';
        got = 1;
      }
      for (int at = filled + got; at > filled && wholeLinesEnd == 0; at--) {
        wholeLinesEnd = isLineEnd(text[at - 1]) ? at : 0;
      }
      filled += got;
    }
    return true;
  }
}
