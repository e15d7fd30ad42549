package org.cpgr.alg.search;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A tree of shortest paths from one vertex, whichever search found it.
 *
 * @param distanceTo gives the distance of a vertex, or infinity if it is out of reach
 * @param parentOf gives the vertex before a reached vertex other than the source
 */
public record SourcePaths(IntToDoubleFunction distanceTo, IntUnaryOperator parentOf) {
  /** Returns a number of edges as a distance; -1 stands for no path. */
  public static double asDistance(int edges) {
    return edges < 0 ? Double.POSITIVE_INFINITY : edges;
  }
}
