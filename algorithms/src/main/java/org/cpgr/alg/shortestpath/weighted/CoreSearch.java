package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;

/** The middle step of a {@link Phast}. One instance serves one thread. */
interface CoreSearch {
  /**
   * Lowers the rows of the core to the true distances.
   *
   * @param entries the ranks of the core that the sources have climbed to, ascending
   * @param rowOf gives the row of a rank to write to, making it if the rank had none
   */
  void cross(IntArrayList entries, double[][] rows, IntFunction<double[]> rowOf);
}
