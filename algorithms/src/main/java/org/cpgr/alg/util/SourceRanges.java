package org.cpgr.alg.util;

/** Arithmetic on ranges and batches of sources, which threads and Spark tasks share out alike. */
public final class SourceRanges {
  private SourceRanges() {}

  /** Throws an {@link IllegalArgumentException} unless the range lies within the vertices. */
  public static void check(int from, int to, int vertexCount) {
    if (from < 0 || from > to || to > vertexCount) {
      throw new IllegalArgumentException(
          "sources [%d, %d) are not a range within [0, %d)".formatted(from, to, vertexCount));
    }
  }

  /**
   * Maps a position among the vertices to one among the batches, in proportion. Ranges that
   * partition the vertices thus map to ranges that partition the batches.
   */
  public static int batchAt(int position, int vertexCount, int batchCount) {
    return (int) ((long) batchCount * position / Math.max(1, vertexCount));
  }

  /** Returns the number of batches that hold this many sources. */
  public static int batchCount(int sources, int batchSize) {
    return (sources + batchSize - 1) / batchSize;
  }
}
