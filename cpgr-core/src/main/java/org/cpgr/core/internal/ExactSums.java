package org.cpgr.core.internal;

/**
 * Sums of non-negative numbers that do not depend on the order of their terms, and so not on which
 * thread added which. Each term is cut off 62 bits after the point, and then added without error.
 */
public final class ExactSums {
  /** What one sum takes. */
  public static final int BYTES_PER_SUM = 2 * Long.BYTES;

  private static final int FRACTION_BITS = 62;
  private static final double UNITS_IN_ONE = 0x1p62;

  /** The whole part of each sum, followed by its fraction. */
  private final long[] parts;

  /** Creates so many sums of 0. */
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

  /** Adds each of as many other sums to its counterpart. */
  public void addAll(ExactSums other) {
    for (int index = 0; index < parts.length / 2; index++) {
      add(index, other.parts[2 * index], other.parts[2 * index + 1]);
    }
  }

  /** Returns a sum, rounded. */
  public double get(int index) {
    return parts[2 * index] + parts[2 * index + 1] / UNITS_IN_ONE;
  }
}
