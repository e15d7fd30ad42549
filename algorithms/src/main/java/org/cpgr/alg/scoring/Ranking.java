package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Orders vertices by score. Scores that are equal but for rounding stay in vertex order. */
final class Ranking {
  /** Scores this close tie. That is far more than rounding, and less than is ever printed. */
  private static final double RELATIVE_TOLERANCE = 1e-12;

  private Ranking() {}

  /** Returns the vertices with the highest scores, highest first. */
  static int[] highest(double[] scores, int count) {
    if (count == 0) {
      return new int[0];
    }
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    int lowest = scores.length - count;
    while (lowest > 0 && tie(sorted[lowest], sorted[lowest - 1])) {
      lowest--;
    }
    double least = sorted[lowest];
    int[] order =
        IntStream.range(0, scores.length)
            .filter(v -> Double.compare(scores[v], least) >= 0)
            .boxed()
            .sorted(Comparator.<Integer>comparingDouble(v -> scores[v]).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || !tie(scores[order[end - 1]], scores[order[end]])) {
        Arrays.sort(order, start, end);
        start = end;
      }
    }
    return Arrays.copyOf(order, count);
  }

  private static boolean tie(double higher, double lower) {
    return higher == lower
        || Double.compare(higher, lower) == 0
        || higher - lower < RELATIVE_TOLERANCE * Math.abs(lower);
  }
}
