package org.cpgr.benchmarks.harness;

/** A time and the answer that it bought, or a remark on why there is none or it is wrong. */
public record Timing(double millis, double answer, String remark) {
  /** That of a peer that is not installed. */
  static final Timing ABSENT = none("absent");

  private static final double TOLERANCE = 1e-9;

  /** Makes a timing that needs no remark. */
  public Timing(double millis, double answer) {
    this(millis, answer, "");
  }

  /** Returns the timing of a job that gave no answer. */
  public static Timing none(String remark) {
    return new Timing(Double.POSITIVE_INFINITY, Double.NaN, remark);
  }

  /** Reads "millis answer", and any remark after it. */
  static Timing parse(String line) {
    String[] words = line.strip().split(" ", 3);
    String remark = words.length > 2 ? words[2] : "";
    double answer = Double.parseDouble(words[1].replace("nan", "NaN").replace("inf", "Infinity"));
    return new Timing(Double.parseDouble(words[0]), answer, remark);
  }

  String encoded() {
    return millis + " " + answer + " " + remark;
  }

  /** Returns whether there is a time. */
  public boolean exists() {
    return Double.isFinite(millis);
  }

  boolean isAbsent() {
    return remark.equals(ABSENT.remark);
  }

  boolean answers(double expected) {
    // Counts must be equal; only sums of fractions may differ by rounding.
    boolean counts = answer == Math.rint(answer) && expected == Math.rint(expected);
    return answer == expected
        || (!counts
            && Double.isFinite(expected)
            && Math.abs(answer - expected) <= TOLERANCE * Math.abs(expected));
  }

  /** Returns this timing, and ends the run if its answer is wrong. */
  public Timing require(double expected, String what) {
    if (!answers(expected)) {
      throw new IllegalStateException(what + ": " + answer + remark + " in place of " + expected);
    }
    return this;
  }

  Timing remarking(String fault) {
    return new Timing(millis, answer, fault);
  }

  Timing times(double factor) {
    return new Timing(millis * factor, answer, remark);
  }

  @Override
  public String toString() {
    if (!exists()) {
      return remark;
    }
    return Table.number(millis) + (remark.isEmpty() ? "" : " (" + remark + ")");
  }
}
