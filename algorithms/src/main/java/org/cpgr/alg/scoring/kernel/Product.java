package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.storage.StoredGraph;

/** Products with the adjacency matrix A of G, on one storage form. Thread-safe. */
public interface Product {
  /** Returns the product that suits the storage of the graph, which must have no overlaps. */
  static Product of(StoredGraph graph) {
    return graph.byForm(
        ListProduct::new, bits -> bits.walkable().byForm(ListProduct::new, DenseProduct::new));
  }

  /** Returns Ax. */
  double[] times(double[] x);

  /** Returns Aᵀx, for a directed graph. */
  double[] transposeTimes(double[] x);
}
