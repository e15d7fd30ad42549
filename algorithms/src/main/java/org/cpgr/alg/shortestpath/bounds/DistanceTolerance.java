package org.cpgr.alg.shortestpath.bounds;

import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * How far the distances of one graph can be trusted, and when two of them count as equal.
 *
 * <p>Two distances tie if they differ by less than 10⁻⁹, as in JGraphT. With fractional weights
 * they also tie if they differ by less than 10⁻¹⁴ of their size. That matters only above 10⁵, where
 * adding up one path from its two ends can give sums more than 10⁻⁹ apart. Whole weights never get
 * this allowance.
 */
public final class DistanceTolerance {
  /** JGraphT's tolerance. */
  public static final double ABSOLUTE = 1e-9;

  private static final double RELATIVE = 1e-14;

  /** The least power of two above {@link #ABSOLUTE}. Its multiples tie only if they are equal. */
  private static final double LEAST_DISTINCT_UNIT = 0x1p-29;

  /**
   * An addition errs by at most 2⁻⁵³ of its result. A bound adds up two paths, two such figures are
   * compared, and a factor of two is to spare.
   */
  private static final double ERROR_PER_NODE = 0x1p-50;

  private static final DistanceTolerance EXACT = new DistanceTolerance(0, 0);

  private final double relativeTolerance;
  private final double relativeError;

  private DistanceTolerance(double relativeTolerance, double relativeError) {
    this.relativeTolerance = relativeTolerance;
    this.relativeError = relativeError;
  }

  /** Returns the tolerance of a graph, in time linear in G*. */
  public static DistanceTolerance of(HubGraph graph) {
    if (!graph.isWeighted()) {
      return EXACT;
    }
    Adjacency arcs = ListGraph.of(graph).arcs();
    double unit = Math.max(LEAST_DISTINCT_UNIT, WeightSums.exactUnit(arcs));
    return WeightSums.areMultiplesOf(unit, arcs)
        ? EXACT
        : new DistanceTolerance(
            WeightSums.areMultiplesOf(1, arcs) ? 0 : RELATIVE, ERROR_PER_NODE * arcs.nodeCount());
  }

  /** Returns whether every search finds the true distances, and only equal distances tie. */
  public boolean isExact() {
    return relativeError == 0;
  }

  /** Returns whether two distances count as equal. */
  public boolean tie(double a, double b) {
    return a == b || Math.abs(a - b) < Math.max(ABSOLUTE, relativeTolerance * Math.min(a, b));
  }

  /** Returns how much two ways of adding up a distance can differ, if no weight is negative. */
  public double roundingMargin(double distance) {
    return relativeError * distance;
  }

  /** Returns how far a rounded figure must be from a distance to rule out a tie with it. */
  public double tieMargin(double distance) {
    return isExact() ? 0 : 2 * (ABSOLUTE + relativeTolerance * distance) + roundingMargin(distance);
  }
}
