package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.StoredGraph;

/** Multiplies vectors by the adjacency matrix A of G, in time linear in G*. Thread-safe. */
public interface Product {
  /** Returns the product that suits the storage of the graph, which must have no overlaps. */
  static Product of(StoredGraph graph) {
    return graph.byForm(
        ListProduct::new,
        bits -> GraphForms.forSearching(bits).byForm(ListProduct::new, DenseProduct::new));
  }

  /** Returns Ax. */
  double[] times(double[] x);

  /** Returns Aᵀx, for a directed graph. */
  double[] transposeTimes(double[] x);
}
