package org.cpgr.spark;

import java.util.Arrays;
import org.apache.spark.api.java.JavaRDD;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;

/**
 * What the driver needs of a {@link DistanceSummary}, in one array that can be fetched in slices:
 * the bits of each vertex's scores, and then the histogram.
 */
final class DistanceFigures {
  private static final int CLOSENESS = 0;
  private static final int CLOSENESS_WITHIN_REACH = 1;
  private static final int HARMONIC = 2;
  private static final int ECCENTRICITY = 3;
  private static final int SCORES = 4;

  private final int histogramStart;
  private final long[] numbers;

  private DistanceFigures(int vertexCount, long[] numbers) {
    this.histogramStart = SCORES * vertexCount;
    this.numbers = numbers;
  }

  /** Runs the job that the shares stand for. */
  static DistanceFigures of(Cluster cluster, JavaRDD<DistanceSummary> shares, int vertexCount) {
    // No distance is as large as the vertex count.
    int length = SCORES * vertexCount + vertexCount + 1;
    return new DistanceFigures(
        vertexCount,
        new ShareMerge<>(DistanceSummary.class, DistanceSummary::merge, DistanceFigures::numbersOf)
            .run(cluster, shares, length));
  }

  /** As {@link #of}, with an empty histogram. */
  static DistanceFigures ofWeighted(
      Cluster cluster, JavaRDD<WeightedDistanceSummary> shares, int vertexCount) {
    return new DistanceFigures(
        vertexCount,
        new ShareMerge<>(
                WeightedDistanceSummary.class,
                WeightedDistanceSummary::merge,
                DistanceFigures::weightedNumbersOf)
            .run(cluster, shares, SCORES * vertexCount));
  }

  private static long[] weightedNumbersOf(WeightedDistanceSummary all) {
    long[] numbers = new long[SCORES * all.vertexCount()];
    for (int v = 0; v < all.vertexCount(); v++) {
      put(
          numbers,
          v,
          all.closeness(v, true),
          all.closenessWithinReach(v),
          all.harmonic(v, true),
          all.eccentricity(v));
    }
    return numbers;
  }

  private static void put(long[] numbers, int vertex, double... scores) {
    for (int kind = 0; kind < SCORES; kind++) {
      numbers[SCORES * vertex + kind] = Double.doubleToLongBits(scores[kind]);
    }
  }

  private static long[] numbersOf(DistanceSummary all) {
    long[] histogram = all.histogram();
    long[] numbers = new long[SCORES * all.vertexCount() + histogram.length];
    for (int v = 0; v < all.vertexCount(); v++) {
      put(
          numbers,
          v,
          all.closeness(v, true),
          all.closenessWithinReach(v),
          all.harmonic(v, true),
          all.eccentricity(v));
    }
    System.arraycopy(histogram, 0, numbers, SCORES * all.vertexCount(), histogram.length);
    return numbers;
  }

  double closeness(int vertex) {
    return score(vertex, CLOSENESS);
  }

  double closenessWithinReach(int vertex) {
    return score(vertex, CLOSENESS_WITHIN_REACH);
  }

  double harmonic(int vertex) {
    return score(vertex, HARMONIC);
  }

  double eccentricity(int vertex) {
    return score(vertex, ECCENTRICITY);
  }

  /** Returns the number of pairs at each distance up to the largest. */
  long[] histogram() {
    int end = numbers.length;
    while (end > histogramStart && numbers[end - 1] == 0) {
      end--;
    }
    return Arrays.copyOfRange(numbers, histogramStart, end);
  }

  private double score(int vertex, int kind) {
    return Double.longBitsToDouble(numbers[SCORES * vertex + kind]);
  }
}
