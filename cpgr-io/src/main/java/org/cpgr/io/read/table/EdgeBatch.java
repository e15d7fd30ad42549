package org.cpgr.io.read.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Spaces;

/**
 * The edges of one block of rows. An end is its own number, or a negative code for a name, so that
 * no thread but the one that adds the batches changes the tables of names.
 */
final class EdgeBatch {
  /** The other end of a row that only names a vertex. */
  static final long NO_END = -1;

  private static final long NEXT_NEW_NAME = -2;
  private static final long FIRST_KNOWN_NAME = -3;

  /** What deserves a note, with the first line of the block that shows it. */
  final Map<String, Long> doubts = new LinkedHashMap<>();

  long lines;

  private final Deque<String> newNames = new ArrayDeque<>();
  private long[] ends = new long[0];
  private double[] values = new double[0];
  private boolean[] directed = new boolean[0];
  private int size;

  void clear() {
    size = 0;
    doubts.clear();
  }

  /** Returns the end in a field. Each end must be added, in the order of these calls. */
  long end(RowCursor row, int field, NameTable table) {
    long number = row.plainNumber(field);
    return number == Numbers.NONE ? end(Spaces.strip(row.string(field)), table) : number;
  }

  long end(String name, NameTable table) {
    int entry = table.findText(name);
    if (entry < 0) {
      newNames.add(name);
    }
    return entry < 0 ? NEXT_NEW_NAME : FIRST_KNOWN_NAME - entry;
  }

  void add(long source, long target, double value, boolean isDirected) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(16, 2 * size));
      directed = Arrays.copyOf(directed, values.length);
      ends = Arrays.copyOf(ends, 2 * values.length);
    }
    ends[2 * size] = source;
    ends[2 * size + 1] = target;
    directed[size] = isDirected;
    values[size++] = value;
  }

  /** Returns the entry of an end, or -1 for none. It must be called for each end in order. */
  int entry(long end, NameTable table) {
    if (end >= 0) {
      return table.add(end);
    }
    return end == NO_END
        ? -1
        : end == NEXT_NEW_NAME ? table.add(newNames.remove()) : (int) (FIRST_KNOWN_NAME - end);
  }

  int size() {
    return size;
  }

  long source(int row) {
    return ends[2 * row];
  }

  long target(int row) {
    return ends[2 * row + 1];
  }

  double value(int row) {
    return values[row];
  }

  boolean isDirected(int row) {
    return directed[row];
  }
}
