package org.cpgr.io.names;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.UnaryOperator;
import org.cpgr.core.util.Limits;

/**
 * A map from texts to numbers, which many threads may read while one adds to it. A look-up misses
 * the cache twice, in the slots and in the pages of text; in a hash map of strings it does so five
 * times, which was most of the time of reading a table of names.
 */
final class TextIndex {
  private static final int PAGE_BITS = 16;
  private static final int LOOK_AHEAD = 64;

  /** A slot holds part of the hash above the page and the place within it, or 0 if it is free. */
  private static final int ADDRESS_BITS = 40;

  private static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;

  /** Each text is stored after its length and its number, which take two characters each. */
  private static final int HEADER = 4;

  /** The multiplier is random, so that no file can force collisions. No result depends on it. */
  private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

  private volatile AtomicLongArray slots = new AtomicLongArray(16);
  private volatile char[][] pages = {new char[64]};
  private int page;

  /** The place 0 stays empty, so that no address is 0. */
  private int used = 1;

  private int size;

  /** Returns the number of a text, or -1. One that is being added just now may be missed. */
  int get(String text) {
    return get(text, hash(text));
  }

  /** Looks up many texts in stages, so that the waits for memory overlap. */
  int[] getAll(List<String> texts, UnaryOperator<String> key) {
    int[] numbers = new int[texts.size()];
    String[] keys = new String[LOOK_AHEAD];
    long[] hashes = new long[LOOK_AHEAD];
    long[] found = new long[LOOK_AHEAD];
    for (int first = 0; first < numbers.length; first += LOOK_AHEAD) {
      int count = Math.min(LOOK_AHEAD, numbers.length - first);
      AtomicLongArray table = slots;
      for (int i = 0; i < count; i++) {
        keys[i] = key.apply(texts.get(first + i));
        hashes[i] = hash(keys[i]);
      }
      for (int i = 0; i < count; i++) {
        found[i] = table.getAcquire((int) hashes[i] & (table.length() - 1));
      }
      for (int i = 0; i < count; i++) {
        numbers[first + i] = found[i] == 0 ? -1 : intAt(pageOf(found[i]), (char) found[i] + 2);
      }
      for (int i = 0; i < count; i++) {
        if (found[i] != 0 && !holds(pageOf(found[i]), (char) found[i], keys[i])) {
          numbers[first + i] = get(keys[i], hashes[i]);
        }
      }
    }
    return numbers;
  }

  private int get(String text, long hash) {
    AtomicLongArray table = slots;
    int mask = table.length() - 1;
    for (int at = (int) hash & mask; ; at = (at + 1) & mask) {
      long slot = table.getAcquire(at);
      if (slot == 0) {
        return -1;
      }
      if ((slot ^ hash) >>> ADDRESS_BITS == 0) {
        char[] chars = pageOf(slot);
        if (holds(chars, (char) slot, text)) {
          return intAt(chars, (char) slot + 2);
        }
      }
    }
  }

  /** Adds a text that is not there yet. */
  void put(String text, int number) {
    if (2L * ++size > slots.length()) {
      grow();
    }
    char[] chars = roomFor(HEADER + text.length());
    setInt(chars, used, text.length());
    setInt(chars, used + 2, number);
    text.getChars(0, text.length(), chars, used + HEADER);
    insert(slots, hash(text), ((long) page << PAGE_BITS) | used);
    used += HEADER + text.length();
  }

  /** Pages double up to the usual size. A longer text gets a page to itself. */
  private char[] roomFor(int length) {
    int capacity = pages[page].length;
    if (used + length > capacity) {
      char[][] more = ++page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      more[page] = new char[Math.max(length, (int) Math.min(2L * capacity, 1 << PAGE_BITS))];
      pages = more;
      used = 0;
    }
    return pages[page];
  }

  private void grow() {
    AtomicLongArray old = slots;
    Limits.requireHeap(2L * Long.BYTES * old.length(), "holding the names");
    AtomicLongArray larger = new AtomicLongArray(2 * old.length());
    for (int at = 0; at < old.length(); at++) {
      long slot = old.getPlain(at);
      if (slot != 0) {
        char[] chars = pageOf(slot);
        String text = new String(chars, (char) slot + HEADER, intAt(chars, (char) slot));
        insert(larger, hash(text), slot & ADDRESS_MASK);
      }
    }
    slots = larger;
  }

  private static void insert(AtomicLongArray table, long hash, long address) {
    int mask = table.length() - 1;
    int at = (int) hash & mask;
    while (table.getPlain(at) != 0) {
      at = (at + 1) & mask;
    }
    table.setRelease(at, (hash & ~ADDRESS_MASK) | address);
  }

  private char[] pageOf(long slot) {
    return pages[(int) ((slot & ADDRESS_MASK) >>> PAGE_BITS)];
  }

  private static boolean holds(char[] chars, int start, String text) {
    boolean same = intAt(chars, start) == text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = chars[start + HEADER + i] == text.charAt(i);
    }
    return same;
  }

  private static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = Long.rotateLeft((hash + text.charAt(i)) * MULTIPLIER, 29);
    }
    return HashCommon.mix(hash);
  }

  private static int intAt(char[] chars, int at) {
    return (chars[at] << Character.SIZE) | chars[at + 1];
  }

  private static void setInt(char[] chars, int at, int value) {
    chars[at] = (char) (value >>> Character.SIZE);
    chars[at + 1] = (char) value;
  }
}
