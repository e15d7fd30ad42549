package org.cpgr.core.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/** Operations on either storage form that kernels need and users do not. */
public final class Graphs {
  private Graphs() {}

  /**
   * Returns the graph that searches walk: a bipartite graph as an undirected one, any other as it
   * is. Each direction gets hubs of its own, or two left vertices would be neighbours.
   */
  public static HubGraph walkable(HubGraph graph) {
    if (graph.kind() != GraphKind.BIPARTITE) {
      return graph;
    }
    if (graph instanceof BitGraph bits && bits.fitsSquare()) {
      BitMatrix square = bits.rightToLeft();
      for (int left = 0; left < graph.leftCount(); left++) {
        square.orShifted(left, bits.matrix().row(left), graph.leftCount());
      }
      return new BitGraph(Shape.undirected(graph.vertexCount()), square);
    }
    return bothWays(ListGraph.of(graph));
  }

  private static ListGraph bothWays(ListGraph graph) {
    Adjacency forward = graph.arcs();
    Adjacency backward = graph.transpose().arcs();
    int vertices = graph.vertexCount();
    int hubs = graph.hubCount();
    int[] offsets = new int[Limits.checkNodes(vertices + 2L * hubs) + 1];
    int[] heads = Limits.newArcArray(2L * forward.arcCount());
    int next = 0;
    for (int node = 0; node < vertices + 2 * hubs; node++) {
      boolean isForward = node < graph.leftCount() || (node >= vertices && node < vertices + hubs);
      Adjacency lists = isForward ? forward : backward;
      int hubShift = isForward ? 0 : hubs;
      int list = node < vertices ? node : node - hubShift;
      for (int arc = lists.offsets()[list], end = lists.offsets()[list + 1]; arc < end; arc++) {
        int head = lists.heads()[arc];
        heads[next++] = head < vertices ? head : head + hubShift;
      }
      offsets[node + 1] = next;
    }
    return new ListGraph(
        Shape.undirected(vertices),
        new Adjacency(offsets, heads),
        new BitSet(),
        2 * graph.arcCount(),
        0,
        graph.hasOverlaps());
  }

  /**
   * Returns the number of paths from vertex to vertex whose inner nodes are all hubs, helper loops
   * included, or {@link Long#MAX_VALUE} if there are more.
   */
  public static long countPaths(Adjacency arcs, int vertexCount) {
    return Arrays.stream(pathCounts(arcs, vertexCount), 0, vertexCount)
        .reduce(0, Graphs::saturatedSum);
  }

  /** Returns, for each node, its share of {@link #countPaths}: for a vertex, about its degree. */
  public static long[] pathCounts(Adjacency arcs, int vertexCount) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    long[] counts = new long[arcs.nodeCount()];
    if (counts.length == vertexCount) {
      Arrays.setAll(counts, arcs::degree);
      return counts;
    }
    for (int node = counts.length - 1; node >= 0; node--) {
      long paths = 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        paths = saturatedSum(paths, heads[arc] < vertexCount ? 1 : counts[heads[arc]]);
      }
      counts[node] = paths;
    }
    return counts;
  }

  private static long saturatedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  static String describe(HubGraph graph) {
    return "HubGraph[%s, %d vertices, %d arcs held as %d with %d hubs]"
        .formatted(
            graph.kind(),
            graph.vertexCount(),
            graph.arcCount(),
            graph.storedArcCount(),
            graph.hubCount());
  }
}
