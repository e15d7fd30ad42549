package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.util.Lazy;
import org.cpgr.core.util.Limits;

/**
 * The searches made for the diameter and the radius of one graph, and the lower bounds that they
 * leave. Which are made does not depend on the thread count. Not thread-safe.
 */
public final class EccentricityBounds {
  /** Both sides' bounds and searches, and two rounds of pivots. */
  private static final int BYTES_PER_NODE = 56;

  /** Bounds that close at all mostly do so within so many rounds. */
  private static final int ROUNDS_BEFORE_BATCHES = 8;

  /** A batch settles about so many vertices in the time of one plain search. */
  private static final int VERTICES_PER_SEARCH = 16;

  /** Batches get 1 in so many vertices to show that they help the bounds to close. */
  private static final int TRIAL_SHARE = 64;

  /** The kernel for all sources is up to so many times faster a source than our batches. */
  private static final int ALL_SOURCES_GAIN = 4;

  final DirectionBounds out;
  final DirectionBounds in;
  private final int vertexCount;
  private final Supplier<double[]> allFarthest;
  private final Lazy<Condensation> parts = new Lazy<>(this::findParts);
  private final int start;
  private final boolean isStrong;
  private long searches;
  private int batched;
  private double longest = -1;
  private DirectionBounds longestSide;
  private int longestSource;
  private int longestTarget;

  /**
   * Searches to and from the best-connected vertex.
   *
   * @param allFarthest searches from all vertices, for the largest finite distance of each
   */
  public EccentricityBounds(SearchedGraph graph, Supplier<double[]> allFarthest) {
    Limits.requireHeap(
        (graph.isDirected() ? 2L : 1L) * BYTES_PER_NODE * graph.lists().nodeCount(),
        "bounding the distances");
    this.allFarthest = allFarthest;
    vertexCount = graph.vertexCount();
    out = new DirectionBounds(graph);
    in = graph.isDirected() ? new DirectionBounds(graph.reversed()) : out;
    longestSide = out;
    long[] degrees = graph.degrees();
    int best = 0;
    for (int vertex = 1; vertex < vertexCount; vertex++) {
      best = degrees[vertex] > degrees[best] ? vertex : best;
    }
    start = best;
    boolean reachesAll = true;
    for (DirectionBounds side : sides()) {
      reachesAll &= search(side, start).reachedCount() == vertexCount;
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
    int[] first = parts().firstVertices();
    return search(out, first[0]).reachedCount() == vertexCount ? first : new int[0];
  }

  /** Returns the largest distance met so far. */
  public double longest() {
    return longest;
  }

  /** Returns a source and a target that are that far apart. */
  public int[] longestPair() {
    if (longestTarget < 0) {
      longestSide.search.run(longestSource);
      longestTarget = longestSide.search.farthestVertex();
    }
    return longestSide == out
        ? new int[] {longestSource, longestTarget}
        : new int[] {longestTarget, longestSource};
  }

  DirectionBounds[] sides() {
    return in == out ? new DirectionBounds[] {out} : new DirectionBounds[] {out, in};
  }

  DirectionBounds opposite(DirectionBounds side) {
    return side == out ? in : out;
  }

  Condensation parts() {
    return parts.get();
  }

  private Condensation findParts() {
    return isStrong ? Condensation.whole(out.graph) : Condensation.of(out.graph);
  }

  /** Returns the vertex that both sides searched from last, or -1 once there has been another. */
  int freshStart() {
    return searches == sides().length ? start : -1;
  }

  /** Searches from a vertex, and returns the side's search for the caller to read. */
  SingleSourceSearch search(DirectionBounds side, int source) {
    SingleSourceSearch search = side.search;
    searches++;
    search.run(source);
    opposite(side).meet(search);
    settle(side, source, search.farthestVertex(), search.distance(search.farthestVertex()));
    return search;
  }

  /** Counts a search that ran on a part of the graph. */
  void countSearch() {
    searches++;
  }

  private void settle(DirectionBounds side, int source, int target, double farthest) {
    side.settle(source, farthest);
    if (farthest > longest) {
      longest = farthest;
      longestSide = side;
      longestSource = source;
      longestTarget = target;
    }
  }

  /** Reports a round of a few plain searches, and returns whether batches would have done more. */
  boolean isStalled(int round, int openBefore, int openNow) {
    out.graph.threads().report("bounds", vertexCount - openNow, vertexCount);
    return round >= ROUNDS_BEFORE_BATCHES
        && openBefore - openNow < 2 * sides().length * VERTICES_PER_SEARCH;
  }

  /**
   * Settles some of the open vertices in batches, more at each call, those with the highest
   * priority first. Where all vertices look alike it comes to settle the whole outgoing side.
   */
  void settleSome(DirectionBounds side, int[] open, double[] priorities) {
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
    double[] farthest = side.graph.farthest(sources);
    for (int i = 0; i < count; i++) {
      settle(side, sources[i], -1, farthest[i]);
    }
    batched += count;
    searches += count;
  }
}
