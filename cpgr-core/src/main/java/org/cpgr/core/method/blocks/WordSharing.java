package org.cpgr.core.method.blocks;

import java.util.Arrays;
import org.cpgr.core.method.HubPrice;

/**
 * Finds the hubs of one block. Heads with the same word share a hub, which then takes their place
 * as one word; the same is done within each half of the rows, each quarter and so on, so hubs nest.
 */
final class WordSharing {
  private static final int LEVELS = 5;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** From so many candidates on, a sample is asked first whether any words repeat. */
  private static final int MANY = 2048;

  private static final int SAMPLE_BITS = 5;
  private static final int NARROWEST = 4;

  private final Words words;
  private final BlockLists lists;

  /**
   * By the number of rows in a word, how many heads must share it for a hub. The margin over the
   * price spares making hubs that narrower ones would rob of their saving.
   */
  private final int[] leastHeads = new int[Long.SIZE + 1];

  /** By level, the words that have two or more bits in the span being searched. */
  private final int[][] candidates = new int[LEVELS + 1][0];

  private int[] slotOfCandidate = new int[0];

  /** The words that go to hubs, each followed by its slot. */
  private int[] frequent = new int[0];

  private long[] keys = new long[0];

  /** By slot, how many words have its key; or, once they have a hub, the complement of that. */
  private int[] tally = new int[0];

  WordSharing(Words words, BlockLists lists, int hubPrice) {
    this.words = words;
    this.lists = lists;
    for (int rows = 2; rows <= Long.SIZE; rows++) {
      leastHeads[rows] = 2;
      while (HubPrice.saving(rows, leastHeads[rows]) < hubPrice + hubPrice / 2) {
        leastHeads[rows]++;
      }
    }
  }

  /** Moves what can be shared from the words into hubs. */
  void run() {
    int[] all = room(LEVELS, words.count);
    for (int word = 0; word < words.count; word++) {
      all[word] = word;
    }
    search(0, 0, all, words.count);
  }

  private int[] room(int level, int count) {
    if (candidates[level].length <= count) {
      candidates[level] = new int[count + count / 2 + 1];
    }
    return candidates[level];
  }

  /** Searches the span of {@code 64 >> level} rows from {@code firstRow}, and then its halves. */
  private void search(int level, int firstRow, int[] inherited, int inheritedCount) {
    int width = Long.SIZE >> level;
    long span = -1L >>> -width << firstRow;
    int[] chosen = room(level, inheritedCount);
    int count = select(inherited, inheritedCount, span, chosen);
    if (count < leastHeads[width]) {
      return;
    }
    if (slotOfCandidate.length < count) {
      slotOfCandidate = new int[chosen.length];
      frequent = new int[2 * chosen.length];
    }
    // A table with a slot for every possible word needs no hashing, but has to be cleared.
    if (width <= Byte.SIZE || (width == Short.SIZE && count >= MANY)) {
      tallyDirectly(chosen, count, firstRow, width);
      count = share(chosen, count, span);
    } else if (count < MANY || sampleRepeats(chosen, count, span)) {
      tallyByHash(chosen, count, span);
      count = share(chosen, count, span);
    }
    if (width > NARROWEST) {
      search(level + 1, firstRow, chosen, count);
      search(level + 1, firstRow + width / 2, chosen, count);
    }
  }

  private int select(int[] from, int fromCount, long span, int[] into) {
    long[] bits = words.bits;
    int count = 0;
    for (int i = 0; i < fromCount; i++) {
      into[count] = from[i];
      count += (1 - Long.bitCount(bits[from[i]] & span)) >>> 31;
    }
    return count;
  }

  private void clearTally(int slots) {
    if (tally.length < slots) {
      tally = new int[slots];
    }
    Arrays.fill(tally, 0, slots, 0);
  }

  private void tallyDirectly(int[] chosen, int count, int firstRow, int width) {
    clearTally(1 << width);
    long[] bits = words.bits;
    for (int i = 0; i < count; i++) {
      int slot = (int) (bits[chosen[i]] >>> firstRow) & (1 << width) - 1;
      slotOfCandidate[i] = slot;
      tally[slot]++;
    }
  }

  private static long hash(long key) {
    return (key ^ key >>> 29) * SPREAD;
  }

  /** Sampling by position meets a large set of equal words; by hash, one of many small sets. */
  private boolean sampleRepeats(int[] chosen, int count, long span) {
    int[] sample = frequent;
    int size = 0;
    int lowBits = (1 << SAMPLE_BITS) - 1;
    for (int i = 0; i < count; i++) {
      if ((i & lowBits) == 0 || (hash(words.bits[chosen[i]] & span) >>> 32 & lowBits) == 0) {
        sample[size++] = chosen[i];
      }
    }
    tallyByHash(sample, size, span);
    for (int i = 0; i < size; i++) {
      if (tally[slotOfCandidate[i]] > 1) {
        return true;
      }
    }
    return false;
  }

  private void tallyByHash(int[] chosen, int count, long span) {
    int slots = 8 * Integer.highestOneBit(count);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    clearTally(slots);
    if (keys.length < slots) {
      keys = new long[slots];
    }
    long[] bits = words.bits;
    for (int i = 0; i < count; i++) {
      long key = bits[chosen[i]] & span;
      int slot = (int) (hash(key) >>> shift);
      // One test for "taken by another key", which is rare and so well predicted.
      while (((keys[slot] ^ key) & -tally[slot] >> 31) != 0) {
        slot = (slot + 1) & (slots - 1);
      }
      keys[slot] = key;
      tally[slot]++;
      slotOfCandidate[i] = slot;
    }
  }

  /** Gives hubs to the words that are common enough, and returns how many candidates are left. */
  private int share(int[] chosen, int count, long span) {
    long[] bits = words.bits;
    int left = 0;
    int taken = 0;
    for (int i = 0; i < count; i++) {
      int word = chosen[i];
      int slot = slotOfCandidate[i];
      int isRare = (tally[slot] - leastHeads[Long.bitCount(bits[word] & span)]) >>> 31;
      chosen[left] = word;
      left += isRare;
      frequent[taken] = word;
      frequent[taken + 1] = slot;
      taken += 2 - 2 * isRare;
    }
    int firstHubWord = words.count;
    moveToHubs(taken, span);
    for (int word = firstHubWord; word < words.count; word++) {
      chosen[left++] = word;
    }
    return left;
  }

  private void moveToHubs(int frequentEnd, long span) {
    words.reserve(frequentEnd / 4);
    long[] bits = words.bits;
    for (int i = 0; i < frequentEnd; i += 2) {
      int word = frequent[i];
      int slot = frequent[i + 1];
      if (tally[slot] >= 0) {
        tally[slot] = ~lists.newList(tally[slot]);
        words.add(bits[word] & span, tally[slot]);
      }
      bits[word] &= ~span;
      lists.add(~tally[slot], words.heads[word]);
    }
  }
}
