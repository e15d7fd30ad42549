package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.storage.ListGraph;

/**
 * Finds strong components by Gabow's algorithm ("Path-based depth-first search for strong and
 * biconnected components", 2000), without recursion and in time linear in G*.
 *
 * <p>A visited node is <em>open</em> until its component is complete. The open nodes are on a
 * stack, cut into runs that are known to be strongly connected. An arc back to an open node merges
 * all runs from there on. A run is a component when the search leaves its first node.
 *
 * <p>The search treats hubs as nodes, since one vertex reaches another in G* exactly if it does in
 * G. A component that holds only hubs gets no number.
 */
public final class PathBasedStrongComponents {
  private static final int UNVISITED = 0;
  private static final int ASSIGNED = Integer.MAX_VALUE;

  private final int vertices;
  private final int[] offsets;
  private final int[] heads;
  private final int[] nextArc;

  /** By node: its place in {@link #open} counted from 1, or else one of the two constants. */
  private final int[] position;

  private final IntArrayList path = new IntArrayList();
  private final IntArrayList open = new IntArrayList();

  /** The positions at which the runs of open nodes begin. */
  private final IntArrayList boundaries = new IntArrayList();

  private final int[] componentOf;
  private int count;

  /** Prepares the search. */
  public PathBasedStrongComponents(ListGraph graph) {
    vertices = graph.vertexCount();
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    nextArc = offsets.clone();
    position = new int[graph.nodeCount()];
    componentOf = new int[vertices];
  }

  /** Returns the component of each vertex, numbered in topological order. */
  public int[] label() {
    for (int root = 0; root < vertices; root++) {
      if (position[root] == UNVISITED) {
        enter(root);
        while (!path.isEmpty()) {
          advance(path.topInt());
        }
      }
    }
    Arrays.setAll(componentOf, v -> count - 1 - componentOf[v]);
    return componentOf;
  }

  private void enter(int node) {
    path.add(node);
    open.add(node);
    position[node] = open.size();
    boundaries.add(open.size());
  }

  private void advance(int node) {
    for (int arc = nextArc[node], end = offsets[node + 1]; arc < end; arc++) {
      int headPosition = position[heads[arc]];
      if (headPosition == UNVISITED) {
        nextArc[node] = arc + 1;
        enter(heads[arc]);
        return;
      }
      while (boundaries.topInt() > headPosition) {
        boundaries.popInt();
      }
    }
    path.popInt();
    if (boundaries.topInt() == position[node]) {
      closeComponent(boundaries.popInt());
    }
  }

  private void closeComponent(int firstPosition) {
    boolean hasVertex = false;
    while (open.size() >= firstPosition) {
      int node = open.popInt();
      position[node] = ASSIGNED;
      if (node < vertices) {
        componentOf[node] = count;
        hasVertex = true;
      }
    }
    count += hasVertex ? 1 : 0;
  }
}
