package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Shape;

/** Keeps the arcs that leave the left side of a two-coloured graph, without loops. */
final class Orientation {
  private Orientation() {}

  /** {@code looped} has the vertices from which G* leads to themselves. */
  static HubGraph fromLeft(HubGraph[] directions, BitSet left, BitSet looped) {
    int vertices = directions[0].vertexCount();
    Shape shape = Shape.directed(vertices);
    if (Arrays.stream(directions).allMatch(BitGraph.class::isInstance)) {
      BitMatrix matrix = new BitMatrix(vertices, vertices);
      forEachArc(directions, left, matrix::set);
      return new BitGraph(shape, matrix);
    }
    EdgeBuffer buffer = new EdgeBuffer();
    forEachArc(directions, left, buffer::add);
    if (directions[0].hubCount() == 0) {
      return buffer.toGraph(shape, false);
    }
    Adjacency arcs = buffer.toLists(vertices + directions.length * directions[0].hubCount(), false);
    // A loop within a hub cannot be cut out, so it is declared a helper loop. It may be any number
    // of paths, which only a graph with overlaps allows.
    BitSet helperLoops = (BitSet) looped.clone();
    helperLoops.and(left);
    boolean overlaps = directions[0].hasOverlaps() || !helperLoops.isEmpty();
    return new ListGraph(shape, arcs, helperLoops, Graphs.countPaths(arcs, vertices), 0, overlaps);
  }

  /** Each direction gets a copy of the hubs. */
  private static void forEachArc(
      HubGraph[] directions, BitSet left, EdgeBuffer.PairConsumer consumer) {
    int hubShift = 0;
    for (HubGraph graph : directions) {
      int vertices = graph.vertexCount();
      for (int node = 0; node < vertices + graph.hubCount(); node++) {
        if (node < vertices && !left.get(node)) {
          continue;
        }
        for (int head : graph.successors(node)) {
          if (head != node) {
            consumer.accept(
                node < vertices ? node : node + hubShift, head < vertices ? head : head + hubShift);
          }
        }
      }
      hubShift += graph.hubCount();
    }
  }
}
