package org.cpgr.alg.shortestpath.kernel;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Running sums of the distances in hops from each source. All are kept as whole numbers, so the
 * order of the additions does not change a bit of the result. One instance serves one thread.
 */
public final class DistanceSums implements Serializable {
  /** The memory of an instance. */
  public static final int BYTES_PER_VERTEX = 32;

  private static final long serialVersionUID = 3L;

  // Each vertex has four words. A reciprocal is a fixed-point number with 64 bits after the point.
  // Its two halves are summed in separate words, so that neither overflows.
  private static final int WORDS = 4;
  private static final int FARTHEST_AND_REACHED = 0;
  private static final int DISTANCES = 1;
  private static final int RECIPROCALS_HIGH = 2;
  private static final int RECIPROCALS_LOW = 3;

  private final long[] sums;

  /** The histogram of the distances. It may end in zeros. */
  private long[] pairsAtDistance = new long[1];

  private int distance;

  /** By distance: the two halves of its reciprocal. */
  private transient long[] reciprocals = {};

  /** Creates sums that are all 0. */
  public DistanceSums(int vertexCount) {
    sums = new long[WORDS * vertexCount];
  }

  /** Sets the distance, at least 1, that the next calls of {@link #addTargets} are about. */
  public void startLevel(int level) {
    distance = level;
    makeRoomFor(level);
  }

  private void makeRoomFor(int level) {
    if (2L * level >= reciprocals.length) {
      int levels = Math.max(pairsAtDistance.length, level + level / 2 + 1);
      pairsAtDistance = Arrays.copyOf(pairsAtDistance, levels);
      reciprocals = new long[2 * levels];
      for (int d = 1; d < levels; d++) {
        reciprocals[2 * d] = (1L << Integer.SIZE) / d;
        reciprocals[2 * d + 1] = (((1L << Integer.SIZE) % d << Integer.SIZE) + d / 2) / d;
      }
    }
  }

  /** Adds {@code count} targets of a source, at the current level. */
  public void addTargets(int source, int count) {
    int at = WORDS * source;
    sums[at + RECIPROCALS_LOW] += reciprocals[2 * distance + 1] * count;
    sums[at + RECIPROCALS_HIGH] += reciprocals[2 * distance] * count;
    sums[at + DISTANCES] += (long) distance * count;
    sums[at + FARTHEST_AND_REACHED] =
        pack(Math.max(farthest(source), distance), reached(source) + count);
  }

  /** Adds {@code count} pairs to the histogram, at the current level. */
  public void addPairs(long count) {
    pairsAtDistance[distance] += count;
  }

  /**
   * Adds targets of a source, both to its sums and to the histogram. For each i below {@code end},
   * there are {@code counts[i]} of them at the distance {@code i + shift}. Distances below 1 are
   * left out.
   */
  void addProfile(int source, int[] counts, int end, int shift) {
    int first = Math.max(0, 1 - shift);
    int last = end - 1;
    while (last >= first && counts[last] == 0) {
      last--;
    }
    if (last < first) {
      return;
    }
    makeRoomFor(last + shift);
    int targets = 0;
    long distances = 0;
    long high = 0;
    long low = 0;
    for (int d = first + shift; d <= last + shift; d++) {
      long count = counts[d - shift];
      pairsAtDistance[d] += count;
      targets += (int) count;
      distances += d * count;
      high += reciprocals[2 * d] * count;
      low += reciprocals[2 * d + 1] * count;
    }
    int at = WORDS * source;
    sums[at + RECIPROCALS_LOW] += low;
    sums[at + RECIPROCALS_HIGH] += high;
    sums[at + DISTANCES] += distances;
    sums[at + FARTHEST_AND_REACHED] =
        pack(Math.max(farthest(source), last + shift), reached(source) + targets);
  }

  /** Adds the distances from a source, by vertex. They are infinite where there is no path. */
  public void addRow(int source, double[] distances) {
    for (double hops : distances) {
      if (hops > 0 && hops < Double.POSITIVE_INFINITY) {
        startLevel((int) hops);
        addTargets(source, 1);
        addPairs(1);
      }
    }
  }

  private static long pack(int farthest, int reached) {
    return (long) farthest << Integer.SIZE | reached;
  }

  /** Adds the sums of another instance for the same graph. */
  public void addAll(DistanceSums other) {
    for (int v = 0; v < vertexCount(); v++) {
      sums[WORDS * v + FARTHEST_AND_REACHED] =
          pack(Math.max(farthest(v), other.farthest(v)), reached(v) + other.reached(v));
      for (int word = DISTANCES; word < WORDS; word++) {
        sums[WORDS * v + word] += other.sums[WORDS * v + word];
      }
    }
    int levels = Math.max(pairsAtDistance.length, other.pairsAtDistance.length);
    pairsAtDistance = Arrays.copyOf(pairsAtDistance, levels);
    for (int level = 1; level < other.pairsAtDistance.length; level++) {
      pairsAtDistance[level] += other.pairsAtDistance[level];
    }
  }

  /** Returns the number of sources. */
  public int vertexCount() {
    return sums.length / WORDS;
  }

  /** Returns the number of targets of a source. */
  public int reached(int source) {
    return (int) sums[WORDS * source + FARTHEST_AND_REACHED];
  }

  /** Returns the largest of their distances, or 0. */
  public int farthest(int source) {
    return (int) (sums[WORDS * source + FARTHEST_AND_REACHED] >>> Integer.SIZE);
  }

  /** Returns the sum of their distances. */
  public long distanceSum(int source) {
    return sums[WORDS * source + DISTANCES];
  }

  /** Returns the sum of one over each of their distances. */
  public double reciprocalSum(int source) {
    long low = sums[WORDS * source + RECIPROCALS_LOW];
    long high = sums[WORDS * source + RECIPROCALS_HIGH] + (low >>> Integer.SIZE);
    return high * 0x1p-32 + Integer.toUnsignedLong((int) low) * 0x1p-64;
  }

  /** Returns a new array of the number of pairs at each distance up to this one. */
  public long[] histogram(int largestDistance) {
    return Arrays.copyOf(pairsAtDistance, largestDistance + 1);
  }
}
