package org.cpgr.core.storage;

import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;

/** A matrix of bits with one array a row. Column c is bit {@code c % 64} of word {@code c / 64}. */
public final class BitMatrix {
  private static final int ARRAY_OVERHEAD_BYTES = 24;

  /** For a smaller matrix, composing the message of a refusal would cost more than the matrix. */
  private static final int MOST_UNCHECKED_BYTES = 1 << 16;

  private final long[][] rows;
  private final int columnCount;

  /** Creates a matrix of zeros, or refuses if it cannot fit the heap. */
  public BitMatrix(int rowCount, int columnCount) {
    int words = wordsFor(columnCount);
    long bytes = rowCount * (ARRAY_OVERHEAD_BYTES + (long) Long.BYTES * words);
    if (bytes > MOST_UNCHECKED_BYTES) {
      Limits.requireHeap(bytes, "a bit matrix of " + rowCount + " by " + columnCount);
    }
    // One allocation of both dimensions would be a slow call into the runtime.
    this.rows = new long[rowCount][];
    for (int row = 0; row < rowCount; row++) {
      rows[row] = new long[words];
    }
    this.columnCount = columnCount;
  }

  /** Returns the number of words that hold this many bits. */
  public static int wordsFor(int bits) {
    return (bits + Long.SIZE - 1) >>> 6;
  }

  /** Returns whether bits take no more room than lists of ints for this many arcs. */
  public static boolean isSmallerThanLists(long rowCount, long columnCount, long arcs) {
    return arcs >= rowCount * columnCount / Integer.SIZE;
  }

  /** Returns the number of set bits in the words. */
  public static int cardinality(long[] words) {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /**
   * Writes the position of each set bit, plus {@code shift}, to {@code out} from {@code start} on.
   *
   * @return the index after the last one written
   */
  public static int listBits(long[] words, int shift, int[] out, int start) {
    int next = start;
    for (int i = 0; i < words.length; i++) {
      int base = shift + i * Long.SIZE;
      for (long word = words[i]; word != 0; word &= word - 1) {
        out[next++] = base + Long.numberOfTrailingZeros(word);
      }
    }
    return next;
  }

  /** Transposes 64 words in place, by swapping ever smaller quadrants. */
  public static void transposeTile(long[] tile) {
    long mask = 0x0000_0000_FFFF_FFFFL;
    for (int half = 32; half > 0; half >>= 1, mask ^= mask << half) {
      for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
        long swapped = ((tile[row] >>> half) ^ tile[row + half]) & mask;
        tile[row] ^= swapped << half;
        tile[row + half] ^= swapped;
      }
    }
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns the words of a row, not a copy. */
  public long[] row(int row) {
    return rows[row];
  }

  /** Returns one bit. */
  public boolean get(int row, int column) {
    return (rows[row][column >>> 6] & 1L << column) != 0;
  }

  /** Sets one bit. */
  public void set(int row, int column) {
    rows[row][column >>> 6] |= 1L << column;
  }

  /** Sets the bits of a row that {@code words} has, moved {@code shift} columns up. */
  public void orShifted(int row, long[] words, int shift) {
    long[] into = rows[row];
    int first = shift >>> 6;
    for (int i = 0; i < words.length; i++) {
      into[first + i] |= words[i] << shift;
      long carry = shift % Long.SIZE == 0 ? 0 : words[i] >>> -shift;
      if (carry != 0) {
        into[first + i + 1] |= carry;
      }
    }
  }

  /** Returns a new matrix with rows and columns exchanged. */
  public BitMatrix transposed() {
    BitMatrix result = new BitMatrix(columnCount, rows.length);
    long[] tile = new long[Long.SIZE];
    for (int top = 0; top < rows.length; top += Long.SIZE) {
      Parallel.checkInterrupt();
      for (int left = 0; left < columnCount; left += Long.SIZE) {
        for (int i = 0; i < Long.SIZE; i++) {
          tile[i] = top + i < rows.length ? rows[top + i][left >>> 6] : 0;
        }
        transposeTile(tile);
        for (int i = 0, width = Math.min(Long.SIZE, columnCount - left); i < width; i++) {
          result.rows[left + i][top >>> 6] = tile[i];
        }
      }
    }
    return result;
  }
}
