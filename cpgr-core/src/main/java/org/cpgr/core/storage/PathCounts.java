package org.cpgr.core.storage;

import java.util.Arrays;

/** Counts the paths of G* that stand for arcs of G, in time linear in G*. */
public final class PathCounts {
  private PathCounts() {}

  /**
   * Returns the number of paths from vertex to vertex whose inner nodes are all hubs, helper loops
   * included, or {@link Long#MAX_VALUE} if there are more.
   */
  public static long total(Adjacency arcs, int vertexCount) {
    return Arrays.stream(byNode(arcs, vertexCount), 0, vertexCount)
        .reduce(0, PathCounts::saturatedSum);
  }

  /**
   * Returns for each node the number of paths from it through hubs to a vertex. For a vertex
   * without overlaps, that is its degree plus its helper loop.
   */
  public static long[] byNode(Adjacency arcs, int vertexCount) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    long[] counts = new long[arcs.nodeCount()];
    if (counts.length == vertexCount) {
      Arrays.setAll(counts, arcs::degree);
      return counts;
    }
    for (int node = counts.length - 1; node >= 0; node--) {
      long paths = 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        paths = saturatedSum(paths, heads[arc] < vertexCount ? 1 : counts[heads[arc]]);
      }
      counts[node] = paths;
    }
    return counts;
  }

  private static long saturatedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }
}
