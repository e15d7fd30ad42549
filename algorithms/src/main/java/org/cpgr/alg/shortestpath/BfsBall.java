package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/** The vertices within some number of edges of a centre, grown a level at a time. */
final class BfsBall {
  private static final int VERTICES_BETWEEN_INTERRUPT_CHECKS = 1 << 12;

  /** The vertices as they were found. */
  final IntArrayList order = new IntArrayList();

  /** For each of them the index of its finder, and -1 for the centre. */
  final IntArrayList parentIndexes = new IntArrayList();

  private final GraphTraversal explorer;
  private final int vertexCount;
  private final IntArrayList levelStarts = IntArrayList.of(0);

  BfsBall(HubGraph graph, int center) {
    explorer = new GraphTraversal(graph);
    vertexCount = graph.vertexCount();
    explorer.see(center);
    order.add(center);
    parentIndexes.add(-1);
  }

  boolean holds(int vertex) {
    return explorer.isSeen(vertex);
  }

  /** Returns the number of vertices of the last level. */
  int rimSize() {
    return order.size() - levelStarts.topInt();
  }

  /** Adds a level and returns false, or stops for good within it at a goal and returns true. */
  boolean grow(IntPredicate isGoal) {
    int rimStart = levelStarts.topInt();
    int rimEnd = order.size();
    levelStarts.add(rimEnd);
    for (int i = rimStart; i < rimEnd && order.size() < vertexCount; i++) {
      if (i % VERTICES_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      explorer.discover(order.getInt(i), order);
      while (parentIndexes.size() < order.size()) {
        parentIndexes.add(i);
        if (isGoal.test(order.getInt(parentIndexes.size() - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Gives up the last level, and returns whether any is left. It cannot grow again. */
  boolean shrink() {
    for (int rimStart = levelStarts.popInt(); order.size() > rimStart; ) {
      explorer.forget(order.popInt());
    }
    return !order.isEmpty();
  }

  /** Returns the first goal of the last level, or -1. */
  int firstOnRim(IntPredicate isGoal) {
    return first(order, levelStarts.topInt(), isGoal);
  }

  /** Returns the first goal among the neighbours of a vertex that have not been seen, or -1. */
  int firstNewNeighbor(int vertex, IntPredicate isGoal) {
    IntArrayList neighbors = new IntArrayList();
    explorer.discover(vertex, neighbors);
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
  IntArrayList wayTo(int vertex) {
    IntArrayList backwards = new IntArrayList();
    for (int i = order.lastIndexOf(vertex); i >= 0; i = parentIndexes.getInt(i)) {
      backwards.add(order.getInt(i));
    }
    return IntArrayList.wrap(IntArrays.reverse(backwards.toIntArray()));
  }
}
