package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/**
 * The state of a breadth-first search that is advanced one level at a time: the vertices within
 * some number of edges of a centre. The last level is the frontier.
 */
final class BfsBall {
  private static final int VERTICES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  private static final double COST_OF_CLEARING = 1.0 / 4096;

  /** The vertices in the order in which they were found. */
  final IntArrayList order = new IntArrayList();

  /** For each of them, the index of its parent in {@link #order}, or -1 for the centre. */
  final IntArrayList parentIndexes = new IntArrayList();

  private final GraphTraversal traversal;
  private final int vertexCount;
  private final IntArrayList levelStarts = IntArrayList.of(0);

  BfsBall(HubGraph graph, int center) {
    traversal = new GraphTraversal(graph);
    vertexCount = graph.vertexCount();
    traversal.see(center);
    order.add(center);
    parentIndexes.add(-1);
  }

  boolean holds(int vertex) {
    return traversal.isSeen(vertex);
  }

  /** Returns the number of vertices of the last level. */
  int frontierSize() {
    return order.size() - levelStarts.topInt();
  }

  /** Returns the work so far as a share of a whole search, counting the clearing of its marks. */
  double cost() {
    return (double) order.size() / vertexCount + COST_OF_CLEARING;
  }

  /**
   * Adds a level and returns false. If it finds a goal, it stops in the middle of the level and
   * returns true; the ball cannot grow again then.
   */
  boolean grow(IntPredicate isGoal) {
    int frontierStart = levelStarts.topInt();
    int frontierEnd = order.size();
    levelStarts.add(frontierEnd);
    for (int i = frontierStart; i < frontierEnd && order.size() < vertexCount; i++) {
      if (i % VERTICES_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      traversal.discover(order.getInt(i), order);
      while (parentIndexes.size() < order.size()) {
        parentIndexes.add(i);
        if (isGoal.test(order.getInt(parentIndexes.size() - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Removes the last level, and returns whether any is left. It cannot grow again. */
  boolean shrink() {
    for (int frontierStart = levelStarts.popInt(); order.size() > frontierStart; ) {
      traversal.forget(order.popInt());
    }
    return !order.isEmpty();
  }

  /** Returns the first goal of the last level, or -1. */
  int firstInFrontier(IntPredicate isGoal) {
    return first(order, levelStarts.topInt(), isGoal);
  }

  /** Returns the first goal among the neighbours of a vertex that have not been seen, or -1. */
  int firstNewNeighbor(int vertex, IntPredicate isGoal) {
    IntArrayList neighbors = new IntArrayList();
    traversal.discover(vertex, neighbors);
    return first(neighbors, 0, isGoal);
  }

  private static int first(IntArrayList vertices, int from, IntPredicate isGoal) {
    for (int i = from; i < vertices.size(); i++) {
      if (isGoal.test(vertices.getInt(i))) {
        return vertices.getInt(i);
      }
    }
    return -1;
  }

  /** Returns the vertices from the centre to one that it holds. */
  IntArrayList pathTo(int vertex) {
    IntArrayList backwards = new IntArrayList();
    for (int i = order.lastIndexOf(vertex); i >= 0; i = parentIndexes.getInt(i)) {
      backwards.add(order.getInt(i));
    }
    return IntArrayList.wrap(IntArrays.reverse(backwards.toIntArray()));
  }
}
