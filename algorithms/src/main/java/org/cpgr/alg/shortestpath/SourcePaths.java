package org.cpgr.alg.shortestpath;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The shortest paths from one vertex, whichever search found them.
 *
 * @param distanceTo gives -1 for a vertex out of reach
 * @param pathTo gives the vertices from the source on
 */
record SourcePaths(IntUnaryOperator distanceTo, IntFunction<Optional<int[]>> pathTo) {
  static SourcePaths of(ShortestPathTree tree) {
    return new SourcePaths(tree::distance, tree::path);
  }
}
