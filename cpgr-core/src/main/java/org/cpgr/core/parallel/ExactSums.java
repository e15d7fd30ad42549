package org.cpgr.core.parallel;

import java.util.function.IntUnaryOperator;

/**
 * Sums of non-negative numbers that do not depend on the order of their terms, and so not on which
 * thread added which. Each term is cut off 62 bits after the point, and then added without error.
 */
public final class ExactSums {
  /** The memory that one sum takes. */
  public static final int BYTES_PER_SUM = 2 * Long.BYTES;

  /** How many numbers represent one sum in {@link #toLimbs}. */
  public static final int LIMBS_PER_SUM = 3;

  private static final int FRACTION_BITS = 62;
  private static final int LIMB_BITS = FRACTION_BITS / 2;
  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
  private static final double UNITS_IN_ONE = 0x1p62;

  /** The whole part of each sum, followed by its fraction. */
  private final long[] parts;

  /** Creates this many sums, each 0. */
  public ExactSums(int count) {
    parts = new long[2 * count];
  }

  /** Adds a term to a sum, which must stay below 2⁶³. */
  public void add(int index, double term) {
    long whole = (long) term;
    add(index, whole, (long) ((term - whole) * UNITS_IN_ONE));
  }

  private void add(int index, long whole, long fraction) {
    long fractions = parts[2 * index + 1] + fraction;
    parts[2 * index + 1] = fractions & (1L << FRACTION_BITS) - 1;
    parts[2 * index] += whole + (fractions >>> FRACTION_BITS);
  }

  /** Adds each of the other sums to the sum at the same index. */
  public void addAll(ExactSums other) {
    for (int index = 0; index < parts.length / 2; index++) {
      add(index, other.parts[2 * index], other.parts[2 * index + 1]);
    }
  }

  /**
   * Returns the sums as limbs, so that arrays from several machines can be added element by element
   * without carries. A sum becomes its whole part and the two halves of its fraction. The i-th
   * three limbs are those of the sum at {@code indexOf(i)}.
   */
  public long[] toLimbs(IntUnaryOperator indexOf) {
    long[] limbs = new long[parts.length / 2 * LIMBS_PER_SUM];
    for (int i = 0; i < parts.length / 2; i++) {
      int index = indexOf.applyAsInt(i);
      limbs[LIMBS_PER_SUM * i] = parts[2 * index];
      limbs[LIMBS_PER_SUM * i + 1] = parts[2 * index + 1] >>> LIMB_BITS;
      limbs[LIMBS_PER_SUM * i + 2] = parts[2 * index + 1] & LIMB_MASK;
    }
    return limbs;
  }

  /** Turns limbs back into sums. The limbs may be the total of up to 2³¹ arrays. */
  public static ExactSums ofLimbs(long[] limbs) {
    ExactSums sums = new ExactSums(limbs.length / LIMBS_PER_SUM);
    for (int i = 0; i < limbs.length / LIMBS_PER_SUM; i++) {
      long upper = limbs[LIMBS_PER_SUM * i + 1];
      sums.add(
          i, limbs[LIMBS_PER_SUM * i] + (upper >>> LIMB_BITS), (upper & LIMB_MASK) << LIMB_BITS);
      sums.add(i, 0, limbs[LIMBS_PER_SUM * i + 2]);
    }
    return sums;
  }

  /** Returns a sum, rounded. */
  public double get(int index) {
    return parts[2 * index] + parts[2 * index + 1] / UNITS_IN_ONE;
  }
}
