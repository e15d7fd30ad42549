package org.cpgr.core.method.cliques;

import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;

/**
 * The paper's k̂ = ⌊δ log n / log(2n²/m̂)⌋, the number of columns of a clique.
 *
 * @param side n, the larger side
 * @param columns the most columns that there are to take
 * @param arcs the arcs before any is stripped
 */
record CliqueWidth(double delta, int side, int columns, long arcs) {
  /**
   * This is added before rounding down, so that a whole quotient with a rounding error stays whole.
   */
  private static final double ROUNDING = 1e-12;

  static CliqueWidth of(StoredGraph graph, double delta) {
    Shape shape = graph.shape();
    int side = Math.max(shape.sourceCount(), shape.targetCount());
    return new CliqueWidth(delta, side, shape.targetCount(), graph.arcCount());
  }

  /** Returns k̂ once this many arcs are gone; 0 if none is left. Stripping ends below 2. */
  int after(long arcsRemoved) {
    long left = arcs - arcsRemoved;
    if (left == 0) {
      return 0;
    }
    double quotient = delta * Math.log(side) / Math.log(2.0 * side * side / left);
    return Math.min(columns, (int) (quotient + ROUNDING));
  }
}
