package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Expansion;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;
import org.cpgr.jgrapht.internal.Sides;

/** Turns an undirected G* into a bipartite one with given sides, keeping its hubs. */
final class SideSplit {
  private final ListGraph graph;
  private final Sides<?> sides;
  private final int[] newNumber;
  private final int vertexCount;

  private SideSplit(ListGraph graph, Sides<?> sides, int[] newNumber) {
    this.graph = graph;
    this.sides = sides;
    this.newNumber = newNumber;
    this.vertexCount = graph.vertexCount();
  }

  /**
   * Returns the arcs from left to right, in time linear in G*. Vertex v becomes {@code
   * newNumber[v]}, its number among the sides.
   *
   * @throws IllegalArgumentException if an edge other than a loop does not join the sides
   */
  static HubGraph of(HubGraph star, Sides<?> sides, int[] newNumber) {
    SideSplit split = new SideSplit(ListGraph.of(Graphs.walkable(star)), sides, newNumber);
    ListGraph result = split.leftToRight();
    if (!split.accountsForEveryPath(result)) {
      split.checkEveryEdge();
    }
    return result;
  }

  private ListGraph leftToRight() {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    BitSet leadsRight = nodesThatLeadRight();
    BitSet entered = new BitSet();
    int[] renamed = Arrays.copyOf(newNumber, graph.nodeCount());
    int nodeCount = vertexCount;
    EdgeBuffer kept = new EdgeBuffer();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (node < vertexCount ? sides.isLeft(newNumber[node]) : entered.get(node)) {
        if (node >= vertexCount) {
          renamed[node] = nodeCount++;
        }
        for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          if (leadsRight.get(heads[arc])) {
            entered.set(heads[arc]);
            kept.add(node, heads[arc]);
          }
        }
      }
    }
    EdgeBuffer arcs = new EdgeBuffer();
    kept.forEach((tail, head) -> arcs.add(renamed[tail], renamed[head]));
    Shape shape = sides.shape();
    if (nodeCount == vertexCount) {
      return arcs.toGraph(shape, false);
    }
    Adjacency lists = arcs.toLists(nodeCount, false);
    long paths = Graphs.countPaths(lists, vertexCount);
    return new ListGraph(shape, lists, new BitSet(), paths, 0, graph.hasOverlaps());
  }

  /** Returns the right vertices, and the hubs from which one is reached. */
  private BitSet nodesThatLeadRight() {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    BitSet found = new BitSet();
    for (int v = 0; v < vertexCount; v++) {
      found.set(v, sides.isRight(newNumber[v]));
    }
    for (int hub = graph.nodeCount() - 1; hub >= vertexCount; hub--) {
      for (int arc = offsets[hub]; arc < offsets[hub + 1] && !found.get(hub); arc++) {
        found.set(hub, found.get(heads[arc]));
      }
    }
    return found;
  }

  /** Returns whether each path of G* is a loop, one that was kept, or the reverse of such a one. */
  private boolean accountsForEveryPath(ListGraph kept) {
    long loops = graph.loopCount() + graph.helperLoops().cardinality();
    return Graphs.countPaths(graph.arcs(), vertexCount) == 2 * kept.arcCount() + loops;
  }

  private void checkEveryEdge() {
    Expansion expansion = new Expansion(graph);
    for (int u = 0; u < vertexCount; u++) {
      Parallel.checkInterrupt();
      for (int v : expansion.neighbors(u)) {
        if (u != v) {
          sides.checkEdge(newNumber[u], newNumber[v]);
        }
      }
    }
  }
}
