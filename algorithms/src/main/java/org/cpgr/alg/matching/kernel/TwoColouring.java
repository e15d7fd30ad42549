package org.cpgr.alg.matching.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.Orientation;

/** Looks for two sides by the parity of search levels, or else finds an odd cycle. Linear in G*. */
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
    colorByLevel();
    for (int pass = 0; pass < 4 && oddCycle.length == 0; pass++) {
      findEdgeWithinSide(pass % 2 == 0, pass < 2);
    }
  }

  private void colorByLevel() {
    GraphTraversal explorer = new GraphTraversal(directions);
    IntArrayList order = new IntArrayList(vertices);
    for (int root = 0; root < vertices; root++) {
      if (explorer.isSeen(root)) {
        continue;
      }
      explorer.see(root);
      left.set(root);
      order.add(root);
      for (int i = order.size() - 1; i < order.size(); i++) {
        int parent = order.getInt(i);
        int firstChild = order.size();
        explorer.discover(parent, order);
        for (int child = firstChild; child < order.size(); child++) {
          parents[order.getInt(child)] = parent;
          left.set(order.getInt(child), !left.get(parent));
        }
      }
    }
  }

  /**
   * A vertex that finds itself by a loop hides from those after it, so each side is scanned in both
   * orders: in one of them the tail of an offending arc comes before its head.
   */
  private void findEdgeWithinSide(boolean isLeft, boolean ascending) {
    GraphTraversal explorer = new GraphTraversal(directions[0]);
    for (int v = 0; v < vertices; v++) {
      if (left.get(v) != isLeft) {
        explorer.see(v);
      }
    }
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < vertices; i++) {
      int vertex = ascending ? i : vertices - 1 - i;
      if (left.get(vertex) == isLeft) {
        explorer.discover(vertex, found);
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

  /** Adjacent vertices of one colour are on one level, so their ancestors meet in step. */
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
