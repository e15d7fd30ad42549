package org.cpgr.alg.shortestpath.kernel;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Running sums of distances, by source. All are whole numbers, so their order makes no difference.
 * One instance serves one thread.
 */
public final class DistanceTally implements Serializable {
  /** What a tally takes. */
  public static final int BYTES_PER_VERTEX = 32;

  private static final long serialVersionUID = 2L;

  // The four words of a vertex. A reciprocal is 64 bits after the point, added in two halves.
  private static final int WORDS = 4;
  private static final int FARTHEST_AND_REACHED = 0;
  private static final int DISTANCES = 1;
  private static final int RECIPROCALS_HIGH = 2;
  private static final int RECIPROCALS_LOW = 3;

  private final long[] sums;

  /** May end in zeros. */
  private long[] pairsAtDistance = new long[1];

  private int distance;
  private long reciprocalHigh;
  private long reciprocalLow;

  /** Creates an empty tally. */
  public DistanceTally(int vertexCount) {
    sums = new long[WORDS * vertexCount];
  }

  /** Sets the distance, at least 1, that the next calls of {@link #addTargets} are about. */
  public void startLevel(int level) {
    distance = level;
    reciprocalHigh = (1L << Integer.SIZE) / level;
    reciprocalLow = (((1L << Integer.SIZE) % level << Integer.SIZE) + level / 2) / level;
    if (level >= pairsAtDistance.length) {
      pairsAtDistance = Arrays.copyOf(pairsAtDistance, 2 * level);
    }
  }

  /** Adds so many targets of a source. */
  public void addTargets(int source, int count) {
    int at = WORDS * source;
    sums[at + RECIPROCALS_LOW] += reciprocalLow * count;
    sums[at + RECIPROCALS_HIGH] += reciprocalHigh * count;
    sums[at + DISTANCES] += (long) distance * count;
    sums[at + FARTHEST_AND_REACHED] =
        pack(Math.max(farthest(source), distance), reached(source) + count);
  }

  /** Counts the targets of all sources at this level, for the histogram. */
  public void addPairs(long count) {
    pairsAtDistance[distance] += count;
  }

  private static long pack(int farthest, int reached) {
    return (long) farthest << Integer.SIZE | reached;
  }

  /** Adds another tally, whose index i counts for {@code vertexAt[i]}. */
  public void addAll(DistanceTally other, int[] vertexAt) {
    for (int i = 0; i < vertexAt.length; i++) {
      int vertex = vertexAt[i];
      sums[WORDS * vertex + FARTHEST_AND_REACHED] =
          pack(Math.max(farthest(vertex), other.farthest(i)), reached(vertex) + other.reached(i));
      for (int word = DISTANCES; word < WORDS; word++) {
        sums[WORDS * vertex + word] += other.sums[WORDS * i + word];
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
