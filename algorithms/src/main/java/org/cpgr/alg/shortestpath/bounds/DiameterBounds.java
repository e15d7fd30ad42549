package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the longest shortest paths start and end, by ruling out all other vertices.
 *
 * <p>A vertex is <em>open</em> in a direction while a shortest path longer than the limit might
 * start there (outwards) or end there (inwards). The limit is the longest distance known, or a
 * little less. Such a path joins two open vertices, and is no longer than the detour through a
 * central vertex, the <em>pivot</em>. So the searches to and from a pivot close vertices, and each
 * closed vertex lowers the bounds of the others (Crescenzi and others, "On computing the diameter
 * of real-world undirected graphs", 2013). Each strong component has its own pivot, and its bound
 * passes to the components that lead to it (Borassi and others, "Fast diameter and radius BFS-based
 * computation in (weakly connected) real-world graphs", 2015).
 *
 * <p>The invariant is that {@link #upper} bounds the distance from each node to every vertex that
 * is open in the opposite direction. A round takes two or three searches in each direction. Real
 * graphs need some tens of searches in all, and the worst case is one for each vertex.
 */
public final class DiameterBounds {
  private final EccentricityBounds bounds;
  private final DirectionBounds[] directions;
  private final int vertexCount;
  private final DoubleSupplier limit;

  /** Under a fixed limit, a vertex whose lower bound is above it needs no search. */
  private final boolean isLimitFixed;

  /**
   * By direction and node: a bound on its distance to any vertex open in the opposite direction.
   */
  private final double[][] upper;

  /** By direction: the open vertices that a search from them could tell more about. */
  private final int[][] undecided;

  private DiameterBounds(EccentricityBounds bounds, DoubleSupplier limit, boolean isLimitFixed) {
    this.bounds = bounds;
    this.limit = limit;
    this.isLimitFixed = isLimitFixed;
    directions = bounds.directions();
    vertexCount = bounds.out.graph.vertexCount();
    upper = new double[directions.length][bounds.components().condensation.nodeCount()];
    undecided = new int[directions.length][];
    for (int direction = 0; direction < directions.length; direction++) {
      Arrays.fill(upper[direction], Double.POSITIVE_INFINITY);
      undecided[direction] = IntStream.range(0, vertexCount).toArray();
    }
  }

  /** Returns the largest finite distance of the graph. */
  public static double findLongest(EccentricityBounds bounds) {
    new DiameterBounds(bounds, bounds::longest, false).decide(bounds.directions().length);
    return bounds.longest();
  }

  /**
   * Finds the largest distance as {@link #findLongest} does, and returns the vertices whose largest
   * distance is above a limit, in ascending order.
   *
   * @param limitFor gives the limit for the largest distance; it is monotone and lies below it
   */
  public static int[] nearLongest(EccentricityBounds bounds, DoubleUnaryOperator limitFor) {
    return new DiameterBounds(bounds, () -> limitFor.applyAsDouble(bounds.longest()), false)
        .sourcesAboveLimit();
  }

  /** Returns the vertices whose largest distance is above a fixed limit, in ascending order. */
  public static int[] above(EccentricityBounds bounds, double limit) {
    return new DiameterBounds(bounds, () -> limit, true).sourcesAboveLimit();
  }

  private int[] sourcesAboveLimit() {
    decide(1);
    double threshold = limit.getAsDouble();
    return IntStream.range(0, vertexCount).filter(v -> bounds.out.lower[v] > threshold).toArray();
  }

  /** Runs rounds until one of the first {@code decisiveDirections} has no undecided vertex. */
  private void decide(int decisiveDirections) {
    BitSet usedPivots = new BitSet();
    PivotDistances best = null;
    for (int round = 0; ; round++) {
      int before = undecided[withFewestUndecided(decisiveDirections)].length;
      PivotDistances latest = new PivotDistances(bounds, usedPivots);
      for (int direction = 0; direction < directions.length; direction++) {
        boundBySearch(direction, latest.mainPivot);
      }
      best = best == null || latest.span < best.span ? latest : best;
      tighten(latest);
      for (int direction = 0; direction < directions.length; direction++) {
        if (undecided[withFewestUndecided(decisiveDirections)].length == 0) {
          return;
        }
        searchMostRemote(direction);
      }
      tighten(best);
      int direction = withFewestUndecided(decisiveDirections);
      int[] open = undecided[direction];
      if (open.length > 0 && bounds.isStalled(round, before, open.length)) {
        double[] upperBounds = upper[direction];
        bounds.settleSome(
            directions[direction],
            open,
            Arrays.stream(open).mapToDouble(v -> upperBounds[v]).toArray());
        tighten(best);
      }
      if (undecided[withFewestUndecided(decisiveDirections)].length == 0) {
        return;
      }
    }
  }

  private int withFewestUndecided(int directionCount) {
    return undecided[directionCount - 1].length < undecided[0].length ? directionCount - 1 : 0;
  }

  /** Searches from the undecided vertex with the highest upper bound. */
  private void searchMostRemote(int direction) {
    double[] upperBounds = upper[direction];
    float[] sums = directions[direction].sums;
    int best = -1;
    for (int vertex : undecided[direction]) {
      if (best < 0
          || upperBounds[vertex] > upperBounds[best]
          || (upperBounds[vertex] == upperBounds[best] && sums[vertex] > sums[best])) {
        best = vertex;
      }
    }
    if (best >= 0) {
      bounds.search(directions[direction], best);
      boundBySearch(direction, best);
    }
  }

  /**
   * Bounds the source of the direction's last search by the farthest open vertex that it reached.
   */
  private void boundBySearch(int direction, int source) {
    SingleSourceSearch search = directions[direction].search;
    double[] targets = upper[directions.length - 1 - direction];
    double threshold = limit.getAsDouble();
    int rank = search.reachedCount() - 1;
    while (rank > 0 && targets[search.vertexAt(rank)] <= threshold) {
      rank--;
    }
    upper[direction][source] =
        Math.min(upper[direction][source], search.distance(search.vertexAt(rank)));
  }

  /**
   * Lowers all upper bounds by way of the pivots, taking the components in reverse topological
   * order.
   */
  private void tighten(PivotDistances pivots) {
    double threshold = limit.getAsDouble();
    for (int direction = 0; direction < directions.length; direction++) {
      double[] upperBounds = upper[direction];
      double[] lower = directions[direction].lower;
      directions[direction].exact.stream()
          .forEach(v -> upperBounds[v] = Math.min(upperBounds[v], lower[v]));
    }
    for (int direction = 0; direction < directions.length; direction++) {
      PivotComponents components =
          direction == 0 ? bounds.components() : bounds.components().reversed();
      Adjacency members = components.condensation.members();
      Adjacency leaving =
          components.condensation.mayHaveArcsBetween() ? components.leavingArcs() : null;
      for (int component = members.nodeCount() - 1; component >= 0; component--) {
        int first = members.offsets()[component];
        int end = members.offsets()[component + 1];
        double pivotBound =
            boundPivot(direction, members.heads(), first, end, leaving, pivots, threshold);
        boundComponent(direction, members.heads(), first, end, pivots, pivotBound);
      }
      dropDecided(direction, threshold);
    }
  }

  /**
   * Returns a bound for the pivot of the component {@code members[first .. end - 1]}, given the
   * bounds of the components that it leads to.
   *
   * @param leaving the arcs between components, or null if there are none
   */
  private double boundPivot(
      int direction,
      int[] members,
      int first,
      int end,
      @Nullable Adjacency leaving,
      PivotDistances pivots,
      double threshold) {
    double[] from = pivots.from(direction);
    double[] targets = upper[directions.length - 1 - direction];
    double known = Double.POSITIVE_INFINITY;
    double farthest = Double.NEGATIVE_INFINITY;
    for (int i = first; i < end; i++) {
      int node = members[i];
      if (from[node] > farthest && node < vertexCount && targets[node] > threshold) {
        farthest = from[node];
      }
      if (leaving != null && leaving.degree(node) > 0) {
        farthest = Math.max(farthest, from[node] + boundByArcs(direction, leaving, node));
      }
      if (leaving != null && pivots.isPivot(node)) {
        known = upper[direction][node];
      }
    }
    return Math.min(known, farthest);
  }

  /**
   * Bounds each vertex by its detour through the pivot, and then each hub by its arcs, the highest
   * first.
   */
  private void boundComponent(
      int direction, int[] members, int first, int end, PivotDistances pivots, double pivotBound) {
    double[] to = pivots.to(direction);
    double[] upperBounds = upper[direction];
    int firstHub = first;
    for (; firstHub < end && members[firstHub] < vertexCount; firstHub++) {
      int vertex = members[firstHub];
      double bound = to[vertex] + pivotBound;
      upperBounds[vertex] = bound < upperBounds[vertex] ? bound : upperBounds[vertex];
    }
    for (int i = end - 1; i >= firstHub; i--) {
      upperBounds[members[i]] =
          boundByArcs(direction, directions[direction].graph.arcs(), members[i]);
    }
  }

  private double boundByArcs(int direction, Adjacency arcs, int node) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      int head = arcs.heads()[arc];
      double length = arcs.isWeighted() ? arcs.weights()[arc] : head < vertexCount ? 1 : 0;
      bound = length + upper[direction][head] > bound ? length + upper[direction][head] : bound;
    }
    return bound;
  }

  private void dropDecided(int direction, double threshold) {
    int[] vertices = undecided[direction];
    double[] lower = directions[direction].lower;
    int kept = 0;
    for (int vertex : vertices) {
      boolean isKnownEnd = isLimitFixed && lower[vertex] > threshold;
      if (upper[direction][vertex] > threshold
          && !isKnownEnd
          && !directions[direction].exact.get(vertex)) {
        vertices[kept++] = vertex;
      }
    }
    undecided[direction] = Arrays.copyOf(vertices, kept);
  }
}
