package org.cpgr.core.method.blocks;

import java.util.Arrays;

/**
 * Counts the words that are equal within a span of rows. Equal words get the same <em>slot</em> of
 * a hash table.
 */
final class WordCounter {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** With at least this many words, a sample is first checked for repeats. */
  private static final int MANY = 2048;

  /** A sample takes one word in 32 by position, and one in 32 by hash. */
  private static final int SAMPLE_MASK = 31;

  /** The slot of each word that was counted, in their order. */
  int[] slots = new int[0];

  /** For each slot, how many words have it. */
  int[] counts = new int[0];

  private long[] keys = new long[0];
  private int[] sample = new int[0];

  /**
   * Counts {@code bits[chosen[i]] & span} for each i below {@code count}.
   *
   * @return false, having counted nothing, if a sample of many words shows no repeat
   */
  boolean count(long[] bits, int[] chosen, int count, long span) {
    if (slots.length < count) {
      slots = new int[chosen.length];
      sample = new int[chosen.length];
    }
    int width = Long.bitCount(span);
    // A table with a slot for every possible word needs no hashing, but has to be cleared.
    if (width <= Byte.SIZE || (width == Short.SIZE && count >= MANY)) {
      countDirectly(bits, chosen, count, Long.numberOfTrailingZeros(span), width);
    } else if (count < MANY || sampleRepeats(bits, chosen, count, span)) {
      countByHash(bits, chosen, count, span);
    } else {
      return false;
    }
    return true;
  }

  private void clear(int slotCount) {
    if (counts.length < slotCount) {
      counts = new int[slotCount];
    }
    Arrays.fill(counts, 0, slotCount, 0);
  }

  private void countDirectly(long[] bits, int[] chosen, int count, int firstRow, int width) {
    clear(1 << width);
    for (int i = 0; i < count; i++) {
      int slot = (int) (bits[chosen[i]] >>> firstRow) & (1 << width) - 1;
      slots[i] = slot;
      counts[slot]++;
    }
  }

  private static long hash(long key) {
    return (key ^ key >>> 29) * SPREAD;
  }

  /**
   * Returns whether a sample of the words has a repeat. Sampling by position finds one large set of
   * equal words, and sampling by hash finds one of many small sets.
   */
  private boolean sampleRepeats(long[] bits, int[] chosen, int count, long span) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      if ((i & SAMPLE_MASK) == 0 || (hash(bits[chosen[i]] & span) >>> 32 & SAMPLE_MASK) == 0) {
        sample[size++] = chosen[i];
      }
    }
    countByHash(bits, sample, size, span);
    for (int i = 0; i < size; i++) {
      if (counts[slots[i]] > 1) {
        return true;
      }
    }
    return false;
  }

  private void countByHash(long[] bits, int[] chosen, int count, long span) {
    int slotCount = 8 * Integer.highestOneBit(count);
    int shift = Long.numberOfLeadingZeros(slotCount - 1);
    clear(slotCount);
    if (keys.length < slotCount) {
      keys = new long[slotCount];
    }
    for (int i = 0; i < count; i++) {
      long key = bits[chosen[i]] & span;
      int slot = (int) (hash(key) >>> shift);
      // This is a single test for "the slot holds another key", which is rare and so well
      // predicted.
      while (((keys[slot] ^ key) & -counts[slot] >> 31) != 0) {
        slot = (slot + 1) & (slotCount - 1);
      }
      keys[slot] = key;
      counts[slot]++;
      slots[i] = slot;
    }
  }
}
