package org.cpgr.io.rules;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number: a decimal over a positive decimal. It is not reduced, because nearly
 * all denominators are 1. An operation that has no result, such as a division by zero, gives null.
 */
record Fraction(BigDecimal numerator, BigDecimal denominator) implements Comparable<Fraction> {
  static final Fraction ZERO = of(0);
  static final Fraction ONE = of(1);

  private static final MathContext ROOT_DIGITS = new MathContext(30);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int MOST_DIGITS_OF_A_POWER = 2000;

  static Fraction of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  static Fraction of(BigDecimal value) {
    return new Fraction(value, BigDecimal.ONE);
  }

  Fraction plus(Fraction other) {
    if (denominator.compareTo(other.denominator) == 0) {
      return new Fraction(numerator.add(other.numerator), denominator);
    }
    return new Fraction(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction abs() {
    return signum() < 0 ? negated() : this;
  }

  Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  @Nullable Fraction over(Fraction other) {
    BigDecimal above = other.signum() < 0 ? other.denominator.negate() : other.denominator;
    return other.signum() == 0 ? null : times(new Fraction(above, other.numerator.abs()));
  }

  /** The root is rounded to 30 digits, so a shorter one is exact. */
  @Nullable Fraction squareRoot() {
    if (signum() < 0) {
      return null;
    }
    BigDecimal square = numerator.multiply(denominator);
    double estimate = Math.sqrt(square.doubleValue());
    if (estimate < 1e-100 || estimate > 1e100) {
      return new Fraction(square.sqrt(ROOT_DIGITS), denominator);
    }
    // One step of Newton's method doubles the 16 digits, far sooner than BigDecimal.sqrt does.
    BigDecimal near = BigDecimal.valueOf(estimate);
    BigDecimal sum = near.add(square.divide(near, MathContext.DECIMAL128));
    return new Fraction(sum.multiply(HALF, ROOT_DIGITS), denominator);
  }

  /**
   * A power with a whole exponent is exact unless it is very long. Others are computed as doubles.
   *
   * @throws ArithmeticException if a double cannot hold the result
   */
  @Nullable Fraction power(Fraction exponent) {
    double degree = exponent.toDouble();
    if (exponent.equals(of((long) degree))
        && Math.abs(degree) * digits() <= MOST_DIGITS_OF_A_POWER) {
      int whole = (int) Math.abs(degree);
      Fraction power =
          whole == 2 ? times(this) : new Fraction(numerator.pow(whole), denominator.pow(whole));
      return degree < 0 ? ONE.over(power) : power;
    }
    double power = StrictMath.pow(toDouble(), degree);
    if (Double.isNaN(power) || (signum() == 0 && degree < 0)) {
      return null;
    }
    if (Double.isInfinite(power) || (power == 0 && signum() != 0)) {
      throw new ArithmeticException("a power is too large or too small to be computed");
    }
    return of(BigDecimal.valueOf(power));
  }

  private int digits() {
    return Math.max(
        numerator.precision() + Math.abs(numerator.scale()),
        denominator.precision() + Math.abs(denominator.scale()));
  }

  int signum() {
    return numerator.signum();
  }

  /** Returns the least positive whole number whose product with this one is whole. */
  BigInteger wholeMultiplier() {
    if (numerator.scale() <= 0 && denominator.compareTo(BigDecimal.ONE) == 0) {
      return BigInteger.ONE;
    }
    int places = Math.max(0, Math.max(numerator.scale(), denominator.scale()));
    BigInteger below = denominator.movePointRight(places).toBigInteger();
    return below.divide(below.gcd(numerator.movePointRight(places).toBigInteger()));
  }

  /** Equal fractions give the same double. */
  double toDouble() {
    return denominator.compareTo(BigDecimal.ONE) == 0
        ? numerator.round(MathContext.DECIMAL128).doubleValue()
        : numerator.divide(denominator, MathContext.DECIMAL128).doubleValue();
  }

  @Override
  public int compareTo(Fraction other) {
    return denominator.compareTo(other.denominator) == 0
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction fraction && compareTo(fraction) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(toDouble());
  }
}
