package org.cpgr.core.rules;

/** How a value must compare with a limit. No comparison holds if either is NaN. */
public enum Comparison {
  /** The value is less than the limit. */
  BELOW,
  /** The value is less than the limit or equal to it. */
  AT_MOST,
  /** The value is greater than the limit or equal to it. */
  AT_LEAST,
  /** The value is greater than the limit. */
  ABOVE;

  boolean holds(double value, double limit) {
    return switch (this) {
      case BELOW -> value < limit;
      case AT_MOST -> value <= limit;
      case AT_LEAST -> value >= limit;
      case ABOVE -> value > limit;
    };
  }

  boolean isLowerBound() {
    return this == AT_LEAST || this == ABOVE;
  }
}
