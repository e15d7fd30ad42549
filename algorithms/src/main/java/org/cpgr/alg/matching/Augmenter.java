package org.cpgr.alg.matching;

import java.util.function.IntUnaryOperator;

/** Grows a {@link Mates} on one storage form. */
interface Augmenter {
  /** Gives each free source a free neighbour, if it has one. */
  void matchGreedily();

  /** Runs one phase of Dinitz' method. Returns false if the matching was maximum already. */
  boolean runPhase();

  /** Returns the arcs that the phases have scanned, where restructuring could spare some. */
  long scannedArcs();

  /** Returns the sources by ascending degree: those with the least choice should choose first. */
  static int[] byDegree(int sourceCount, IntUnaryOperator degreeOf) {
    int[] keys = new int[sourceCount];
    int[] starts = new int[sourceCount + 2];
    for (int source = 0; source < sourceCount; source++) {
      keys[source] = Math.min(degreeOf.applyAsInt(source), sourceCount);
      starts[keys[source] + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] order = new int[sourceCount];
    for (int source = 0; source < sourceCount; source++) {
      order[starts[keys[source]]++] = source;
    }
    return order;
  }
}
