package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.util.Lazy;
import org.cpgr.core.util.Limits;

/**
 * The searches that {@link DiameterBounds} and {@link RadiusBounds} make on one graph, and the
 * lower bounds that those leave. A search from s gives the largest distance from s exactly. For
 * every vertex v that it reaches, d(s, v) is also a lower bound on the largest distance into v.
 *
 * <p>When single searches stop ruling vertices out, it turns to growing batches, and at last to the
 * kernel for all sources. Which searches are made does not depend on the thread count. Not
 * thread-safe.
 */
public final class EccentricityBounds {
  /**
   * The memory of one direction: its bounds, its search, and the distances of two rounds of pivots.
   */
  private static final int BYTES_PER_NODE = 56;

  /** Where single searches decide the answer at all, they usually do so within this many rounds. */
  private static final int ROUNDS_BEFORE_BATCHES = 8;

  /** A batch settles about this many vertices in the time of one single search. */
  private static final int VERTICES_PER_SEARCH = 16;

  /**
   * Batches may settle one in this many vertices before the kernel for all sources is considered.
   */
  private static final int TRIAL_SHARE = 64;

  /**
   * The kernel for all sources is up to this many times faster for each source than these batches.
   */
  private static final int ALL_SOURCES_GAIN = 4;

  final DirectionBounds out;
  final DirectionBounds in;
  private final int vertexCount;
  private final Supplier<double[]> allFarthest;
  private final Lazy<PivotComponents> components = new Lazy<>(this::findComponents);
  private final int start;
  private final boolean isStrong;
  private long searches;
  private int batched;
  private double longest = -1;
  private DirectionBounds longestDirection;
  private int longestSource;
  private int longestTarget;

  /**
   * Searches to and from the vertex of highest degree.
   *
   * @param allFarthest searches from all vertices, and returns the largest finite distance of each
   */
  public EccentricityBounds(SearchedGraph graph, Supplier<double[]> allFarthest) {
    Limits.requireHeap(
        (graph.isDirected() ? 2L : 1L) * BYTES_PER_NODE * graph.lists().nodeCount(),
        "bounding the distances");
    this.allFarthest = allFarthest;
    vertexCount = graph.vertexCount();
    out = new DirectionBounds(graph);
    in = graph.isDirected() ? new DirectionBounds(graph.reversed()) : out;
    longestDirection = out;
    long[] degrees = graph.degrees();
    int best = 0;
    for (int vertex = 1; vertex < vertexCount; vertex++) {
      best = degrees[vertex] > degrees[best] ? vertex : best;
    }
    start = best;
    boolean reachesAll = true;
    for (DirectionBounds direction : directions()) {
      reachesAll &= search(direction, start).reachedCount() == vertexCount;
    }
    isStrong = reachesAll;
  }

  /** Returns whether each vertex reaches every other. */
  public boolean isStronglyConnected() {
    return isStrong;
  }

  /** Returns the number of sources searched from. */
  public long searches() {
    return searches;
  }

  /** Returns the vertices that reach every other, ascending. */
  public int[] roots() {
    if (isStrong || in == out) {
      return IntStream.range(0, isStrong ? vertexCount : 0).toArray();
    }
    int[] first = components().firstVertices();
    return search(out, first[0]).reachedCount() == vertexCount ? first : new int[0];
  }

  /** Returns the largest distance met so far. */
  public double longest() {
    return longest;
  }

  /** Returns a source and a target that are that far apart. */
  public int[] longestPair() {
    if (longestTarget < 0) {
      longestDirection.search.run(longestSource);
      longestTarget = longestDirection.search.farthestVertex();
    }
    return longestDirection == out
        ? new int[] {longestSource, longestTarget}
        : new int[] {longestTarget, longestSource};
  }

  DirectionBounds[] directions() {
    return in == out ? new DirectionBounds[] {out} : new DirectionBounds[] {out, in};
  }

  DirectionBounds opposite(DirectionBounds direction) {
    return direction == out ? in : out;
  }

  PivotComponents components() {
    return components.get();
  }

  private PivotComponents findComponents() {
    return PivotComponents.of(out.graph, isStrong);
  }

  /**
   * Returns the vertex of the first searches while the directions still hold their results, or else
   * -1.
   */
  int unusedStart() {
    return searches == directions().length ? start : -1;
  }

  /**
   * Searches from a vertex and updates the bounds. The result is valid until that direction's next
   * search.
   */
  SingleSourceSearch search(DirectionBounds direction, int source) {
    SingleSourceSearch search = direction.search;
    searches++;
    search.run(source);
    opposite(direction).meet(search);
    settle(direction, source, search.farthestVertex(), search.distance(search.farthestVertex()));
    return search;
  }

  /** Counts a search that ran on a part of the graph. */
  void countSearch() {
    searches++;
  }

  private void settle(DirectionBounds direction, int source, int target, double farthest) {
    direction.settle(source, farthest);
    if (farthest > longest) {
      longest = farthest;
      longestDirection = direction;
      longestSource = source;
      longestTarget = target;
    }
  }

  /**
   * Reports the progress of a round, and returns whether batches would have closed more vertices.
   */
  boolean isStalled(int round, int openBefore, int openNow) {
    out.graph.threads().report("bounds", vertexCount - openNow, vertexCount);
    return round >= ROUNDS_BEFORE_BATCHES
        && openBefore - openNow < 2 * directions().length * VERTICES_PER_SEARCH;
  }

  /**
   * Finds the largest distance of the open vertices that have the highest priority, and of more at
   * each call. If batches have been tried and many vertices stay open, it settles all vertices
   * outwards.
   */
  void settleSome(DirectionBounds direction, int[] open, double[] priorities) {
    int count = Math.min(open.length, Math.max(2 * PrunedMultiSourceBfs.LANES, batched / 2));
    if (open.length > vertexCount / ALL_SOURCES_GAIN
        && batched + count > vertexCount / TRIAL_SHARE) {
      double[] farthest = allFarthest.get();
      searches += vertexCount;
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        settle(out, vertex, -1, farthest[vertex]);
      }
      return;
    }
    double[] sorted = priorities.clone();
    Arrays.sort(sorted);
    double least = sorted[open.length - count];
    int[] sources =
        IntStream.concat(
                IntStream.range(0, open.length).filter(i -> priorities[i] > least),
                IntStream.range(0, open.length).filter(i -> priorities[i] == least))
            .limit(count)
            .map(i -> open[i])
            .toArray();
    double[] farthest = direction.graph.farthest(sources);
    for (int i = 0; i < count; i++) {
      settle(direction, sources[i], -1, farthest[i]);
    }
    batched += count;
    searches += count;
  }
}
