package org.cpgr.alg.matching.kernel;

import org.cpgr.core.storage.StoredGraph;

/** Grows a {@link Mates} on one storage form. */
public interface Augmenter {
  /** Returns the search that suits the storage of the graph, which must have no helper loops. */
  static Augmenter of(StoredGraph graph, Mates mates) {
    return graph.byForm(
        lists -> new ListAugmenter(lists, mates), bits -> new DenseAugmenter(bits, mates));
  }

  /** Gives each free source a free neighbour, if it has one; those with the least choice first. */
  void matchGreedily();

  /** Runs one phase of Dinitz' method. Returns false if the matching was maximum already. */
  boolean runPhase();

  /** Returns the arcs that the phases have scanned, where restructuring could spare some. */
  long scannedArcs();
}
