package org.cpgr.io.rules;

import org.jspecify.annotations.Nullable;

/**
 * The operations of the language. A condition is a number too: 1 if it holds, and else 0. The
 * parser moves each {@code not} into the comparisons, so there is no such operation.
 */
enum Operator {
  AND,
  OR,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  PLUS,
  MINUS,
  TIMES,
  OVER,
  POWER,
  LEAST,
  GREATEST,
  ABS,
  SQRT;

  boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  boolean isCondition() {
    return this == AND || this == OR || isComparison();
  }

  /** Returns what takes the place of this condition under a {@code not}. */
  Operator opposite() {
    return switch (this) {
      case AND -> OR;
      case OR -> AND;
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_LEAST -> LESS;
      case GREATER -> AT_MOST;
      case AT_MOST -> GREATER;
      default -> throw new IllegalStateException(this + " is no condition");
    };
  }

  /**
   * Returns the result, or null if there is none. As in SQL, one operand may decide an {@code and}
   * or an {@code or} while the other has no value. An operation with one operand ignores the
   * second.
   */
  @Nullable Fraction apply(@Nullable Fraction x, @Nullable Fraction y) {
    if (x == null || y == null) {
      Fraction deciding = truth(this == OR);
      return (this == AND || this == OR) && deciding.equals(x == null ? y : x) ? deciding : null;
    }
    return switch (this) {
      case EQUAL -> truth(x.compareTo(y) == 0);
      case UNEQUAL -> truth(x.compareTo(y) != 0);
      case LESS -> truth(x.compareTo(y) < 0);
      case AT_MOST -> truth(x.compareTo(y) <= 0);
      case GREATER -> truth(x.compareTo(y) > 0);
      case AT_LEAST -> truth(x.compareTo(y) >= 0);
      case PLUS -> x.plus(y);
      case MINUS -> x.plus(y.negated());
      case TIMES -> x.times(y);
      case OVER -> x.over(y);
      case POWER -> x.power(y);
      case AND, LEAST -> x.compareTo(y) <= 0 ? x : y;
      case OR, GREATEST -> x.compareTo(y) >= 0 ? x : y;
      case ABS -> x.abs();
      case SQRT -> x.squareRoot();
    };
  }

  private static Fraction truth(boolean holds) {
    return holds ? Fraction.ONE : Fraction.ZERO;
  }
}
