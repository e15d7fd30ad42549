package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;

/**
 * The middle step of a {@link Phast}, which finds the distances within the core. One instance
 * serves one thread.
 */
interface CoreSearch {
  /**
   * Lowers the rows of the core to the true distances.
   *
   * @param entries the ranks of the core that the upward sweep has reached, in ascending order
   * @param rowOf returns the row of a rank for writing, and creates it if the rank has none
   */
  void cross(IntArrayList entries, double[][] rows, IntFunction<double[]> rowOf);
}
