package org.cpgr.alg.scoring.kernel;

/** Products with the adjacency matrix A of G, on one storage form. Thread-safe. */
public interface Product {
  /** Returns Ax. */
  double[] times(double[] x);

  /** Returns Aᵀx, for a directed graph. */
  double[] transposeTimes(double[] x);
}
