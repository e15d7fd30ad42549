package org.cpgr.io.text;

import org.jspecify.annotations.Nullable;

/**
 * Splits the records of RFC 4180, and drops the spaces around each field. This is the hot path of
 * reading a table, where a library that hands over each field took three times as long.
 */
final class CsvCursor extends RowCursor {
  private final char separator;
  private final int separatorLength;

  CsvCursor(RowBlock block, @Nullable RowBlocks further, Dialect dialect) {
    super(block, further, dialect);
    this.separator = dialect.separator();
    this.separatorLength = separator == Dialect.DOUBLE_COLON ? 2 : 1;
  }

  @Override
  int split(int start) throws BadInput {
    int at = text[start] == '"' ? quotedField(start) : bareField(start);
    while (text[at] == separator) {
      at = skipSpaces(at + separatorLength);
      at = text[at] == '"' ? quotedField(at) : bareField(at);
    }
    for (; size > 0 && isEmpty(size - 1); emptyAtEnd++) {
      size--;
    }
    return at;
  }

  @Override
  int skipSpaces(int from) {
    int at = from;
    while (Spaces.isSpace(text[at]) && !endsField(at)) {
      at++;
    }
    return at;
  }

  private boolean endsField(int at) {
    return text[at] == separator
        ? text[at + separatorLength - 1] == separator
        : isLineEnd(text[at]);
  }

  /** Reads a field without quotes. Most are numbers, so their value is found in the same pass. */
  private int bareField(int start) {
    char[] chars = text;
    int at = start;
    long value = 0;
    while (chars[at] >= '0' && chars[at] <= '9') {
      value = 10 * value + chars[at++] - '0';
    }
    if (at == start) {
      at = afterTuple(start);
    } else if (endsField(at) && at - start <= Numbers.MOST_DIGITS) {
      addField(start, at, value);
      return at;
    }
    while ((chars[at] != separator && chars[at] > '\r') || !endsField(at)) {
      at++;
    }
    addTrimmed(start, at);
    return at;
  }

  private int quotedField(int quote) throws BadInput {
    int closing = closingQuote(text, quote, block.length);
    if (closing == block.length || closing - quote > TextLimits.MAX_FIELD) {
      throw refuse(
          "a quote is never closed, or a cell passes "
              + Printable.number(TextLimits.MAX_FIELD)
              + " characters; close the quote, or remove it");
    }
    int end = skipSpaces(closing + 1);
    if (!endsField(end)) {
      throw refuse(
          "a quote is stray or never closed; put the whole cell in quotes and double the quotes inside it");
    }
    int kept = quote;
    for (int at = quote + 1; at < closing; at++) {
      char c = text[at];
      lineEnds += c == '\n' || (c == '\r' && text[at + 1] != '\n') ? 1 : 0;
      at += c == '"' ? 1 : 0;
      text[kept++] = c;
    }
    addTrimmed(quote, kept);
    return end;
  }

  /** Returns the place of the closing quote, or {@code limit}, before which stands a line end. */
  static int closingQuote(char[] text, int opening, int limit) {
    int at = opening + 1;
    while (at < limit && (text[at] != '"' || text[at + 1] == '"')) {
      at += text[at] == '"' ? 2 : 1;
    }
    return at;
  }

  private void addTrimmed(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Spaces.isSpace(text[start])) {
      start++;
    }
    while (start < end && Spaces.isSpace(text[end - 1])) {
      end--;
    }
    addField(start, end);
  }
}
