package org.cpgr.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Cuts a text into blocks of whole rows. A line end within a quoted cell ends no row. */
final class RowBlocks {
  /** A block of this many characters fits the processor's cache. */
  static final int USUAL_SIZE = 1 << 16;

  private final Reader in;
  private final Dialect dialect;

  /** What was read past the last whole row of the block before. */
  private char[] carried = new char[0];

  private boolean ended;

  /** Starts at the first row. */
  RowBlocks(Reader in, Dialect dialect) {
    this.in = in;
    this.dialect = dialect;
  }

  /** Puts the next rows into the block; returns false if none are left. */
  boolean fill(RowBlock block) throws IOException {
    while (block.text.length <= carried.length) {
      block.text = TextLimits.grown(block.text);
    }
    System.arraycopy(carried, 0, block.text, 0, carried.length);
    int filled = read(block.text, carried.length);
    int end = ended ? filled : endOfRows(block.text, filled);
    while (end == 0 && !ended) {
      block.text = TextLimits.grown(block.text);
      filled = read(block.text, filled);
      end = ended ? filled : endOfRows(block.text, filled);
    }
    carried = Arrays.copyOfRange(block.text, end, filled);
    if (end > 0 && !RowCursor.isLineEnd(block.text[end - 1])) {
      block.text[end++] = '\n';
    }
    block.length = end;
    return end > 0;
  }

  /** Fills the array, unless the text ends first. */
  private int read(char[] into, int from) throws IOException {
    int filled = from;
    while (!ended && filled < into.length) {
      int got = in.read(into, filled, into.length - filled);
      ended = got < 0;
      filled += Math.max(got, 0);
    }
    return filled;
  }

  private int endOfRows(char[] text, int filled) {
    // A carriage return at the very end may be the first half of a line end.
    int linesEnd = text[filled - 1] == '\r' ? filled - 1 : filled;
    while (linesEnd > 0 && !RowCursor.isLineEnd(text[linesEnd - 1])) {
      linesEnd--;
    }
    // String.indexOf is vectorised, so copying the text and searching it beats a loop.
    boolean mayHideLineEnds = !dialect.isWords() && new String(text, 0, linesEnd).indexOf('"') >= 0;
    return mayHideLineEnds ? endOutsideQuotes(text, linesEnd) : linesEnd;
  }

  private int endOutsideQuotes(char[] text, int linesEnd) {
    int rowStart = 0;
    for (int at = 0; at < linesEnd; at++) {
      if (RowCursor.isLineEnd(text[at])) {
        rowStart = at + 1;
      } else if (text[at] == '"' && opensCell(text, rowStart, at)) {
        int opening = at;
        at = CsvCursor.closingQuote(text, at, linesEnd);
        if (at - opening > TextLimits.MAX_FIELD) {
          // The cursor will refuse the cell, and knows its line.
          return linesEnd;
        }
      }
    }
    return rowStart;
  }

  private boolean opensCell(char[] text, int rowStart, int quote) {
    int before = quote - 1;
    while (before >= rowStart
        && text[before] != dialect.separator()
        && Spaces.isSpace(text[before])) {
      before--;
    }
    int first = rowStart;
    while (text[first] != dialect.separator() && Spaces.isSpace(text[first])) {
      first++;
    }
    return (before < rowStart || text[before] == dialect.separator())
        && !RowCursor.isCommentSign(text[first]);
  }
}
