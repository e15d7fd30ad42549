package org.cpgr.core.method.blocks;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.method.HubPrice;

/**
 * Finds the hubs of one block. Heads with the same word share a hub, which then takes their place
 * as one word; the same is done within each half of the rows, each quarter and so on, so hubs nest.
 */
final class WordSharing {
  private static final int LEVELS = 6;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Spans of so few rows index the table by their bits, without hashing. */
  private static final int DIRECT_WIDTH = 8;

  private static final int NARROWEST = 2;

  private final Words words;
  private final BlockLists lists;

  /** By the number of rows in a word, how many heads must share it for a hub to pay. */
  private final int[] leastHeads = new int[Long.SIZE + 1];

  /** By level, the words that have two or more bits in the span being searched. */
  private final int[][] candidates = new int[LEVELS + 1][0];

  private int[] slotOfCandidate = new int[0];
  private long[] keys = new long[0];

  /** By slot, how many words have its key; or, once they have a hub, the complement of that. */
  private int[] tally = new int[0];

  WordSharing(Words words, BlockLists lists, int hubPrice) {
    this.words = words;
    this.lists = lists;
    for (int rows = 2; rows <= Long.SIZE; rows++) {
      leastHeads[rows] = 2;
      while (HubPrice.saving(rows, leastHeads[rows]) < hubPrice) {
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
    }
    if (width <= DIRECT_WIDTH) {
      tallyDirectly(chosen, count, firstRow, width);
    } else {
      tallyByHash(chosen, count, span);
    }
    count = share(chosen, count, span);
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
    tally = IntArrays.ensureCapacity(tally, slots, 0);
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

  private void tallyByHash(int[] chosen, int count, long span) {
    int slots = 4 * HashCommon.nextPowerOfTwo(count);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    clearTally(slots);
    if (keys.length < slots) {
      keys = new long[slots];
    }
    long[] bits = words.bits;
    for (int i = 0; i < count; i++) {
      long key = bits[chosen[i]] & span;
      int slot = (int) (((key ^ key >>> 29) * SPREAD) >>> shift);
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
    words.reserve(count / 2);
    long[] bits = words.bits;
    int left = 0;
    for (int i = 0; i < count; i++) {
      int word = chosen[i];
      int slot = slotOfCandidate[i];
      int state = tally[slot];
      long key = bits[word] & span;
      if (state >= 0) {
        if (state < leastHeads[Long.bitCount(key)]) {
          chosen[left++] = word;
          continue;
        }
        int hub = lists.newHub(state);
        state = ~hub;
        tally[slot] = state;
        chosen[left++] = words.count;
        words.add(key, lists.headOfHub(hub));
      }
      bits[word] ^= key;
      lists.add(~state, words.heads[word]);
    }
    return left;
  }
}
