package org.cpgr.alg.matching.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.Orientation;

/**
 * Finds the two sides of a graph, or else an odd cycle, in time linear in G*. A breadth-first
 * search colours each vertex by the parity of its level. The graph is bipartite exactly if no edge
 * then joins two vertices of one colour; such an edge closes an odd cycle with the search tree.
 */
public final class TwoColouring {
  private final HubGraph[] directions;
  private final int vertices;
  private final BitSet left = new BitSet();
  private final int[] parents;
  private int[] oddCycle = new int[0];

  /** Colours the graph, ignoring direction and loops. */
  public TwoColouring(HubGraph graph) {
    directions = GraphTraversal.ignoringDirection(graph);
    vertices = graph.vertexCount();
    parents = new int[vertices];
    if (graph.kind() == GraphKind.BIPARTITE) {
      left.set(0, graph.leftCount());
      return;
    }
    colourByLevel();
    for (int pass = 0; pass < 4 && oddCycle.length == 0; pass++) {
      findEdgeWithinSide(pass % 2 == 0, pass < 2);
    }
  }

  private void colourByLevel() {
    GraphTraversal traversal = new GraphTraversal(directions);
    IntArrayList order = new IntArrayList(vertices);
    for (int root = 0; root < vertices; root++) {
      if (traversal.isSeen(root)) {
        continue;
      }
      traversal.see(root);
      left.set(root);
      order.add(root);
      for (int i = order.size() - 1; i < order.size(); i++) {
        int parent = order.getInt(i);
        int firstChild = order.size();
        traversal.discover(parent, order);
        for (int child = firstChild; child < order.size(); child++) {
          parents[order.getInt(child)] = parent;
          left.set(order.getInt(child), !left.get(parent));
        }
      }
    }
  }

  /**
   * Looks for an arc between two vertices of one colour. A vertex with a loop discovers itself, and
   * the vertices after it can then no longer discover it. So the caller scans each side in both
   * orders: in one of them, the tail of such an arc comes before its head.
   */
  private void findEdgeWithinSide(boolean isLeft, boolean ascending) {
    GraphTraversal traversal = new GraphTraversal(directions[0]);
    for (int v = 0; v < vertices; v++) {
      if (left.get(v) != isLeft) {
        traversal.see(v);
      }
    }
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < vertices; i++) {
      int vertex = ascending ? i : vertices - 1 - i;
      if (left.get(vertex) == isLeft) {
        traversal.discover(vertex, found);
      }
      while (!found.isEmpty()) {
        int neighbor = found.popInt();
        if (neighbor != vertex) {
          oddCycle = cycleThrough(vertex, neighbor);
          return;
        }
      }
    }
  }

  /**
   * Adjacent vertices of one colour have the same level, so their common ancestor is equally far
   * from both.
   */
  private int[] cycleThrough(int first, int second) {
    IntArrayList up = IntArrayList.of(first);
    IntArrayList down = new IntArrayList();
    for (int other = second; other != up.topInt(); other = parents[other]) {
      down.add(other);
      up.add(parents[up.topInt()]);
    }
    while (!down.isEmpty()) {
      up.add(down.popInt());
    }
    return up.toIntArray();
  }

  /** Returns a new array of the vertices round an odd cycle; empty if there is none. */
  public int[] oddCycle() {
    return oddCycle.clone();
  }

  /** Returns whether the vertex has the first colour. */
  public boolean isLeft(int vertex) {
    return left.get(vertex);
  }

  /** Returns a directed graph in which each edge runs from the first colour to the second. */
  public HubGraph leftToRight() {
    return Orientation.byColors(left, directions);
  }
}
