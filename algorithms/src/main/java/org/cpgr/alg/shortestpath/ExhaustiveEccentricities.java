package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/**
 * The largest finite distance from every vertex, by a search from each. {@link ExtremeDistances}
 * answers from these where bounds do not help, and once they are known anyway.
 */
final class ExhaustiveEccentricities {
  private final AllPairs searches;
  private final AllPairsSummary summary;
  private final double[] farthest;
  private final int[] roots;

  ExhaustiveEccentricities(HubGraph graph, CpgrOptions options) {
    searches = AllPairs.of(graph, options);
    summary = searches.summary();
    farthest = new double[graph.vertexCount()];
    IntArrayList reachingAll = new IntArrayList(farthest.length);
    for (int vertex = 0; vertex < farthest.length; vertex++) {
      farthest[vertex] = summary.farthest(vertex);
      if (summary.reachableCount(vertex) == farthest.length - 1) {
        reachingAll.add(vertex);
      }
    }
    roots = reachingAll.toIntArray();
  }

  /** Returns the searches, which have been prepared. */
  AllPairs searches() {
    return searches;
  }

  /** Returns the largest finite distance from each vertex. Callers must not change the array. */
  double[] farthest() {
    return farthest;
  }

  /** Returns the vertices that reach every other, in ascending order. */
  int[] roots() {
    return roots;
  }

  /** Returns the largest finite distance, which is at least 0. */
  double longest() {
    double longest = 0;
    for (double distance : farthest) {
      longest = Math.max(longest, distance);
    }
    return longest;
  }

  /** Returns the least eccentricity. */
  double radius() {
    double radius = Double.POSITIVE_INFINITY;
    for (int root : roots) {
      radius = Math.min(radius, farthest[root]);
    }
    return radius;
  }

  /** Returns the vertices whose largest finite distance is above the limit. */
  int[] above(double limit) {
    return IntStream.range(0, farthest.length).filter(v -> farthest[v] > limit).toArray();
  }

  /** Returns the vertices whose eccentricity is below the limit. */
  int[] below(double limit) {
    return Arrays.stream(roots).filter(v -> farthest[v] < limit).toArray();
  }

  /** Returns a source and a target that are {@link #longest} apart, which must be above 0. */
  int[] longestPair() {
    return searches.farthestPair(summary).orElseThrow();
  }
}
