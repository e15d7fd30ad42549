package org.cpgr.alg.shortestpath.bounds;

import java.util.BitSet;
import org.cpgr.alg.search.SingleSourceSearch;

/**
 * What the searches so far have shown about the largest finite distance from each vertex, along the
 * arcs or against them.
 */
final class DirectionBounds {
  final SearchedGraph graph;
  final SingleSourceSearch search;

  /** By vertex: the largest of its distances that a search has found. */
  final double[] lower;

  /** By vertex: the sum of the distances found, which is small for a central vertex. */
  final float[] sums;

  /** The vertices whose lower bound is their true largest distance. */
  final BitSet exact = new BitSet();

  DirectionBounds(SearchedGraph graph) {
    this.graph = graph;
    search = graph.newSearch();
    lower = new double[graph.vertexCount()];
    sums = new float[graph.vertexCount()];
  }

  /**
   * Raises the bounds by a search in the opposite direction, which found distances to its source.
   */
  void meet(SingleSourceSearch opposite) {
    for (int rank = 0, count = opposite.reachedCount(); rank < count; rank++) {
      int vertex = opposite.vertexAt(rank);
      double distance = opposite.distance(vertex);
      lower[vertex] = distance > lower[vertex] ? distance : lower[vertex];
      sums[vertex] += (float) distance;
    }
  }

  /** Records the true largest distance of a vertex. */
  void settle(int vertex, double farthest) {
    lower[vertex] = Math.max(lower[vertex], farthest);
    exact.set(vertex);
  }
}
