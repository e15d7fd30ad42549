package org.cpgr.io.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * Ranks the hubs by the number of arcs that they stand for, and orders the rows and columns of the
 * adjacency matrix so that the bicliques of the largest hubs are contiguous.
 */
final class BicliqueOrder {
  /** A vertex is sorted by the ranks of its four largest hubs, packed into one long. */
  private static final int RANK_BITS = 15;

  private static final int RANKS_PER_VERTEX = 4;
  private static final int NO_RANK = (1 << RANK_BITS) - 1;
  private static final long MOST_STEPS = 50_000_000;

  private final int vertexCount;
  private final int[] hubsByRank;
  private final int[] rankOfHub;
  private final int[] rows;
  private final int[] columns;

  BicliqueOrder(HubGraph graph) {
    vertexCount = graph.vertexCount();
    Shape shape = Shape.of(graph);
    hubsByRank = IntStream.range(0, graph.hubCount()).toArray();
    rankOfHub = new int[graph.hubCount()];
    rows = IntStream.range(0, shape.sourceCount()).toArray();
    int[] targets = IntStream.range(shape.firstTarget(), vertexCount).toArray();
    columns = graph.kind() == GraphKind.UNDIRECTED ? rows : targets;
    if (graph.hubCount() > 0) {
      Adjacency forward = ListGraph.of(graph).arcs();
      rankHubs(forward);
      sort(columns, forward);
      if (graph.kind() != GraphKind.UNDIRECTED) {
        sort(rows, forward.reversed());
      }
    }
  }

  /** Returns the sources from top to bottom. */
  int[] rows() {
    return rows;
  }

  /** Returns the targets from left to right. */
  int[] columns() {
    return columns;
  }

  /** Returns the rank of a node that is a hub; 0 for the largest. */
  int rankOf(int node) {
    return rankOfHub[node - vertexCount];
  }

  private void rankHubs(Adjacency arcs) {
    double[] pathsIn = new double[arcs.nodeCount()];
    double[] pathsOut = new double[arcs.nodeCount()];
    Arrays.fill(pathsOut, 0, vertexCount, 1);
    for (int node = 0; node < arcs.nodeCount(); node++) {
      for (int head : arcs.copyOfList(node)) {
        pathsIn[head] += node < vertexCount ? 1 : pathsIn[node];
      }
    }
    double[] area = new double[hubsByRank.length];
    for (int node = arcs.nodeCount() - 1; node >= vertexCount; node--) {
      for (int head : arcs.copyOfList(node)) {
        pathsOut[node] += pathsOut[head];
      }
      area[node - vertexCount] = pathsIn[node] * pathsOut[node];
    }
    IntArrays.mergeSort(hubsByRank, (a, b) -> Double.compare(area[b], area[a]));
    for (int rank = 0; rank < hubsByRank.length; rank++) {
      rankOfHub[hubsByRank[rank]] = rank;
    }
  }

  private void sort(int[] vertices, Adjacency arcs) {
    long[] keys = new long[vertexCount];
    Arrays.fill(keys, (1L << (RANK_BITS * RANKS_PER_VERTEX)) - 1);
    byte[] ranksHeld = new byte[vertexCount];
    int[] lastRank = new int[arcs.nodeCount()];
    Arrays.fill(lastRank, -1);
    IntArrayList pending = new IntArrayList();
    long steps = 0;
    for (int rank = 0; rank < Math.min(hubsByRank.length, NO_RANK) && steps < MOST_STEPS; rank++) {
      pending.add(vertexCount + hubsByRank[rank]);
      while (!pending.isEmpty()) {
        for (int head : arcs.copyOfList(pending.popInt())) {
          steps++;
          if (lastRank[head] != rank && head >= vertexCount) {
            pending.add(head);
          } else if (lastRank[head] != rank && ranksHeld[head] < RANKS_PER_VERTEX) {
            int shift = RANK_BITS * (RANKS_PER_VERTEX - ++ranksHeld[head]);
            keys[head] -= (long) (NO_RANK - rank) << shift;
          }
          lastRank[head] = rank;
        }
      }
    }
    IntArrays.mergeSort(vertices, (a, b) -> Long.compare(keys[a], keys[b]));
  }
}
