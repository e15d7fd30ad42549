package org.cpgr.core.method.blocks;

import java.util.Arrays;

/** The arcs of a block that no hub has taken yet: a head, and a bit for each row that has it. */
final class Words {
  long[] bits = new long[0];
  int[] heads = new int[0];
  int count;

  /** Makes room for this many words more, and one to spare for writes without a branch. */
  void reserve(int more) {
    if (count + more >= bits.length) {
      int capacity = Math.max(count + more + 1, bits.length + bits.length / 2);
      bits = Arrays.copyOf(bits, capacity);
      heads = Arrays.copyOf(heads, capacity);
    }
  }

  /** Appends a word unless it is zero. There must be room. */
  void add(long word, int head) {
    bits[count] = word;
    heads[count] = head;
    count += (int) ((word | -word) >>> 63);
  }
}
