package org.cpgr.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** The text of a file, without its byte-order mark. Its start can be looked at before reading. */
public final class TextInput extends Reader {
  /** The most characters in the head, which is the start that can be looked at. */
  static final int HEAD_CHARS = 1 << 18;

  private static final int HEAD_LINES = 2000;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader rest;
  private final String head;
  private final boolean complete;
  private int position;

  private TextInput(String head, boolean complete, Reader rest) {
    this.head = head;
    this.complete = complete;
    this.rest = rest;
  }

  /** Decodes a stream, or refuses one that is empty or is not text. */
  public static TextInput of(InputStream in, Optional<Charset> encoding, Notes notes)
      throws IOException {
    Reader reader = new Decoding(in, encoding, notes);
    char[] start = new char[HEAD_CHARS];
    int length = 0;
    for (int got = 0; got >= 0 && length < start.length; length += Math.max(got, 0)) {
      got = reader.read(start, length, start.length - length);
    }
    int marks = 0;
    while (marks < length && start[marks] == BYTE_ORDER_MARK) {
      marks++;
    }
    String head = new String(start, marks, length - marks);
    boolean complete = length < start.length;
    if (complete && head.isBlank()) {
      throw new BadInput("the file is empty; check the step that made it");
    }
    if (head.indexOf('\0') >= 0) {
      throw new BadInput(
          "this is a binary file, neither text nor an intact .cpgr file; export the graph as CSV or"
              + " GraphML");
    }
    return new TextInput(head, complete, reader);
  }

  /** Returns the start of the text, which may end within a line. */
  public String head() {
    return head;
  }

  /** Returns the first lines. */
  public List<String> headLines() {
    return sample().head.lines().limit(HEAD_LINES).toList();
  }

  /** Returns whether the head is the whole text. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the whole lines of the head as an input of their own, for a trial reading. */
  public TextInput sample() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
    String lines = complete || end == 0 ? head : head.substring(0, end);
    return new TextInput(lines, true, Reader.nullReader());
  }

  /** Returns this input with another start. */
  public TextInput withHead(String other) {
    return new TextInput(other, complete, rest);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (position == head.length()) {
      return rest.read(into, offset, length);
    }
    int count = Math.min(length, head.length() - position);
    head.getChars(position, position + count, into, offset);
    position += count;
    return count;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened it.
  }
}
