package org.cpgr.alg.shortestpath.cache;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Computes rows of the distance matrix, in which infinity stands for no path. */
@FunctionalInterface
public interface RowSource {
  /** Returns the row of each source. Many rows at once should cost far less each than one alone. */
  List<IntToDoubleFunction> rows(int[] sources);
}
