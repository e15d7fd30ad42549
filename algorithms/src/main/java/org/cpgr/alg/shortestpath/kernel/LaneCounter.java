package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.shortestpath.kernel.MultiSourceBfs.WORDS;

import java.util.Arrays;

/**
 * Counts, for each of 256 lanes, the rows of bits in which that lane is set. It is a carry-save
 * adder that works on all lanes at once. One instance serves one thread.
 *
 * <p>Each power of two has one row of <em>digits</em> and a <em>pile</em> of rows that are waiting.
 * The count of a lane is the sum, over the powers, of that power times the lane's bits in the
 * digits and the pile. A full adder turns the digits and two waiting rows into new digits and one
 * row for the next pile. Each pile gets half as many rows as the one before, so a row costs one
 * adder in all.
 */
final class LaneCounter {
  /** A pile is added up when it has this many words, so that it stays in the cache. */
  private static final int FULL = 64 * WORDS;

  /** Room for a pile that is nearly full, the carries of another, and a row of zeros. */
  private static final int ROOM = 2 * FULL + 4 * WORDS;

  private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;

  private final int powers;

  /** The piles, {@link #ROOM} apart. */
  private final long[] piles;

  /** By power: the index at which its pile ends. */
  private final int[] ends;

  /**
   * By power: one row with that binary digit of each lane's count, apart from what the piles hold.
   */
  private final long[] digits;

  /** Makes room for counts up to this one. */
  LaneCounter(int largestCount) {
    powers = Integer.SIZE - Integer.numberOfLeadingZeros(largestCount);
    piles = new long[(powers + 1) * ROOM];
    digits = new long[(powers + Byte.SIZE) * WORDS];
    ends = new int[powers + 1];
    Arrays.setAll(ends, power -> power * ROOM);
  }

  /** Counts each of the rows {@code from .. to - 1} as often as 2 to the given power. */
  void add(long[] rows, int from, int to, int power) {
    int at = WORDS * from;
    if ((to - from) % 2 != 0) {
      int end = ends[power];
      piles[end + 3] = rows[at + 3];
      piles[end] = rows[at];
      piles[end + 1] = rows[at + 1];
      piles[end + 2] = rows[at + 2];
      ends[power] = end + WORDS;
      addUpFullPiles(power);
      at += WORDS;
    }
    for (; at < WORDS * to; at += 2 * FULL) {
      addUp(rows, at, Math.min(at + 2 * FULL, WORDS * to), power);
      addUpFullPiles(power + 1);
    }
  }

  private void addUpFullPiles(int firstPower) {
    for (int power = firstPower; ends[power] >= power * ROOM + FULL; power++) {
      addUpPile(power);
    }
  }

  private void addUpPile(int power) {
    if (power < powers) {
      if ((ends[power] - power * ROOM) % (2 * WORDS) != 0) {
        Arrays.fill(piles, ends[power], ends[power] + WORDS, 0);
      }
      addUp(piles, power * ROOM, ends[power], power);
    }
    ends[power] = power * ROOM;
  }

  /** Adds rows to the digit of a power, two at a time, and piles up the carries. */
  private void addUp(long[] rows, int from, int to, int power) {

    int digit = WORDS * power;
    long sum0 = digits[digit];
    long sum1 = digits[digit + 1];
    long sum2 = digits[digit + 2];
    long sum3 = digits[digit + 3];
    int carry = ends[power + 1];
    for (int at = from; at < to; at += 2 * WORDS, carry += WORDS) {
      sum3 = addBits(sum3, rows[at + 3], rows[at + 7], carry + 3);
      sum0 = addBits(sum0, rows[at], rows[at + 4], carry);
      sum1 = addBits(sum1, rows[at + 1], rows[at + 5], carry + 1);
      sum2 = addBits(sum2, rows[at + 2], rows[at + 6], carry + 2);
    }
    digits[digit] = sum0;
    digits[digit + 1] = sum1;
    digits[digit + 2] = sum2;
    digits[digit + 3] = sum3;
    ends[power + 1] = carry;
  }

  private long addBits(long a, long b, long c, int carryAt) {
    long odd = b ^ c;
    piles[carryAt] = (b & c) | (a & odd);
    return a ^ odd;
  }

  /** Adds the count of lane i to {@code counts[from + i]}, and starts again from 0. */
  void drain(int[] counts, int from) {
    for (int power = 0; power <= powers; power++) {
      addUpPile(power);
    }
    for (int power = 0; power < powers; power += Byte.SIZE) {
      for (int word = 0; word < WORDS; word++) {
        readDigits(WORDS * power + word, power, counts, from + word * Long.SIZE);
      }
    }
    Arrays.fill(digits, 0);
  }

  /**
   * Reads eight binary digits of 64 lanes. It gathers them into one byte a lane, eight lanes at a
   * time.
   */
  private void readDigits(int at, int power, int[] counts, int from) {
    long any = 0;
    for (int digit = 0; digit < Byte.SIZE; digit++) {
      any |= digits[at + WORDS * digit];
    }
    for (int lane = 0; lane < Byte.SIZE && any != 0; lane++) {
      long bytes = 0;
      for (int digit = 0; digit < Byte.SIZE; digit++) {
        bytes |= (digits[at + WORDS * digit] >>> lane & LOW_BIT_OF_EACH_BYTE) << digit;
      }
      for (int i = 0; i < Long.SIZE; i += Byte.SIZE) {
        counts[from + lane + i] += (int) (bytes >>> i & 0xFF) << power;
      }
    }
  }
}
