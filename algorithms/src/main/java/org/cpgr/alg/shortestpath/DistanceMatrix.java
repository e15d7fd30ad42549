package org.cpgr.alg.shortestpath;

import org.cpgr.core.util.Limits;

/**
 * Distances from some sources to every vertex. Each row takes one, two or four bytes an entry,
 * whichever is the least that holds its distances. Immutable.
 */
public final class DistanceMatrix {
  /** Each row is a byte[], char[] or int[]. An entry is the distance plus one, without a sign. */
  private final Object[] rows;

  private final int columnCount;
  private int bytesPerEntry;
  private int rowsFilled;

  DistanceMatrix(int rowCount, int columnCount) {
    this.rows = new Object[rowCount];
    this.columnCount = columnCount;
    reserve(Byte.BYTES, 0);
  }

  /**
   * Checks that the remaining rows fit the heap, whenever a row needs wider entries than before.
   */
  private synchronized void reserve(int bytes, int newRows) {
    if (bytes > bytesPerEntry) {
      bytesPerEntry = bytes;
      Limits.requireHeap(
          (long) bytes * columnCount * (rows.length - rowsFilled),
          "a distance matrix of " + rows.length + " by " + columnCount);
    }
    rowsFilled += newRows;
  }

  void setRow(int row, int[] distances) {
    int usedBits = 0;
    for (int distance : distances) {
      usedBits |= distance + 1;
    }
    if (usedBits >>> Byte.SIZE == 0) {
      reserve(Byte.BYTES, 1);
      byte[] entries = new byte[columnCount];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = (byte) (distances[i] + 1);
      }
      rows[row] = entries;
    } else if (usedBits >>> Character.SIZE == 0) {
      reserve(Character.BYTES, 1);
      char[] entries = new char[columnCount];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = (char) (distances[i] + 1);
      }
      rows[row] = entries;
    } else {
      reserve(Integer.BYTES, 1);
      int[] entries = new int[columnCount];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = distances[i] + 1;
      }
      rows[row] = entries;
    }
  }

  /** Returns the number of sources. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the number of vertices. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns the width of the widest row's entries: 1, 2 or 4. */
  public synchronized int bytesPerEntry() {
    return bytesPerEntry;
  }

  /**
   * Returns the distance from the source of a row to a vertex, or {@link
   * AllPairsDistances#UNREACHABLE}.
   *
   * @throws IndexOutOfBoundsException if there is no such row or vertex
   */
  public int distance(int row, int target) {
    Object entries = rows[row];
    if (entries instanceof byte[] bytes) {
      return Byte.toUnsignedInt(bytes[target]) - 1;
    }
    return (entries instanceof char[] chars ? chars[target] : ((int[]) entries)[target]) - 1;
  }
}
