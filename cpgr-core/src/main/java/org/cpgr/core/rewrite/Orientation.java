package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.EdgeBuffer.PairConsumer;
import org.cpgr.core.storage.GraphSink;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.VertexMapping;

/**
 * Directs the edges of a two-coloured graph from its left side to its right. The arcs keep their
 * weights and the hubs that they pass. The time is linear in G*.
 */
public final class Orientation {
  /** The side of a vertex. For a hub, these bits tell the sides that it leads to. */
  private static final byte LEFT = 1;

  private static final byte RIGHT = 2;
  private static final byte NEITHER = 4;

  private final ListGraph graph;
  private final int[] offsets;
  private final int[] heads;
  private final int[] newNumber;
  private final byte[] sides;

  private Orientation(ListGraph graph, int[] newNumber, byte[] sideOfVertex) {
    this.graph = graph;
    this.newNumber = newNumber;
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    sides = Arrays.copyOf(sideOfVertex, graph.nodeCount());
    for (int hub = sides.length - 1; hub >= newNumber.length; hub--) {
      sides[hub] = reachedFrom(hub);
    }
  }

  /**
   * Returns an undirected or a bipartite graph as a bipartite one with these sides, without loops.
   *
   * @param newNumber the new number of each vertex: the left side comes first, then the right, then
   *     those on neither
   * @param onBadEdge gets the new numbers of the ends of an edge that is no loop and does not join
   *     the sides, and should throw
   */
  public static StoredGraph bySides(
      HubGraph graph, int[] newNumber, int leftCount, int rightCount, PairConsumer onBadEdge) {
    Shape shape = Shape.bipartite(leftCount, newNumber.length - leftCount);
    byte[] sides = new byte[newNumber.length];
    for (int v = 0; v < sides.length; v++) {
      sides[v] =
          newNumber[v] < leftCount ? LEFT : newNumber[v] < leftCount + rightCount ? RIGHT : NEITHER;
    }
    return GraphForms.forSearching(graph)
        .byForm(
            lists -> new Orientation(lists, newNumber, sides).checkAndKeep(shape, onBadEdge),
            bits -> withoutHubs(shape, newNumber, sides, onBadEdge, bits));
  }

  /**
   * Returns a directed graph of the arcs from the left side to the other in a graph, or in a graph
   * and its transpose together. Without hubs or weights, a repeated arc is kept once.
   */
  public static StoredGraph byColors(BitSet left, HubGraph... directions) {
    Shape shape = Shape.directed(directions[0].vertexCount());
    int[] sameNumbers = CountingSort.indexes(shape.vertexCount());
    byte[] sides = new byte[sameNumbers.length];
    Arrays.fill(sides, RIGHT);
    left.stream().forEach(v -> sides[v] = LEFT);
    if (directions[0].hubCount() == 0 && !directions[0].isWeighted()) {
      return withoutHubs(shape, sameNumbers, sides, (u, v) -> {}, directions);
    }
    Adjacency arcs = leftToRight(directions[0], sameNumbers, sides);
    boolean overlaps = directions[0].hasOverlaps();
    for (int i = 1; i < directions.length; i++) {
      arcs = arcs.union(leftToRight(directions[i], sameNumbers, sides), shape.vertexCount());
      overlaps |= directions[i].hasOverlaps();
    }
    return toGraph(shape, arcs, overlaps);
  }

  private static StoredGraph withoutHubs(
      Shape shape, int[] newNumber, byte[] sides, PairConsumer onBadEdge, HubGraph... graphs) {
    GraphSink sink = new GraphSink(shape, graphs[0].edgeCount());
    for (HubGraph graph : graphs) {
      StoredGraph.NeighborReader reader = StoredGraph.of(graph).newNeighborReader();
      for (int u = 0; u < sides.length; u++) {
        Parallel.checkInterrupt();
        IntArrayList neighbors = reader.unsortedNeighbors(u);
        for (int i = 0; i < neighbors.size(); i++) {
          int v = neighbors.getInt(i);
          if (u != v && sides[u] + sides[v] != LEFT + RIGHT) {
            onBadEdge.accept(newNumber[u], newNumber[v]);
          } else if (sides[u] == LEFT && sides[v] == RIGHT) {
            sink.add(newNumber[u], newNumber[v]);
          }
        }
      }
    }
    return sink.toGraph();
  }

  private static Adjacency leftToRight(HubGraph graph, int[] newNumber, byte[] sides) {
    int[] oldTail = new int[newNumber.length];
    int[] newHead = new int[newNumber.length];
    for (int v = 0; v < newNumber.length; v++) {
      oldTail[newNumber[v]] = sides[v] == LEFT ? v : VertexMapping.NONE;
      newHead[v] = sides[v] == RIGHT ? newNumber[v] : VertexMapping.NONE;
    }
    return VertexMapping.apply(ListGraph.of(graph).arcs(), oldTail, newHead);
  }

  private static StoredGraph toGraph(Shape shape, Adjacency arcs, boolean overlaps) {
    if (arcs.nodeCount() == shape.vertexCount() && arcs.isStrictlySorted()) {
      return ListGraph.withoutHubs(shape, arcs);
    }
    // Without hubs, parallel arcs with weights all stay. Which is the best depends on whether a
    // total is to be least or greatest.
    boolean mergesRepeats = arcs.nodeCount() > shape.vertexCount() ? overlaps : !arcs.isWeighted();
    return ListGraph.builder(shape, arcs).overlaps(mergesRepeats).buildFromAnyLists();
  }

  private byte reachedFrom(int node) {
    int reached = 0;
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      reached |= sides[heads[arc]];
    }
    return (byte) reached;
  }

  /**
   * Reports the edges that do not join the sides, and returns the oriented graph. The neighbours of
   * a vertex are listed only if it leads to a wrong side other than by a loop.
   */
  private StoredGraph checkAndKeep(Shape shape, PairConsumer onBadEdge) {
    int[] only = new int[0];
    for (int u = 0; u < newNumber.length; u++) {
      int allowed = sides[u] == NEITHER ? 0 : LEFT + RIGHT - sides[u];
      if ((reachedFrom(u) & ~allowed) != 0) {
        only = only.length > 0 ? only : onlyVertices();
        if (allowed == 0 || (reachedFrom(u) & NEITHER) != 0 || onlyVertex(u, sides[u], only) != u) {
          Parallel.checkInterrupt();
          for (int v : graph.neighbors(u)) {
            if (v != u && sides[v] != allowed) {
              onBadEdge.accept(newNumber[u], newNumber[v]);
            }
          }
        }
      }
    }
    Adjacency arcs = leftToRight(graph, newNumber, sides);
    // Without loops and overlaps each edge is now one path, so the paths need not be counted.
    return arcs.nodeCount() > newNumber.length && only.length == 0 && !graph.hasOverlaps()
        ? ListGraph.builder(shape, arcs).arcCount(graph.edgeCount()).build()
        : toGraph(shape, arcs, graph.hasOverlaps());
  }

  /**
   * Returns {@link #onlyVertex} for each node: for the left side at index 2 · node, and for the
   * right at the next.
   */
  private int[] onlyVertices() {
    int[] only = new int[2 * sides.length];
    Arrays.setAll(only, place -> place / 2);
    for (int hub = sides.length - 1; hub >= newNumber.length; hub--) {
      only[2 * hub] = onlyVertex(hub, LEFT, only);
      only[2 * hub + 1] = onlyVertex(hub, RIGHT, only);
    }
    return only;
  }

  /** Returns the vertex of a side that a node leads to, or -1 if there are none or several. */
  private int onlyVertex(int node, int side, int[] only) {
    int least = Integer.MAX_VALUE;
    int greatest = -1;
    for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if ((sides[heads[arc]] & side) != 0) {
        least = Math.min(least, only[2 * heads[arc] + side - LEFT]);
        greatest = Math.max(greatest, only[2 * heads[arc] + side - LEFT]);
      }
    }
    return least == greatest ? least : -1;
  }
}
