package org.cpgr.core.method.blocks;

import java.util.Arrays;

/**
 * Counts how many of some words agree within a span of rows. Words that agree get the same
 * <em>slot</em>.
 */
final class WordTally {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** From so many words on, a sample is asked first whether any repeat. */
  private static final int MANY = 2048;

  /**
   * One less than a power of two: a sample takes one word in about so many, in each of two ways.
   */
  private static final int SAMPLE_MASK = 31;

  /** By position among the words that were counted, the slot. */
  int[] slots = new int[0];

  /** By slot, how many words have it. */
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

  /** Sampling by position meets a large set of equal words; by hash, one of many small sets. */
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
      // One test for "taken by another key", which is rare and so well predicted.
      while (((keys[slot] ^ key) & -counts[slot] >> 31) != 0) {
        slot = (slot + 1) & (slotCount - 1);
      }
      keys[slot] = key;
      counts[slot]++;
      slots[i] = slot;
    }
  }
}
