package org.cpgr.alg.shortestpath.cache;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The searches that make rows: each the distances from one vertex, infinite if out of reach. */
public interface RowSource {
  /** Returns one row, by a search that needs no preparation. */
  IntToDoubleFunction row(int source);

  /** Returns many rows, each at a small share of the cost of one. */
  List<IntToDoubleFunction> rows(int[] sources);
}
