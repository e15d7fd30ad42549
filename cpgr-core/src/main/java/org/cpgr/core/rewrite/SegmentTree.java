package org.cpgr.core.rewrite;

import java.util.function.IntConsumer;

/**
 * The shape of a tree over a list, which gives any run of the list in a logarithmic number of
 * nodes. Node i, from 1, has the children 2i and 2i + 1; node {@code size + i} is item i.
 */
final class SegmentTree {
  private SegmentTree() {}

  /** Hands over nodes whose items together are {@code from .. to - 1}, each once. */
  static void cover(int size, int from, int to, IntConsumer nodes) {
    for (int low = from + size, high = to + size; low < high; low /= 2, high /= 2) {
      if (low % 2 == 1) {
        nodes.accept(low++);
      }
      if (high % 2 == 1) {
        nodes.accept(--high);
      }
    }
  }
}
