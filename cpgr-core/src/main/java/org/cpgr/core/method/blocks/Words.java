package org.cpgr.core.method.blocks;

import java.util.Arrays;

/**
 * The arcs of a block that no hub has taken yet. Each head has one 64-bit <em>word</em>, with a bit
 * for each row that points at it.
 */
final class Words {
  long[] bits = new long[0];
  int[] heads = new int[0];
  int count;

  /** Drops all words, and makes room for this many. */
  void clear(int room) {
    count = 0;
    reserve(room);
  }

  /**
   * Makes room for this many more words, and for one spare word that branch-free loops may
   * overwrite.
   */
  void reserve(int more) {
    if (count + more >= bits.length) {
      int capacity = Math.max(count + more + 1, 2 * bits.length);
      bits = Arrays.copyOf(bits, capacity);
      heads = Arrays.copyOf(heads, capacity);
    }
  }

  /** Appends a word. There must be room. */
  void add(long word, int head) {
    bits[count] = word;
    heads[count++] = head;
  }

  /** Appends the words of a table that are not zero, and clears it. There must be room. */
  void drain(long[] table, int length, int firstHead) {
    int next = count;
    for (int i = 0; i < length; i++) {
      bits[next] = table[i];
      heads[next] = firstHead + i;
      next += oneUnlessZero(table[i]);
    }
    Arrays.fill(table, 0);
    count = next;
  }

  /** Lets a loop keep or drop an item without a branch, which would often be mispredicted. */
  static int oneUnlessZero(long word) {
    return (int) ((word | -word) >>> 63);
  }
}
