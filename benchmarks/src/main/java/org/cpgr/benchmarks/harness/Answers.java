package org.cpgr.benchmarks.harness;

import java.util.Map;
import java.util.stream.IntStream;

/** Turns scores into one number. The weights make it depend on which vertex has which score. */
public final class Answers {
  private Answers() {}

  /** Returns the number for scores by vertex. */
  public static double fingerprint(double[] scores) {
    return IntStream.range(0, scores.length).mapToDouble(v -> scores[v] * (1 + v % 7)).sum();
  }

  /** Returns the number for the scores of a JGraphT graph. */
  public static double fingerprint(Map<Integer, Double> scores) {
    double[] byVertex = new double[scores.size()];
    scores.forEach((vertex, score) -> byVertex[vertex] = score);
    return fingerprint(byVertex);
  }
}
