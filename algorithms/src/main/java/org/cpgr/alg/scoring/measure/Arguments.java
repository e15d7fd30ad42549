package org.cpgr.alg.scoring.measure;

import java.util.HashMap;
import java.util.Map;

/** The values of the parameters for one computation. A measure ignores those that it lacks. */
public final class Arguments {
  /** Leaves every parameter at its default. */
  public static final Arguments DEFAULTS = new Arguments(Map.of(), 1);

  private final Map<String, Double> byFlag;
  private final double weightFactor;

  private Arguments(Map<String, Double> byFlag, double weightFactor) {
    this.byFlag = byFlag;
    this.weightFactor = weightFactor;
  }

  /** Returns a copy with a switch turned on. */
  public Arguments with(Parameter parameter) {
    return with(parameter, 1);
  }

  /** Returns a copy with a number set. */
  public Arguments with(Parameter parameter, double value) {
    Map<String, Double> more = new HashMap<>(byFlag);
    more.put(parameter.flag(), value);
    return new Arguments(more, weightFactor);
  }

  /**
   * Returns a copy for a graph whose weights have all been multiplied by this factor, for example
   * to make decimals whole. {@link Measure#compute} then gives the scores, and keeps to the error,
   * that belong to the original weights. It is only for a measure that {@linkplain
   * Measure#takesLengths takes lengths}.
   */
  public Arguments withWeightFactor(double factor) {
    return new Arguments(byFlag, factor);
  }

  /** Returns whether the parameter was given. */
  public boolean has(Parameter parameter) {
    return byFlag.containsKey(parameter.flag());
  }

  /** Returns the number that was given, or else the parameter's default. */
  double get(Parameter parameter) {
    return byFlag.getOrDefault(parameter.flag(), parameter.defaultValue());
  }

  double weightFactor() {
    return weightFactor;
  }
}
