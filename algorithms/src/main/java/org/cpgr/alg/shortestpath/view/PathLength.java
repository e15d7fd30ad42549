package org.cpgr.alg.shortestpath.view;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;

/** What makes a path short, with the searches for that in a live graph and in a copy. */
public final class PathLength {
  private final boolean usesWeights;
  private final double radius;
  private final BiFunction<HubGraph, CpgrOptions, PathFinder> finders;

  private PathLength(
      boolean usesWeights, double radius, BiFunction<HubGraph, CpgrOptions, PathFinder> finders) {
    this.usesWeights = usesWeights;
    this.radius = radius;
    this.finders = finders;
  }

  /** Returns the sum of the weights, for paths that weigh at most the radius. */
  public static PathLength weight(double radius) {
    return new PathLength(
        true, radius, (copy, options) -> new WeightedPaths(copy, radius, 0, Parallel.of(options)));
  }

  /** Returns the number of edges, given the way to make breadth-first searches of a copy. */
  public static PathLength edgeCount(BiFunction<HubGraph, CpgrOptions, PathFinder> finders) {
    return new PathLength(false, Double.POSITIVE_INFINITY, finders);
  }

  boolean usesWeights() {
    return usesWeights;
  }

  int workPerVertex() {
    return usesWeights
        ? LiveSearch.ByWeight.WORK_PER_VERTEX
        : LiveSearch.BreadthFirst.WORK_PER_VERTEX;
  }

  <V, E> LiveSearch<V, E> newLiveSearch(Graph<V, E> graph, V source, Predicate<V> isLast) {
    return usesWeights
        ? new LiveSearch.ByWeight<>(graph, source, radius, isLast)
        : new LiveSearch.BreadthFirst<>(graph, source, isLast);
  }

  PathFinder newFinder(HubGraph copy, CpgrOptions options) {
    return finders.apply(copy, options);
  }
}
