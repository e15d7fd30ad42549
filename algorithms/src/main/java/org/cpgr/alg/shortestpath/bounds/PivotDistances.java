package org.cpgr.alg.shortestpath.bounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;

/** One central vertex, the pivot, for each strong part, and its distances to and from the rest. */
final class PivotDistances {
  /** By side: the distance of each node from the pivot of its part, in that side's direction. */
  private final double[][] fromPivot;

  private final BitSet pivots = new BitSet();

  /** The pivot of the main part. */
  final int mainPivot;

  /** What it is worth: the sum of its largest distances within that part, the lower the better. */
  final double span;

  /** Searches from pivots that are not in {@code used} if there are such, and adds them to it. */
  PivotDistances(EccentricityBounds sweeps, BitSet used) {
    Condensation parts = sweeps.parts();
    int vertices = sweeps.out.lower.length;
    boolean startServes =
        sweeps.freshStart() >= 0 && parts.partOf[sweeps.freshStart()] == parts.main;
    mainPivot = startServes ? sweeps.freshStart() : choose(sweeps, parts.main, used);
    pivots.set(mainPivot);
    IntArrayList minorPivots = new IntArrayList();
    for (int part = 0; part < parts.count(); part++) {
      int first = parts.members.heads()[parts.members.offsets()[part]];
      if (part != parts.main && first < vertices) {
        int pivot = choose(sweeps, part, used);
        pivots.set(pivot);
        if (parts.members.degree(part) > 1) {
          minorPivots.add(pivot);
        }
      }
    }
    used.or(pivots);
    DirectionBounds[] sides = sweeps.sides();
    fromPivot = new double[sides.length][];
    double sum = 0;
    for (int i = 0; i < sides.length; i++) {
      Condensation own = i == 0 ? parts : parts.reversed();
      SingleSourceSearch main = startServes ? sides[i].search : sweeps.search(sides[i], mainPivot);
      if (!minorPivots.isEmpty()) {
        own.minorSearch().run(minorPivots.toIntArray());
        sweeps.opposite(sides[i]).meet(own.minorSearch());
        sweeps.countSearch();
      }
      double[] distances = new double[own.partOf.length];
      double farthest = 0;
      for (int node = 0; node < distances.length; node++) {
        if (own.partOf[node] == own.main) {
          distances[node] = main.distance(node);
          farthest = distances[node] > farthest ? distances[node] : farthest;
        } else if (own.members.degree(own.partOf[node]) > 1) {
          distances[node] = own.minorSearch().distance(node);
        }
      }
      fromPivot[i] = distances;
      sum += farthest;
    }
    span = sum;
  }

  /** Returns the vertex of a part that may yet be the most central. */
  private static int choose(EccentricityBounds sweeps, int part, BitSet used) {
    Adjacency members = sweeps.parts().members;
    DirectionBounds out = sweeps.out;
    DirectionBounds in = sweeps.in;
    long[] degrees = out.graph.degrees();
    int best = members.heads()[members.offsets()[part]];
    double bestLower = Double.POSITIVE_INFINITY;
    float bestSum = 0;
    for (int i = members.offsets()[part]; i < members.offsets()[part + 1]; i++) {
      int vertex = members.heads()[i];
      if (vertex >= out.lower.length) {
        break;
      }
      double lower = out.lower[vertex] + in.lower[vertex];
      if (lower > bestLower || used.get(vertex)) {
        continue;
      }
      float sum = out.sums[vertex] + in.sums[vertex];
      if (lower < bestLower
          || sum < bestSum
          || (sum == bestSum && degrees[vertex] > degrees[best])) {
        best = vertex;
        bestLower = lower;
        bestSum = sum;
      }
    }
    return best;
  }

  boolean isPivot(int node) {
    return pivots.get(node);
  }

  /** Returns by node the distance from its pivot, along the arcs of the numbered side. */
  double[] from(int side) {
    return fromPivot[side];
  }

  /** Returns by vertex the distance to its pivot, along the arcs of the numbered side. */
  double[] to(int side) {
    return fromPivot[fromPivot.length - 1 - side];
  }
}
