package org.cpgr.alg.matching.kernel;

import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Shape;

/**
 * Finds a maximum matching by Dinitz' algorithm, which for matchings is that of Hopcroft and Karp
 * (1973). A phase assigns levels breadth first from all free sources, and then augments along
 * disjoint paths that follow the levels. The shortest augmenting path grows with each phase, so
 * O(√n) phases suffice. An {@link Augmenter} carries them out.
 */
public final class Dinitz {
  private Dinitz() {}

  /**
   * Grows the matching by a greedy pass and then by phases.
   *
   * @return whether it is maximum; false if the phases have scanned more than {@code mostArcs}
   */
  public static boolean grow(
      Augmenter augmenter, Mates mates, Shape shape, long mostArcs, Parallel job) {
    Parallel.checkInterrupt();
    augmenter.matchGreedily();
    int largestPossible = Math.min(shape.sourceCount(), shape.targetCount());
    while (mates.size < largestPossible && augmenter.runPhase()) {
      Parallel.checkInterrupt();
      job.report("matching", mates.size, largestPossible);
      if (augmenter.scannedArcs() > mostArcs) {
        return mates.size == largestPossible;
      }
    }
    return true;
  }
}
