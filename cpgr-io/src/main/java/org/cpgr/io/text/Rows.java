package org.cpgr.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cpgr.core.internal.Limits;

/**
 * A cursor over the lines of a text, each split into fields. Fields are ranges of one buffer, so
 * reading numbers allocates nothing.
 */
public abstract sealed class Rows permits WordRows, CsvRows {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  char[] text = new char[1 << 16];
  int size;
  int emptyAtEnd;
  long line;

  /** The line, if it starts with # or %. It then has no fields. */
  String comment = "";

  private int[] bounds = new int[32];

  /** The value of each field that is all digits, else {@link Numbers#NONE}. */
  private long[] digits = new long[bounds.length / 2];

  Rows() {}

  /** Splits a text at the separator. */
  public static Rows of(TextInput input, char separator) {
    return separator == SPACES ? new WordRows(input) : new CsvRows(input, separator);
  }

  /** Moves to the next line, which may be blank or a comment; returns false at the end. */
  public abstract boolean nextLine() throws IOException;

  /** Moves to the next line that has a field; returns false at the end. */
  public final boolean next() throws IOException {
    while (nextLine()) {
      if (size > 0) {
        return true;
      }
    }
    return false;
  }

  final void addField(int start, int end) {
    addField(start, end, Numbers.digits(text, start, end));
  }

  final void addField(int start, int end, long value) {
    if (2 * size == bounds.length) {
      Limits.requireHeap(2L * Long.BYTES * bounds.length, "splitting line " + line);
      digits = Arrays.copyOf(digits, bounds.length);
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    digits[size++] = value;
  }

  /** Keeps only these fields, in this order, of a line that should have {@code width} fields. */
  public final void select(List<Integer> fields, int width) throws BadInput {
    int written = size;
    if (written > width || (writtenSize() < width && writtenSize() <= Collections.max(fields))) {
      throw refuse(
          "the row has %d cells, but the header has %d; correct it"
              .formatted(writtenSize(), width));
    }
    int[] old = bounds.clone();
    size = 0;
    emptyAtEnd = 0;
    for (int field : fields) {
      addField(field < written ? old[2 * field] : 0, field < written ? old[2 * field + 1] : 0);
    }
  }

  /** Returns the number of the line, counted from 1. */
  public final long line() {
    return line;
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

  /** Returns the first character of a field that is not empty. */
  public final char first(int field) {
    return text[bounds[2 * field]];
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
    if (isEmpty(field)) {
      return Numbers.NONE;
    }
    boolean padded = first(field) == '0' && bounds[2 * field + 1] - bounds[2 * field] > 1;
    return padded ? Numbers.NONE : digits[field];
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

  /** Classifies a field, which may be any text. */
  public final Value value(int field) {
    if (field < size && digits[field] > 0) {
      return digits[field] == 1 ? Value.ONE : Value.WEIGHT;
    }
    return isEmpty(field) ? Value.TEXT : Value.of(text, bounds[2 * field], bounds[2 * field + 1]);
  }

  /** Classifies a field that must be a number. */
  public final Value number(int field) throws BadInput {
    Value value = value(field);
    if (value == Value.TEXT) {
      throw refuse("a number must stand in the place of " + Printable.quoted(string(field)));
    }
    return value;
  }

  /** Returns the refusal of this line. */
  public final BadInput refuse(String problem) {
    return new BadInput(line, problem);
  }
}
