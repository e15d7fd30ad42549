package org.cpgr.core;

import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.method.pairs.Pairs;
import org.cpgr.core.storage.StoredGraph;

/**
 * Chooses the method that gives the fewest arcs in reasonable time. It runs {@code blocks}, and
 * also {@code pairs} unless the graph is too large for that. It then polishes the smaller result.
 */
final class SizeChoice {
  private static final long MOST_ARCS_FOR_PAIRS = 40_000_000;

  /** Past this size, a graph of high degree is left to blocks, which does as well there. */
  private static final long MOST_DENSE_ARCS_FOR_PAIRS = 4_000_000;

  private static final int HIGH_DEGREE = 256;

  /** The arcs and nodes of a graph, times its rounds of polishing, may not pass this. */
  private static final long POLISH_BUDGET = 2_500_000;

  private static final int MOST_ROUNDS = 2;

  private SizeChoice() {}

  /** Restructures a graph without hubs or parallel arcs. */
  static Outcome find(StoredGraph simple, MethodSettings settings) {
    StoredGraph best = Blocks.find(simple, settings);
    RestructuringMethod method = RestructuringMethod.BLOCKS;
    String reason = "the graph is too large for pairs";
    try {
      if (suitsPairs(simple)) {
        StoredGraph paired = Pairs.find(simple, settings);
        if (paired.storedArcCount() < best.storedArcCount()) {
          best = paired;
          method = RestructuringMethod.PAIRS;
        }
        reason = "it left the fewest arcs";
      }
      long size = best.storedArcCount() + best.vertexCount() + best.hubCount();
      if (best != simple && size <= POLISH_BUDGET) {
        int rounds = (int) Math.min(MOST_ROUNDS, POLISH_BUDGET / size);
        StoredGraph polished = Pairs.polish(best, simple, rounds, settings);
        reason += polished == best ? "" : "; polished afterwards";
        best = polished;
      }
    } catch (LimitExceededException e) {
      reason = "the heap is too small to look for fewer arcs";
    }
    return best == simple
        ? Outcome.unchanged(simple, "no hub was found that saves an arc")
        : new Outcome(best, method, reason);
  }

  static boolean suitsPairs(StoredGraph simple) {
    boolean highDegree = simple.arcCount() > (long) HIGH_DEGREE * simple.vertexCount();
    return simple.arcCount() <= (highDegree ? MOST_DENSE_ARCS_FOR_PAIRS : MOST_ARCS_FOR_PAIRS);
  }
}
