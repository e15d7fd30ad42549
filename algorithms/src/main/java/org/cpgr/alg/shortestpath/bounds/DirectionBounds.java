package org.cpgr.alg.shortestpath.bounds;

import java.util.BitSet;
import org.cpgr.alg.search.SingleSourceSearch;

/** What the searches so far have shown about the largest finite distance from each vertex. */
final class DirectionBounds {
  final SearchedGraph graph;
  final SingleSourceSearch search;

  /** By vertex: the largest distance from it that has been met. */
  final double[] lower;

  /** By vertex: the sum of those that have been met, which tells central from remote. */
  final float[] sums;

  /** The vertices whose lower bound is the truth. */
  final BitSet exact = new BitSet();

  DirectionBounds(SearchedGraph graph) {
    this.graph = graph;
    search = graph.newSearch();
    lower = new double[graph.vertexCount()];
    sums = new float[graph.vertexCount()];
  }

  /** Takes in a search that ran against this side's direction. */
  void meet(SingleSourceSearch opposite) {
    for (int rank = 0, count = opposite.reachedCount(); rank < count; rank++) {
      int vertex = opposite.vertexAt(rank);
      double distance = opposite.distance(vertex);
      lower[vertex] = distance > lower[vertex] ? distance : lower[vertex];
      sums[vertex] += (float) distance;
    }
  }

  void settle(int vertex, double farthest) {
    lower[vertex] = Math.max(lower[vertex], farthest);
    exact.set(vertex);
  }
}
