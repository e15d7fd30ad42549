package org.cpgr.io.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.cpgr.core.LimitExceededException;

/** The records of a CSV text, with the spaces around each field removed. */
final class CsvRows extends Rows {
  /**
   * FastCSV ends an open quote at the end of the text without a word. This non-character is put on
   * a line after the text, and is a record of its own only if every quote was closed.
   */
  private static final char END = 0xFFFF;

  private final Iterator<Rows> records;
  private final char separator;
  private int used;
  private boolean startsWithCommentSign;

  CsvRows(TextInput input, char separator) {
    this.separator = separator;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.READ)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            // This picks a slower parser, so only where quotes are in use.
            .trimWhitespacesAroundQuotes(input.head().indexOf('"') >= 0)
            .maxBufferSize(TextLimits.MAX_FIELD)
            .build(new Fields(), new WithEnd(input))
            .iterator();
  }

  @Override
  public boolean nextLine() throws IOException {
    if (!nextRecord()) {
      throw refuse("a quote is never closed; close it, or remove it");
    }
    if (size == 1 && used == 1 && text[0] == END) {
      return false;
    }
    for (emptyAtEnd = 0; size > 0 && isEmpty(size - 1); emptyAtEnd++) {
      size--;
    }
    if (startsWithCommentSign) {
      comment = String.join(String.valueOf(separator), strings());
      size = 0;
    }
    return true;
  }

  private boolean nextRecord() throws IOException {
    try {
      return records.hasNext() && records.next() != null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      // FastCSV wraps whatever passes through it.
      if (e.getCause() instanceof UncheckedIOException unchecked) {
        throw unchecked.getCause();
      }
      if (e.getCause() instanceof LimitExceededException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new BadInput(
          line,
          "a quote is stray or never closed, or a cell passes "
              + Printable.number(TextLimits.MAX_FIELD)
              + " characters; put the whole cell in quotes and double the quotes inside it",
          e);
    }
  }

  private void append(char[] field, int offset, int length, boolean quoted) throws BadInput {
    int start = offset;
    int end = offset + length;
    while (start < end && Spaces.isSpace(field[start])) {
      start++;
    }
    while (start < end && Spaces.isSpace(field[end - 1])) {
      end--;
    }
    if (!quoted && start < end) {
      if (field[start] == '"') {
        throw refuse("a space stands before a quote; remove it");
      }
      startsWithCommentSign |= size == 0 && (field[start] == '%' || field[start] == '#');
    }
    while (used + end - start > text.length) {
      text = TextLimits.grown(text, line);
    }
    System.arraycopy(field, start, text, used, end - start);
    addField(used, used + end - start);
    used += end - start;
  }

  private final class Fields extends AbstractBaseCsvCallbackHandler<Rows> {
    @Override
    protected void handleBegin(long startingLine) {
      line = startingLine;
      size = 0;
      used = 0;
      comment = "";
      startsWithCommentSign = false;
    }

    @Override
    protected void handleField(int index, char[] field, int offset, int length, boolean quoted) {
      try {
        append(field, offset, length, quoted);
      } catch (BadInput e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    protected void handleComment(char[] chars, int offset, int length) {
      comment = "#" + new String(chars, offset, length);
    }

    @Override
    protected Rows buildRecord() {
      return CsvRows.this;
    }
  }

  private static final class WithEnd extends Reader {
    private final Reader in;
    private final Reader end = new StringReader("\n" + END + "\n");

    WithEnd(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int got = in.read(into, offset, length);
      return got >= 0 ? got : end.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
