package org.cpgr.core.method.blocks;

import org.cpgr.core.method.HubPrice;

/**
 * Finds the hubs of one block. Heads that have the same word, and so the same rows, share a hub.
 * The hub then takes their place as one word. The same is done within each half of the rows, each
 * quarter and so on down to four rows, so the hubs nest.
 */
final class WordSharing {
  private static final int LEVELS = 5;

  private static final int NARROWEST = 4;

  private final Words words;
  private final BlockLists lists;

  /**
   * For each number of rows in a word, how many heads must share the word to get a hub. It asks for
   * a margin over the price, because narrower hubs may later take away part of the saving.
   */
  private final int[] leastHeads = new int[Long.SIZE + 1];

  /** For each level, the words that have two or more bits in the span being searched. */
  private final int[][] candidates = new int[LEVELS + 1][0];

  private final WordCounter counter = new WordCounter();

  /** The words that go to hubs. */
  private int[] frequent = new int[0];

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
    if (counter.count(words.bits, chosen, count, span)) {
      count = share(chosen, count, span);
    }
    if (width > NARROWEST) {
      search(level + 1, firstRow, chosen, count);
      search(level + 1, firstRow + width / 2, chosen, count);
    }
  }

  /** Keeps the words that have two or more rows in the span, and returns how many they are. */
  private int select(int[] from, int fromCount, long span, int[] into) {
    long[] bits = words.bits;
    int count = 0;
    for (int i = 0; i < fromCount; i++) {
      into[count] = from[i];
      count += (1 - Long.bitCount(bits[from[i]] & span)) >>> 31;
    }
    return count;
  }

  /** Gives hubs to the words that are common enough, and returns how many candidates are left. */
  private int share(int[] chosen, int count, long span) {
    if (frequent.length < count) {
      frequent = new int[chosen.length];
    }
    long[] bits = words.bits;
    int[] slots = counter.slots;
    int left = 0;
    int taken = 0;
    // Splits the words into rare and frequent ones; each frequent one keeps its slot beside it.
    for (int i = 0; i < count; i++) {
      int word = chosen[i];
      int slot = slots[i];
      int isRare = (counter.counts[slot] - leastHeads[Long.bitCount(bits[word] & span)]) >>> 31;
      chosen[left] = word;
      left += isRare;
      frequent[taken] = word;
      slots[taken] = slot;
      taken += 1 - isRare;
    }
    int firstHubWord = words.count;
    moveToHubs(taken, span);
    for (int word = firstHubWord; word < words.count; word++) {
      chosen[left++] = word;
    }
    return left;
  }

  /**
   * Moves the frequent words into hubs. Once the hub of a slot is made, the slot holds the
   * complement of that hub's list in place of its count.
   */
  private void moveToHubs(int frequentCount, long span) {
    words.reserve(frequentCount / 2);
    long[] bits = words.bits;
    int[] countOrHub = counter.counts;
    for (int i = 0; i < frequentCount; i++) {
      int word = frequent[i];
      int slot = counter.slots[i];
      if (countOrHub[slot] >= 0) {
        countOrHub[slot] = ~lists.newList(countOrHub[slot]);
        words.add(bits[word] & span, countOrHub[slot]);
      }
      bits[word] &= ~span;
      lists.add(~countOrHub[slot], words.heads[word]);
    }
  }
}
