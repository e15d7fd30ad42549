package org.cpgr.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the lines of a text, each split into fields. Fields are ranges of one buffer, so
 * reading numbers allocates nothing.
 */
public abstract sealed class RowCursor permits WordCursor, CsvCursor {
  final Dialect dialect;
  final RowBlock block;
  char[] text;
  int size;
  int emptyAtEnd;

  /** The line ends passed so far, with those inside quotes. */
  long lineEnds;

  private final @Nullable RowBlocks further;
  private int position;
  private long line;
  private int longestField = TextLimits.MAX_FIELD;

  /** The line, if it starts with # or %. It then has no fields. */
  private String comment = "";

  private int[] bounds = new int[32];

  /** The value of each field that is all digits, else {@link Numbers#NONE}. */
  private long[] digits = new long[bounds.length / 2];

  RowCursor(RowBlock block, @Nullable RowBlocks further, Dialect dialect) {
    this.block = block;
    this.text = block.text;
    this.further = further;
    this.dialect = dialect;
  }

  /** Splits a whole text. */
  public static RowCursor of(Reader in, Dialect dialect) {
    return of(new RowBlock(RowBlocks.USUAL_SIZE), new RowBlocks(in, dialect), dialect);
  }

  /** Splits one block, whose lines are counted from 1. Its quoted fields are overwritten. */
  static RowCursor of(RowBlock block, Dialect dialect) {
    return of(block, null, dialect);
  }

  private static RowCursor of(RowBlock block, @Nullable RowBlocks further, Dialect dialect) {
    return dialect.isWords()
        ? new WordCursor(block, further, dialect)
        : new CsvCursor(block, further, dialect);
  }

  /** Returns the place of the first character from here on that is not padding. */
  abstract int skipSpaces(int from);

  /** Adds the fields of the row that starts here, and returns the place of its line end. */
  abstract int split(int start) throws BadInput;

  /** Moves to the next line, which may be blank or a comment; returns false at the end. */
  public final boolean nextLine() throws IOException {
    size = 0;
    emptyAtEnd = 0;
    comment = "";
    if (position == block.length) {
      if (further == null) {
        return false;
      }
      position = 0;
      if (!further.fill(block)) {
        return false;
      }
      text = block.text;
    }
    line = ++lineEnds;
    int start = skipSpaces(position);
    int end;
    if (isCommentSign(text[start])) {
      end = endOfLine(start);
      comment = new String(text, start, end - start);
    } else {
      end = split(start);
      if (end - start > longestField) {
        checkFieldLengths();
      }
    }
    boolean twoCharacters = text[end] == '\r' && end + 1 < block.length && text[end + 1] == '\n';
    position = end + (twoCharacters ? 2 : 1);
    return true;
  }

  private void checkFieldLengths() throws BadInput {
    for (int field = 0; field < size; field++) {
      if (bounds[2 * field + 1] - bounds[2 * field] > longestField) {
        throw refuse(
            "a cell passes the limit of "
                + Printable.number(longestField)
                + " characters; check the separators, or shorten it");
      }
    }
  }

  /** Lifts the limit on a field, for a format in which one word holds a whole graph. */
  public final RowCursor withoutCellLimit() {
    longestField = Integer.MAX_VALUE;
    return this;
  }

  /** Moves to the next line that has a field; returns false at the end. */
  public final boolean next() throws IOException {
    while (nextLine()) {
      if (size > 0) {
        return true;
      }
    }
    return false;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  static boolean isCommentSign(char c) {
    return c == '#' || c == '%';
  }

  final int endOfLine(int from) {
    int at = from;
    while (!isLineEnd(text[at])) {
      at++;
    }
    return at;
  }

  /** Returns the place after the tuple that starts here, or {@code start} if none does. */
  final int afterTuple(int start) {
    if (text[start] != '(' || dialect.grouping() != Dialect.Grouping.TUPLES) {
      return start;
    }
    for (int at = start, open = 0; !isLineEnd(text[at]); at++) {
      open += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
      if (open == 0) {
        return at + 1;
      }
    }
    return endOfLine(start);
  }

  final void addField(int start, int end) {
    addField(start, end, Numbers.digits(text, start, end));
  }

  final void addField(int start, int end, long value) {
    if (2 * size == bounds.length) {
      Limits.requireHeap(2L * Long.BYTES * bounds.length, "splitting a line");
      digits = Arrays.copyOf(digits, bounds.length);
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    digits[size++] = value;
  }

  /** Returns the number of the line on which the row starts, counted from 1. */
  public final long line() {
    return line;
  }

  /** Returns the number of lines up to the end of this row. */
  public final long linesRead() {
    return lineEnds;
  }

  /** Returns the number of fields, up to the last that is not empty. */
  public final int size() {
    return size;
  }

  /** Returns the number of fields, with the empty ones at the end. */
  public final int writtenSize() {
    return size + emptyAtEnd;
  }

  /** Returns the line with its # or % if it is a comment, else the empty string. */
  public final String comment() {
    return comment;
  }

  /** Returns whether a field is empty or past the end of the line. */
  public final boolean isEmpty(int field) {
    return field >= size || bounds[2 * field] == bounds[2 * field + 1];
  }

  /** Returns the first character of a field; a space if it is empty. */
  public final char first(int field) {
    return isEmpty(field) ? ' ' : text[bounds[2 * field]];
  }

  /** Returns whether a field is exactly these characters. */
  public final boolean is(int field, char[] word) {
    return field < size
        && Arrays.equals(text, bounds[2 * field], bounds[2 * field + 1], word, 0, word.length);
  }

  /** Returns a field; the empty string past the end of the line. */
  public final String string(int field) {
    return field >= size
        ? ""
        : new String(text, bounds[2 * field], bounds[2 * field + 1] - bounds[2 * field]);
  }

  /** Returns all fields. */
  public final List<String> strings() {
    List<String> fields = new ArrayList<>(size);
    for (int field = 0; field < size; field++) {
      fields.add(string(field));
    }
    return fields;
  }

  /** Returns the number that would be printed as this field, or {@link Numbers#NONE}. */
  public final long plainNumber(int field) {
    if (field >= size) {
      return Numbers.NONE;
    }
    int start = bounds[2 * field];
    return text[start] == '0' && bounds[2 * field + 1] - start > 1 ? Numbers.NONE : digits[field];
  }

  /** Returns a field that must be a whole number; {@code what} names it in the refusal. */
  public final long count(int field, String what) throws BadInput {
    if (field >= size) {
      throw refuse("the line ends before " + what + "; it is incomplete");
    }
    long value = digits[field];
    if (value == Numbers.NONE) {
      value = Numbers.whole(string(field));
    }
    if (value == Numbers.NONE) {
      throw refuse(what + " must be a whole number, but is " + Printable.quoted(string(field)));
    }
    return value;
  }

  /** Returns a field that must be a number from 1 to {@code last}, counted from 0. */
  public final int index(int field, int last, String what) throws BadInput {
    long value = count(field, what);
    if (value < 1 || value > last) {
      throw refuse(
          what + " is " + value + ", but the header allows 1 to " + last + "; correct one of them");
    }
    return (int) value - 1;
  }

  /** Returns a field as {@link Numbers#real} reads it. */
  public final double real(int field, boolean exact) {
    if (field >= size) {
      return Double.NaN;
    }
    return digits[field] != Numbers.NONE
        ? (double) digits[field]
        : Numbers.real(text, bounds[2 * field], bounds[2 * field + 1], exact);
  }

  /** Returns the refusal of this line. */
  public final BadInput refuse(String problem) {
    return new BadInput(line, problem);
  }
}
