package org.cpgr.alg.matching.kernel;

import org.cpgr.core.storage.StoredGraph;

/** The steps of {@link Dinitz} for one way of storing a graph. They extend a {@link Mates}. */
public interface Augmenter {
  /** Returns the search that suits the storage of the graph, which must have no helper loops. */
  static Augmenter of(StoredGraph graph, Mates mates) {
    return graph.byForm(
        lists -> new ListAugmenter(lists, mates), bits -> new DenseAugmenter(bits, mates));
  }

  /** Gives each free source a free neighbour if it has one, in ascending order of degree. */
  void matchGreedily();

  /** Runs one phase of Dinitz' method. Returns false if the matching was maximum already. */
  boolean runPhase();

  /** Returns the arcs that the phases have scanned, or 0 if restructuring would spare none. */
  long scannedArcs();
}
