package org.cpgr.core.rewrite;

import java.util.Locale;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.util.Limits;

/** The limits on removing overlaps, whose cost can grow as the square of the memberships. */
final class OverlapBudget {
  static final long MOST_STEPS = 10_000_000_000L;
  static final long MOST_ARCS = 250_000_000;

  /**
   * An arc is held as a pair, then in a list, and then in the pruned list. The hubs add to that.
   */
  private static final int BYTES_PER_ARC = 28;

  private static final long ARCS_BETWEEN_HEAP_CHECKS = 1 << 20;

  private long steps;
  private long arcs;

  void spendSteps(long count) {
    steps += count;
    if (steps > MOST_STEPS) {
      throw refusal(MOST_STEPS, "steps");
    }
  }

  void spendArcs(long count) {
    long before = arcs;
    arcs += count;
    if (arcs > MOST_ARCS) {
      throw refusal(MOST_ARCS, "arcs");
    }
    if (arcs / ARCS_BETWEEN_HEAP_CHECKS > before / ARCS_BETWEEN_HEAP_CHECKS) {
      // The pairs are on the heap already.
      Limits.requireHeap(
          (BYTES_PER_ARC - Long.BYTES) * arcs, "removing the overlaps of the groups");
    }
  }

  private static LimitExceededException refusal(long limit, String unit) {
    return new LimitExceededException(
        String.format(
            Locale.ROOT,
            "the groups overlap in too many ways to count each edge once (more than %,d %s); merge"
                + " or drop some groups, or use distances, closeness, components or matching, which"
                + " allow overlaps",
            limit,
            unit));
  }
}
