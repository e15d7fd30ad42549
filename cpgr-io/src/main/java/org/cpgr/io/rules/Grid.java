package org.cpgr.io.rules;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rules.RulePlan.PairValue;
import org.jspecify.annotations.Nullable;

/** A value that is computed once for each class of {@code a} with each class of {@code b}. */
final class Grid {
  /** Doubles add whole numbers exactly up to 2^53. The plan needs a margin for differences. */
  private static final double LARGEST_SUM = 0x1p50;

  final int[] classOfB;
  private final int[] classOfA;
  private final int width;
  private final List<@Nullable Fraction> values = new ArrayList<>();

  Grid(Value value, int[] classOfA, int[] classOfB) {
    this.classOfA = classOfA;
    this.classOfB = classOfB;
    int[] targets = Classes.representatives(classOfB);
    width = targets.length;
    for (int a : Classes.representatives(classOfA)) {
      Parallel.checkInterrupt();
      for (int b : targets) {
        values.add(value.at(a, b));
      }
    }
  }

  /**
   * Returns the least number that makes all values whole, if doubles can then add one value of each
   * grid without rounding.
   */
  static Optional<Fraction> commonScale(List<Grid> grids) {
    BigInteger scale = BigInteger.ONE;
    double sum = 0;
    for (Grid grid : grids) {
      double largest = 0;
      for (Fraction value : grid.values) {
        if (value != null) {
          BigInteger needed = value.wholeMultiplier();
          if (scale.mod(needed).signum() != 0) {
            scale = scale.divide(scale.gcd(needed)).multiply(needed);
          }
          largest = Math.max(largest, Math.abs(value.toDouble()));
          if (Math.max(1, sum + largest) * scale.doubleValue() > LARGEST_SUM) {
            return Optional.empty();
          }
        }
      }
      sum += largest;
    }
    return Optional.of(Fraction.of(new BigDecimal(scale)));
  }

  @Nullable Fraction at(int a, int b) {
    return values.get(classOfA[a] * width + classOfB[b]);
  }

  boolean isComplete() {
    return !values.contains(null);
  }

  /** Returns the values times a factor, with NaN for none. */
  PairValue times(Fraction factor) {
    double[] products = new double[values.size()];
    for (int i = 0; i < products.length; i++) {
      Fraction value = values.get(i);
      products[i] = value == null ? Double.NaN : value.times(factor).toDouble();
    }
    return (a, b) -> products[classOfA[a] * width + classOfB[b]];
  }
}
