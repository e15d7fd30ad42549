package org.cpgr.spark;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;

/**
 * What the driver needs of an {@link AllPairsSummary}, in one array that can be fetched in slices.
 * For each vertex the array has the bits of its score by each {@link DistanceMeasure}, and of its
 * eccentricity. The histogram follows; with weights it is all zeros.
 */
final class DistanceFigures {
  private static final int ECCENTRICITY = DistanceMeasure.values().length;
  private static final int PER_VERTEX = ECCENTRICITY + 1;

  private final int vertexCount;
  private final long[] numbers;

  /** Runs the job that computes and merges the shares. */
  DistanceFigures(Cluster cluster, JavaRDD<AllPairsSummary> shares, int vertexCount) {
    this.vertexCount = vertexCount;
    // The histogram fits, since no distance in hops is as large as the vertex count.
    int length = PER_VERTEX * vertexCount + vertexCount + 1;
    this.numbers =
        new ShareMerge<>(AllPairsSummary.class, AllPairsSummary::merge, DistanceFigures::numbersOf)
            .run(cluster, shares, length);
  }

  private static long[] numbersOf(AllPairsSummary all) {
    long[] histogram = all.histogram().orElse(new long[0]);
    long[] numbers = new long[PER_VERTEX * all.vertexCount() + histogram.length];
    DistanceMeasure[] measures = DistanceMeasure.values();
    for (int v = 0; v < all.vertexCount(); v++) {
      for (int column = 0; column < PER_VERTEX; column++) {
        double value =
            column == ECCENTRICITY ? all.eccentricity(v) : all.score(measures[column], true, v);
        numbers[PER_VERTEX * v + column] = Double.doubleToLongBits(value);
      }
    }
    System.arraycopy(histogram, 0, numbers, PER_VERTEX * all.vertexCount(), histogram.length);
    return numbers;
  }

  /** Returns the normalised score of each vertex. */
  @SuppressWarnings("EnumOrdinal") // The driver and the executors run the same jar.
  double[] scores(DistanceMeasure measure) {
    return IntStream.range(0, vertexCount).mapToDouble(v -> value(v, measure.ordinal())).toArray();
  }

  double eccentricity(int vertex) {
    return value(vertex, ECCENTRICITY);
  }

  /** Returns the number of pairs at each distance up to the largest. */
  long[] histogram() {
    int start = PER_VERTEX * vertexCount;
    int end = numbers.length;
    while (end > start && numbers[end - 1] == 0) {
      end--;
    }
    return Arrays.copyOfRange(numbers, start, end);
  }

  private double value(int vertex, int column) {
    return Double.longBitsToDouble(numbers[PER_VERTEX * vertex + column]);
  }
}
