package org.cpgr.alg.matching.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.EdgeBuffer.PairConsumer;
import org.cpgr.core.internal.GraphSink;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.PathCounts;
import org.cpgr.core.internal.Shape;

/** Keeps the arcs from left to right and the hubs that they pass, in time linear in G*. */
public final class Orientation {
  private final Shape shape;
  private final int[] newNumber;
  private final IntPredicate isLeft;
  private final IntPredicate isRight;
  private int nodeCount;

  /** Vertex v becomes {@code newNumber[v]} of the shape; the sides are asked by new number. */
  public Orientation(Shape shape, int[] newNumber, IntPredicate isLeft, IntPredicate isRight) {
    this.shape = shape;
    this.newNumber = newNumber;
    this.isLeft = isLeft;
    this.isRight = isRight;
  }

  /** Returns what is kept of all the given graphs together, which share their vertices. */
  public HubGraph apply(HubGraph... directions) {
    nodeCount = shape.vertexCount();
    if (directions[0].hubCount() == 0) {
      GraphSink sink = new GraphSink(shape, directions[0].edgeCount());
      for (HubGraph graph : directions) {
        keepArcs(graph, sink::add);
      }
      return sink.toGraph();
    }
    EdgeBuffer kept = new EdgeBuffer();
    for (HubGraph graph : directions) {
      keepArcs(graph, kept::add);
    }
    if (nodeCount == shape.vertexCount()) {
      return kept.toGraph(shape, false);
    }
    Adjacency arcs = kept.toLists(nodeCount, false);
    long paths = PathCounts.total(arcs, shape.vertexCount());
    return new ListGraph(shape, arcs, new BitSet(), paths, 0, directions[0].hasOverlaps());
  }

  private void keepArcs(HubGraph graph, PairConsumer consumer) {
    int vertices = graph.vertexCount();
    int nodes = vertices + graph.hubCount();
    BitSet leadsRight = new BitSet();
    BitSet entered = new BitSet();
    for (int v = 0; v < vertices; v++) {
      leadsRight.set(v, isRight.test(newNumber[v]));
      entered.set(v, isLeft.test(newNumber[v]));
    }
    for (int hub = nodes - 1; hub >= vertices; hub--) {
      leadsRight.set(hub, Arrays.stream(graph.successors(hub)).anyMatch(leadsRight::get));
    }
    // Hubs get their numbers first, since an arc may lead to one that comes later.
    int[] renamed = Arrays.copyOf(newNumber, nodes);
    for (int node = entered.nextSetBit(0); node >= 0; node = entered.nextSetBit(node + 1)) {
      if (node >= vertices) {
        renamed[node] = nodeCount++;
      }
      for (int head : nodes > vertices ? graph.successors(node) : new int[0]) {
        if (head >= vertices && leadsRight.get(head)) {
          entered.set(head);
        }
      }
    }
    for (int node = entered.nextSetBit(0); node >= 0; node = entered.nextSetBit(node + 1)) {
      for (int head : graph.successors(node)) {
        if (leadsRight.get(head)) {
          consumer.accept(renamed[node], renamed[head]);
        }
      }
    }
  }
}
