package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.EdgeBuffer.PairConsumer;
import org.cpgr.core.storage.GraphSink;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * Keeps the arcs from left to right, with their weights and the hubs that they pass, in time linear
 * in G*.
 */
public final class Orientation {
  /** What a node is, or leads to. A stray is on neither side. */
  private static final byte LEFT = 1;

  private static final byte RIGHT = 2;
  private static final byte STRAY = 4;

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
   * @param newNumber by vertex: the left side comes first, then the right, then those on neither
   * @param onBadEdge gets the new numbers of the ends of an edge that is no loop and does not join
   *     the sides, and should throw
   */
  public static StoredGraph bySides(
      HubGraph graph, int[] newNumber, int leftCount, int rightCount, PairConsumer onBadEdge) {
    Shape shape = Shape.bipartite(leftCount, newNumber.length - leftCount);
    byte[] sides = new byte[newNumber.length];
    for (int v = 0; v < sides.length; v++) {
      sides[v] =
          newNumber[v] < leftCount ? LEFT : newNumber[v] < leftCount + rightCount ? RIGHT : STRAY;
    }
    return StoredGraph.of(graph)
        .walkable()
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
    List<ListGraph> parts =
        Arrays.stream(directions)
            .map(graph -> new Orientation(ListGraph.of(graph), sameNumbers, sides).keep(shape))
            .toList();
    return union(shape, parts);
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

  private static ListGraph union(Shape shape, List<ListGraph> parts) {
    int vertices = shape.vertexCount();
    WeightedEdgeBuffer all = new WeightedEdgeBuffer();
    int shift = 0;
    for (ListGraph part : parts) {
      Adjacency arcs = part.arcs();
      for (int node = 0; node < arcs.nodeCount(); node++) {
        int tail = node < vertices ? node : node + shift;
        for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
          int head = arcs.heads()[arc] + (arcs.heads()[arc] < vertices ? 0 : shift);
          if (arcs.isWeighted()) {
            all.add(tail, head, arcs.weights()[arc]);
          } else {
            all.add(tail, head);
          }
        }
      }
      shift += part.hubCount();
    }
    if (parts.get(0).isWeighted()) {
      all.requireWeights();
    }
    // Which of parallel arcs is the best depends on whether a total is to be least or greatest.
    return shift == 0
        ? all.toGraph(shape, parts.get(0).isWeighted() ? null : Math::min, false)
        : withHubs(
            shape,
            all.toLists(vertices + shift, false),
            parts.stream().anyMatch(ListGraph::hasOverlaps));
  }

  private static ListGraph withHubs(Shape shape, Adjacency arcs, boolean overlaps) {
    long paths = PathCounts.total(arcs, shape.vertexCount());
    return new ListGraph(shape, arcs, new BitSet(), paths, 0, overlaps);
  }

  private byte reachedFrom(int node) {
    int reached = 0;
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      reached |= sides[heads[arc]];
    }
    return (byte) reached;
  }

  /** Only a vertex that leads to its own side, as one with a loop does, needs a closer look. */
  private ListGraph checkAndKeep(Shape shape, PairConsumer onBadEdge) {
    int[] only = new int[0];
    for (int u = 0; u < newNumber.length; u++) {
      int allowed = sides[u] == STRAY ? 0 : LEFT + RIGHT - sides[u];
      if ((reachedFrom(u) & ~allowed) != 0) {
        only = only.length > 0 ? only : onlyVertices();
        if (allowed == 0 || (reachedFrom(u) & STRAY) != 0 || onlyVertex(u, sides[u], only) != u) {
          Parallel.checkInterrupt();
          for (int v : graph.neighbors(u)) {
            if (v != u && sides[v] != allowed) {
              onBadEdge.accept(newNumber[u], newNumber[v]);
            }
          }
        }
      }
    }
    boolean isPlain = only.length == 0 && !graph.isWeighted() && !graph.hasOverlaps();
    return isPlain && hasHubToRight() ? keepWholeLists(shape) : keep(shape);
  }

  private boolean hasHubToRight() {
    return IntStream.range(newNumber.length, sides.length).anyMatch(this::leadsRight);
  }

  /** Returns whether a node is a left vertex, or a hub that leads to the right alone. */
  private boolean leadsRight(int node) {
    return sides[node] == (node < newNumber.length ? LEFT : RIGHT);
  }

  /** Without loops each hub serves one side, and so no list has to be sifted. */
  private ListGraph keepWholeLists(Shape shape) {
    int[] renamed = Arrays.copyOf(newNumber, sides.length);
    int[] starts = new int[sides.length + 1];
    int nodes = newNumber.length;
    for (int node = 0; node < sides.length; node++) {
      if (leadsRight(node)) {
        renamed[node] = node < newNumber.length ? newNumber[node] : nodes++;
        starts[renamed[node] + 1] = offsets[node + 1] - offsets[node];
      }
    }
    starts = Arrays.copyOf(starts, nodes + 1);
    int[] kept = Adjacency.allocate(starts);
    for (int node = 0; node < sides.length; node++) {
      if (leadsRight(node)) {
        int shift = starts[renamed[node]] - offsets[node];
        for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
          kept[arc + shift] = renamed[heads[arc]];
        }
      }
    }
    return new ListGraph(
        shape, new Adjacency(starts, kept), new BitSet(), graph.edgeCount(), 0, false);
  }

  /** Returns {@link #onlyVertex} for each node, on the left and on the right by turns. */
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

  private ListGraph keep(Shape shape) {
    int vertices = newNumber.length;
    // A hub is 0 until a kept node is found to point at it.
    int[] renamed = Arrays.copyOf(newNumber, sides.length);
    int[] starts = new int[sides.length + 1];
    int nodes = vertices;
    for (int node = 0; node < sides.length; node++) {
      if (node < vertices ? sides[node] == LEFT : renamed[node] != 0) {
        renamed[node] = node < vertices ? renamed[node] : nodes++;
        starts[renamed[node] + 1] = enterHubs(node, renamed);
      }
    }
    starts = Arrays.copyOf(starts, nodes + 1);
    int[] kept = Adjacency.allocate(starts);
    double[] weights = Limits.newWeightArray(graph.isWeighted() ? kept.length : 0);
    for (int node = 0; node < sides.length; node++) {
      if (node < vertices ? sides[node] == LEFT : renamed[node] != 0) {
        write(node, renamed, kept, weights, starts[renamed[node]]);
      }
    }
    Adjacency arcs = new Adjacency(starts, kept, graph.isWeighted() ? weights : null);
    if (nodes > vertices) {
      return withHubs(shape, arcs, graph.hasOverlaps());
    }
    ListGraph plain = ListGraph.withoutHubs(shape, arcs);
    return arcs.isStrictlySorted() ? plain : union(shape, List.of(plain));
  }

  /** Marks the hubs by which a node leads to the right, and returns how many of its arcs do. */
  private int enterHubs(int node, int[] renamed) {
    int count = 0;
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if ((sides[heads[arc]] & RIGHT) != 0) {
        count++;
        if (heads[arc] >= newNumber.length) {
          renamed[heads[arc]] = 1;
        }
      }
    }
    return count;
  }

  private void write(int node, int[] renamed, int[] kept, double[] weights, int start) {
    int next = start;
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if ((sides[heads[arc]] & RIGHT) != 0) {
        if (weights.length > 0) {
          weights[next] = graph.arcs().weights()[arc];
        }
        kept[next++] = renamed[heads[arc]];
      }
    }
  }
}
