package org.cpgr.alg.matching.kernel;

import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Shape;

/** The steps of a maximum matching, whichever {@link Augmenter} takes them. */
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
