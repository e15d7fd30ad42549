package org.cpgr.alg.scoring.measure;

import java.util.function.DoublePredicate;

/**
 * Something that the user may set for a measure, by a flag. Measures may share a flag and give it
 * different meanings and defaults, as long as all or none of them take a number.
 *
 * @param label the word for the number in the help, or empty for a switch
 * @param meaning the text of the help, which continues "For closeness: "
 * @param defaultValue the number if the flag is not given; NaN if there is none
 * @param range completes "must be", for a number that {@code isValid} refuses
 */
public record Parameter(
    String flag,
    String label,
    String meaning,
    double defaultValue,
    DoublePredicate isValid,
    String range) {

  /** Reverses a directed graph. {@link Measure#compute} does that for any measure that lists it. */
  public static final Parameter INCOMING =
      ofSwitch("--incoming", "use distances to a vertex, not from it.");

  /** Chooses the closeness of Wasserman and Faust. */
  public static final Parameter WITHIN_REACH =
      ofSwitch("--within-reach", "count only the vertices in reach, and scale by their share.");

  /** Asks for an estimate. Every measure that can be sampled takes it. */
  public static final Parameter ERROR =
      new Parameter(
          "--error",
          "E",
          "estimate from a sample, with every normalised score within E, such as 0.01.",
          Double.NaN,
          error -> error > 0 && error < 1,
          "above 0 and below 1, such as 0.01");

  /** Bounds the error of an iteration. */
  static final Parameter TOLERANCE =
      new Parameter(
          "--tolerance",
          "T",
          "the most error, summed over all vertices. Default: 1e-8.",
          1e-8,
          tolerance -> tolerance > 0,
          "above 0");

  /** PageRank's damping factor. */
  static final Parameter DAMPING =
      new Parameter(
          "--damping",
          "D",
          "the chance of following an edge. Default: 0.85.",
          0.85,
          damping -> damping >= 0 && damping <= 1,
          "from 0 to 1");

  static Parameter ofSwitch(String flag, String meaning) {
    return new Parameter(flag, "", meaning, Double.NaN, value -> true, "");
  }

  /** Returns whether the flag stands alone, without a number. */
  public boolean isSwitch() {
    return label.isEmpty();
  }

  /** Returns the value, or throws an {@link IllegalArgumentException} that names the flag. */
  public double check(double value) {
    if (!isValid.test(value)) {
      throw new IllegalArgumentException(flag + " must be " + range);
    }
    return value;
  }
}
