package org.cpgr.alg.shortestpath.bounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.alg.connectivity.kernel.Condensation;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;

/**
 * One central vertex, the pivot, for each strong component, with the distances between it and the
 * rest of its component. It costs at most two searches in each direction, however many components
 * there are.
 */
final class PivotDistances {
  /** By direction and node: the distance from the pivot of its component. */
  private final double[][] fromPivot;

  private final BitSet pivots = new BitSet();

  /** The pivot of the main component. */
  final int mainPivot;

  /**
   * The sum of the main pivot's largest distances within its component. A lower span gives better
   * bounds.
   */
  final double span;

  /**
   * Searches from pivots that are not in {@code used}, where there are such, and adds them to it.
   */
  PivotDistances(EccentricityBounds bounds, BitSet used) {
    PivotComponents components = bounds.components();
    Adjacency members = components.condensation.members();
    int vertices = bounds.out.lower.length;
    boolean reusesStart =
        bounds.unusedStart() >= 0
            && components.condensation.componentOf(bounds.unusedStart()) == components.main;
    mainPivot = reusesStart ? bounds.unusedStart() : choose(bounds, components.main, used);
    pivots.set(mainPivot);
    IntArrayList minorPivots = new IntArrayList();
    for (int component = 0; component < members.nodeCount(); component++) {
      int first = members.heads()[members.offsets()[component]];
      if (component != components.main && first < vertices) {
        int pivot = choose(bounds, component, used);
        pivots.set(pivot);
        if (members.degree(component) > 1) {
          minorPivots.add(pivot);
        }
      }
    }
    used.or(pivots);
    DirectionBounds[] directions = bounds.directions();
    fromPivot = new double[directions.length][];
    double sum = 0;
    for (int i = 0; i < directions.length; i++) {
      PivotComponents own = i == 0 ? components : components.reversed();
      SingleSourceSearch main =
          reusesStart ? directions[i].search : bounds.search(directions[i], mainPivot);
      if (!minorPivots.isEmpty()) {
        own.minorSearch().run(minorPivots.toIntArray());
        bounds.opposite(directions[i]).meet(own.minorSearch());
        bounds.countSearch();
      }
      Condensation condensation = own.condensation;
      double[] distances = new double[condensation.nodeCount()];
      double farthest = 0;
      for (int node = 0; node < distances.length; node++) {
        int component = condensation.componentOf(node);
        if (component == own.main) {
          distances[node] = main.distance(node);
          farthest = distances[node] > farthest ? distances[node] : farthest;
        } else if (condensation.members().degree(component) > 1) {
          distances[node] = own.minorSearch().distance(node);
        }
      }
      fromPivot[i] = distances;
      sum += farthest;
    }
    span = sum;
  }

  /**
   * Returns the unused vertex of a component with the least lower bounds, as it may be the most
   * central.
   */
  private static int choose(EccentricityBounds bounds, int component, BitSet used) {
    Adjacency members = bounds.components().condensation.members();
    DirectionBounds out = bounds.out;
    DirectionBounds in = bounds.in;
    long[] degrees = out.graph.degrees();
    int best = members.heads()[members.offsets()[component]];
    double bestLower = Double.POSITIVE_INFINITY;
    float bestSum = 0;
    for (int i = members.offsets()[component]; i < members.offsets()[component + 1]; i++) {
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

  /** Returns by node the distance from its pivot, in the direction with this index. */
  double[] from(int direction) {
    return fromPivot[direction];
  }

  /** Returns by vertex the distance to its pivot, in the direction with this index. */
  double[] to(int direction) {
    return fromPivot[fromPivot.length - 1 - direction];
  }
}
