package org.cpgr.spark;

/** The sources, or batches of samples, {@code from .. to - 1}: the work of one task. */
record SourceRange(int from, int to) {
  /** The kernels search this many sources at once, so a range should not end within a batch. */
  static final int BATCH = 256;

  /** Returns one of {@code count} ranges of about equal size, which together hold all sources. */
  static SourceRange part(int number, int count, int vertexCount) {
    return new SourceRange(
        start(number, count, vertexCount), start(number + 1, count, vertexCount));
  }

  private static int start(int number, int count, int vertexCount) {
    int unit = vertexCount / BATCH >= count ? BATCH : 1;
    long units = vertexCount / unit;
    return number == count ? vertexCount : (int) (units * number / count) * unit;
  }
}
