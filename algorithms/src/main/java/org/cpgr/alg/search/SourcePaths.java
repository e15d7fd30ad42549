package org.cpgr.alg.search;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The shortest paths from one vertex, whichever search found them.
 *
 * @param distanceTo gives infinity for a vertex out of reach
 * @param pathTo gives the vertices from the source on
 */
public record SourcePaths(IntToDoubleFunction distanceTo, IntFunction<Optional<int[]>> pathTo) {
  /** Returns a number of edges as a distance; -1 stands for no path. */
  public static double asDistance(int edges) {
    return edges < 0 ? Double.POSITIVE_INFINITY : edges;
  }
}
