package org.cpgr.alg.matching.kernel;

/** Grows a {@link Mates} on one storage form. */
public interface Augmenter {
  /** Gives each free source a free neighbour, if it has one; those with the least choice first. */
  void matchGreedily();

  /** Runs one phase of Dinitz' method. Returns false if the matching was maximum already. */
  boolean runPhase();

  /** Returns the arcs that the phases have scanned, where restructuring could spare some. */
  long scannedArcs();
}
