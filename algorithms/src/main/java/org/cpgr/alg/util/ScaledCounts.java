package org.cpgr.alg.util;

import java.util.Arrays;

/**
 * An array of path counts that may exceed the range of a double. Count i is {@code mantissa(i)}
 * times 2 to the power {@code exponent(i)}. The number of shortest paths can grow exponentially:
 * across a grid of 520 by 520 vertices it passes 10³⁰⁸.
 *
 * <p>A mantissa is 0 or lies between 1 and 2²⁵⁶, so the product of two is finite. Until the first
 * count passes that limit, all exponents are 0 and an addition costs one plain addition. Not
 * thread-safe.
 */
public final class ScaledCounts {

  private static final int EXPONENT_STEP = 256;
  private static final double LARGEST_MANTISSA = 0x1p256;

  private final double[] mantissas;
  private final int[] exponents;
  private boolean hasExponents;

  /** Creates this many counts, all 0. */
  public ScaledCounts(int size) {
    mantissas = new double[size];
    exponents = new int[size];
  }

  /** Sets the first {@code used} counts to 0. All the others must be 0 already. */
  public void clear(int used) {
    Arrays.fill(mantissas, 0, used, 0);
    if (hasExponents) {
      Arrays.fill(exponents, 0, used, 0);
      hasExponents = false;
    }
  }

  /** Sets a count to 1. */
  public void setOne(int index) {
    mantissas[index] = 1;
    exponents[index] = 0;
  }

  /** Sets the count {@code to} to the count {@code from}. */
  public void copy(int from, int to) {
    mantissas[to] = mantissas[from];
    if (hasExponents) {
      exponents[to] = exponents[from];
    }
  }

  /** Adds the count {@code from} to the count {@code to}. */
  public void add(int from, int to) {
    add(from, to, 1);
  }

  /** Adds a multiple of the count {@code from} to the count {@code to}. The factor is below 2³¹. */
  public void add(int from, int to, double factor) {
    if (hasExponents) {
      int larger = Math.max(exponents[from], exponents[to]);
      mantissas[to] = over(to, larger) + factor * over(from, larger);
      exponents[to] = larger;
    } else {
      mantissas[to] += factor * mantissas[from];
    }
    if (mantissas[to] > LARGEST_MANTISSA) {
      mantissas[to] /= LARGEST_MANTISSA;
      exponents[to] += EXPONENT_STEP;
      hasExponents = true;
    }
  }

  /** Returns the mantissa of a count. */
  public double mantissa(int index) {
    return mantissas[index];
  }

  /** Returns the exponent of a count, which is not negative. */
  public int exponent(int index) {
    return exponents[index];
  }

  /** Returns a count divided by 2 to the given power. */
  public double over(int index, int exponent) {
    int shift = exponents[index] - exponent;
    return shift == 0 ? mantissas[index] : Math.scalb(mantissas[index], shift);
  }

  /** Returns a value times 2 to the exponent of one count, over 2 to the exponent of another. */
  public double rescale(double value, int numerator, int denominator) {
    return hasExponents ? Math.scalb(value, exponents[numerator] - exponents[denominator]) : value;
  }
}
