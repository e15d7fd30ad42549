package org.cpgr.io.text;

import org.jspecify.annotations.Nullable;

/** Splits lines at runs of spaces and tabs. A field in double quotes may hold both. */
final class WordCursor extends RowCursor {
  /** Old DOS tools end a file with it. */
  private static final char END_OF_FILE_MARK = 0x1A;

  WordCursor(RowBlock block, @Nullable RowBlocks further, Dialect dialect) {
    super(block, further, dialect);
  }

  @Override
  int split(int start) throws BadInput {
    int at = start;
    while (!isLineEnd(text[at])) {
      at = skipSpaces(text[at] == '"' ? quotedField(at) : bareField(at));
    }
    return at;
  }

  @Override
  int skipSpaces(int from) {
    int at = from;
    while (isSpace(text[at])) {
      at++;
    }
    return at;
  }

  /** Reads a field without quotes. Most are numbers, so their value is found in the same pass. */
  private int bareField(int start) {
    char[] chars = text;
    int at = start;
    long value = 0;
    while (chars[at] >= '0' && chars[at] <= '9') {
      value = 10 * value + chars[at++] - '0';
    }
    int digitsEnd = at;
    if (at == start) {
      at = afterTuple(start);
    }
    while (chars[at] > ' ' || !endsField(chars[at])) {
      at++;
    }
    addField(
        start, at, at == digitsEnd && at - start <= Numbers.MOST_DIGITS ? value : Numbers.NONE);
    return at;
  }

  private int quotedField(int quote) throws BadInput {
    int kept = quote;
    int at = quote + 1;
    for (; !isLineEnd(text[at]); at++) {
      if (text[at] == '"' && endsField(text[at + 1])) {
        addField(quote, kept);
        return at + 1;
      }
      if (text[at] == '"' && text[at + 1] == '"' && !closesLoosely(at + 1)) {
        at++;
      }
      text[kept++] = text[at];
    }
    // After the two names, a stray quote belongs to free text, such as a Python dictionary.
    if (size < 2 && dialect.grouping() != Dialect.Grouping.LOOSE_QUOTES) {
      throw refuse("a quote is never closed; close it, or remove it");
    }
    addField(quote, kept);
    return at;
  }

  /** In a format that does not double its quotes, a label may end in a quote of its own. */
  private boolean closesLoosely(int quote) {
    return dialect.grouping() == Dialect.Grouping.LOOSE_QUOTES && endsField(text[quote + 1]);
  }

  private static boolean endsField(char c) {
    return isSpace(c) || isLineEnd(c);
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == END_OF_FILE_MARK;
  }
}
