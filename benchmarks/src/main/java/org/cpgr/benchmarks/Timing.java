package org.cpgr.benchmarks;

/** A time and the answer that it bought, or else a remark on why there is none. */
record Timing(double millis, double answer, String remark) {
  private static final double TOLERANCE = 1e-9;

  Timing(double millis, double answer) {
    this(millis, answer, "");
  }

  static Timing none(String remark) {
    return new Timing(Double.POSITIVE_INFINITY, Double.NaN, remark);
  }

  boolean exists() {
    return Double.isFinite(millis);
  }

  boolean answers(double expected) {
    // Counts must be equal; only sums of fractions may differ by rounding.
    boolean counts = answer == Math.rint(answer) && expected == Math.rint(expected);
    return Math.abs(answer - expected) <= (counts ? 0 : TOLERANCE * Math.abs(expected));
  }

  /** Returns this timing of our own code, and ends the run if its answer is wrong. */
  Timing require(double expected, String what) {
    if (!answers(expected)) {
      throw new IllegalStateException(what + ": " + answer + remark + " in place of " + expected);
    }
    return this;
  }

  /** Returns this timing of a peer, which counts only if its answer is right. */
  Timing unlessWrong(double expected) {
    return !exists() || answers(expected) ? this : none("wrong answer");
  }

  @Override
  public String toString() {
    return exists() ? Table.number(millis) : remark;
  }
}
