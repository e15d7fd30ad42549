package org.cpgr.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The sources {@code from .. to - 1}: the work of one task. */
record SourceRange(int from, int to) implements Serializable {
  /** The kernels search this many sources at once, so a range should not end within a batch. */
  private static final int BATCH = 256;

  /** Splits all sources into at most so many ranges of about equal size, and at least one. */
  static List<SourceRange> split(int vertexCount, int most) {
    int count = Math.max(1, Math.min(most, vertexCount));
    int unit = vertexCount / BATCH >= count ? BATCH : 1;
    long units = vertexCount / unit;
    List<SourceRange> ranges = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= count; i++) {
      int to = i == count ? vertexCount : (int) (units * i / count) * unit;
      ranges.add(new SourceRange(from, to));
      from = to;
    }
    return ranges;
  }
}
