package org.cpgr.core.method;

import org.cpgr.core.storage.BitMatrix;

/** A strip is up to 64 rows of a bit matrix, held as one word a column. */
public final class Strips {
  private Strips() {}

  /** Returns room for one strip of the matrix. */
  public static long[] newStrip(BitMatrix matrix) {
    return new long[BitMatrix.wordsFor(matrix.columnCount()) * Long.SIZE];
  }

  /** Sets bit i of {@code strip[c]} to the entry in row {@code rows[i]} and column c. */
  public static void read(BitMatrix matrix, int[] rows, long[] strip) {
    long[] tile = new long[Long.SIZE];
    for (int left = 0; left < strip.length; left += Long.SIZE) {
      for (int i = 0; i < Long.SIZE; i++) {
        tile[i] = i < rows.length ? matrix.row(rows[i])[left >>> 6] : 0;
      }
      BitMatrix.transposeTile(tile);
      System.arraycopy(tile, 0, strip, left, Long.SIZE);
    }
  }
}
