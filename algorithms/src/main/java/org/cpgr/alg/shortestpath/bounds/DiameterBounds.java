package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds the ends of the longest shortest paths, by ruling out the other vertices.
 *
 * <p>A vertex is <em>open</em> on a side while a path longer than the limit might start there. Such
 * a path ends at a vertex that is open on the opposite side, and is no longer than the way round by
 * a pivot. So pivots close vertices, and each closed vertex tightens the bounds of the others
 * (Crescenzi and others, "On computing the diameter of real-world undirected graphs", 2013). Bounds
 * pass from one strong part to those that lead to it (Borassi and others, "Fast diameter and radius
 * BFS-based computation in (weakly connected) real-world graphs", 2015).
 */
public final class DiameterBounds {
  private final EccentricityBounds sweeps;
  private final DirectionBounds[] sides;
  private final int vertexCount;
  private final DoubleSupplier limit;

  /** By side and node: a bound on its distance to any vertex that is open on the opposite side. */
  private final double[][] upper;

  /** By side: the open vertices that a search could tell more about. */
  private final int[][] undecided;

  private DiameterBounds(EccentricityBounds sweeps, DoubleSupplier limit) {
    this.sweeps = sweeps;
    this.limit = limit;
    sides = sweeps.sides();
    vertexCount = sweeps.out.graph.vertexCount();
    upper = new double[sides.length][sweeps.parts().partOf.length];
    undecided = new int[sides.length][];
    for (int side = 0; side < sides.length; side++) {
      Arrays.fill(upper[side], Double.POSITIVE_INFINITY);
      undecided[side] = IntStream.range(0, vertexCount).toArray();
    }
  }

  /**
   * Searches until {@link EccentricityBounds#longest} is the largest finite distance of the graph.
   */
  public static void findLongest(EccentricityBounds sweeps) {
    new DiameterBounds(sweeps, sweeps::longest).decide(sweeps.sides().length);
  }

  /** Returns the vertices with a finite distance that ties with the largest, which is known. */
  public static int[] periphery(EccentricityBounds sweeps) {
    double longest = sweeps.longest();
    new DiameterBounds(sweeps, () -> longest - DistanceTolerance.margin(longest)).decide(1);
    double[] lower = sweeps.out.lower;
    return IntStream.range(0, lower.length)
        .filter(v -> DistanceTolerance.tie(lower[v], longest))
        .toArray();
  }

  /** Goes on until one of the first so many sides has no undecided vertex. */
  private void decide(int decisiveSides) {
    BitSet usedPivots = new BitSet();
    PivotDistances best = null;
    for (int round = 0; ; round++) {
      int before = undecided[shortest(decisiveSides)].length;
      PivotDistances latest = new PivotDistances(sweeps, usedPivots);
      for (int side = 0; side < sides.length; side++) {
        boundBySearch(side, latest.mainPivot);
      }
      best = best == null || latest.span < best.span ? latest : best;
      tighten(latest);
      for (int side = 0; side < sides.length; side++) {
        if (undecided[shortest(decisiveSides)].length == 0) {
          return;
        }
        probe(side);
      }
      tighten(best);
      int side = shortest(decisiveSides);
      int[] open = undecided[side];
      if (open.length > 0 && sweeps.isStalled(round, before, open.length)) {
        double[] bounds = upper[side];
        sweeps.settleSome(
            sides[side], open, Arrays.stream(open).mapToDouble(v -> bounds[v]).toArray());
        tighten(best);
      }
      if (undecided[shortest(decisiveSides)].length == 0) {
        return;
      }
    }
  }

  private int shortest(int sideCount) {
    return undecided[sideCount - 1].length < undecided[0].length ? sideCount - 1 : 0;
  }

  /** Searches from the undecided vertex that may be the most remote. */
  private void probe(int side) {
    double[] bounds = upper[side];
    float[] sums = sides[side].sums;
    int best = -1;
    for (int vertex : undecided[side]) {
      if (best < 0
          || bounds[vertex] > bounds[best]
          || (bounds[vertex] == bounds[best] && sums[vertex] > sums[best])) {
        best = vertex;
      }
    }
    if (best >= 0) {
      sweeps.search(sides[side], best);
      boundBySearch(side, best);
    }
  }

  /** Bounds the source of the side's last search by the farthest open vertex that it reached. */
  private void boundBySearch(int side, int source) {
    SingleSourceSearch search = sides[side].search;
    double[] targets = upper[sides.length - 1 - side];
    double least = limit.getAsDouble();
    int rank = search.reachedCount() - 1;
    while (rank > 0 && targets[search.vertexAt(rank)] <= least) {
      rank--;
    }
    upper[side][source] = Math.min(upper[side][source], search.distance(search.vertexAt(rank)));
  }

  private void tighten(PivotDistances pivots) {
    double least = limit.getAsDouble();
    for (int side = 0; side < sides.length; side++) {
      double[] bounds = upper[side];
      double[] lower = sides[side].lower;
      sides[side].exact.stream().forEach(v -> bounds[v] = Math.min(bounds[v], lower[v]));
    }
    for (int side = 0; side < sides.length; side++) {
      Condensation parts = side == 0 ? sweeps.parts() : sweeps.parts().reversed();
      for (int part = parts.count() - 1; part >= 0; part--) {
        boundPart(side, parts, part, pivots, boundPivot(side, parts, part, pivots, least));
      }
      dropDecided(side, least);
    }
  }

  /** Returns a bound for the pivot of a part, given those of the parts that it leads to. */
  private double boundPivot(
      int side, Condensation parts, int part, PivotDistances pivots, double least) {
    double[] from = pivots.from(side);
    double[] targets = upper[sides.length - 1 - side];
    int[] members = parts.members.heads();
    Adjacency leaving = parts.areLinked() ? parts.leavingArcs() : null;
    double known = Double.POSITIVE_INFINITY;
    double farthest = Double.NEGATIVE_INFINITY;
    for (int i = parts.members.offsets()[part]; i < parts.members.offsets()[part + 1]; i++) {
      int node = members[i];
      if (from[node] > farthest && node < vertexCount && targets[node] > least) {
        farthest = from[node];
      }
      if (leaving != null) {
        farthest = Math.max(farthest, from[node] + boundByArcs(side, leaving, node));
        known = pivots.isPivot(node) ? upper[side][node] : known;
      }
    }
    return Math.min(known, farthest);
  }

  /** Vertices go round by the pivot; hubs, the highest first, by their arcs. */
  private void boundPart(
      int side, Condensation parts, int part, PivotDistances pivots, double pivotBound) {
    double[] to = pivots.to(side);
    double[] bounds = upper[side];
    int[] members = parts.members.heads();
    int end = parts.members.offsets()[part + 1];
    int firstHub = parts.members.offsets()[part];
    for (; firstHub < end && members[firstHub] < vertexCount; firstHub++) {
      int vertex = members[firstHub];
      double bound = to[vertex] + pivotBound;
      bounds[vertex] = bound < bounds[vertex] ? bound : bounds[vertex];
    }
    for (int i = end - 1; i >= firstHub; i--) {
      bounds[members[i]] = boundByArcs(side, sides[side].graph.arcs(), members[i]);
    }
  }

  private double boundByArcs(int side, Adjacency arcs, int node) {
    double bound = Double.NEGATIVE_INFINITY;
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      int head = arcs.heads()[arc];
      double length = arcs.isWeighted() ? arcs.weights()[arc] : head < vertexCount ? 1 : 0;
      bound = length + upper[side][head] > bound ? length + upper[side][head] : bound;
    }
    return bound;
  }

  private void dropDecided(int side, double least) {
    int[] vertices = undecided[side];
    double[] lower = sides[side].lower;
    double longest = sweeps.longest();
    int kept = 0;
    for (int vertex : vertices) {
      boolean isKnownEnd = least < longest && DistanceTolerance.tie(lower[vertex], longest);
      if (upper[side][vertex] > least && !isKnownEnd && !sides[side].exact.get(vertex)) {
        vertices[kept++] = vertex;
      }
    }
    undecided[side] = Arrays.copyOf(vertices, kept);
  }
}
