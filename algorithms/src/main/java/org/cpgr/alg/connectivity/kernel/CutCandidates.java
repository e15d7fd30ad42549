package org.cpgr.alg.connectivity.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cpgr.alg.reduction.Twins;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Tells {@link MinimumVertexCut} which vertices it need not search from. Of each side of one
 * minimum cut, it needs only the vertex that comes first in its order. Two rules exclude others, in
 * time about linear in G*. Without them, a group of n vertices would cost n searches of n arcs.
 *
 * <ul>
 *   <li>Exchanging twins maps a minimum cut to a minimum cut. So there is one whose sides begin
 *       with the earliest vertices of their classes. Adjacent twins cannot be on different sides,
 *       and need one vertex for the class; other twins need two.
 *   <li>All earlier neighbours of the first vertex of a side lie in the cut. So a vertex is
 *       excluded if hubs join it to all earlier vertices, or to as many as the best cut has.
 * </ul>
 */
final class CutCandidates {
  /** Without hubs and up to this cut size, the searches cost less than finding twins does. */
  private static final int SMALL_CUT = 32;

  /** By rank: whether earlier twins stand for the vertex. */
  private final BitSet laterTwins = new BitSet();

  /** By rank: a lower bound on the vertex's earlier neighbours, which holds in each direction. */
  private final int[] earlierNeighbors;

  /**
   * Examines the vertices in the order of the search.
   *
   * @param directions the graph, and its transpose if that differs
   */
  CutCandidates(List<ListGraph> directions, int[] order, int cutSize) {
    ListGraph graph = directions.get(0);
    earlierNeighbors = new int[order.length];
    if (graph.hubCount() > 0 || cutSize > SMALL_CUT) {
      markLaterTwins(
          Twins.includingFalseTwins(graph, directions.get(directions.size() - 1)), order);
    }
    if (graph.hubCount() > 0) {
      Arrays.fill(earlierNeighbors, Integer.MAX_VALUE);
      directions.forEach(direction -> boundEarlierNeighbors(direction, order));
    }
  }

  /** Returns whether the vertex is not excluded as a later twin. */
  boolean representsItsTwins(int rank) {
    return !laterTwins.get(rank);
  }

  /** Returns whether a cut below this size may part the vertex from the vertices before it. */
  boolean needsSearch(int rank, int cutSize) {
    return representsItsTwins(rank) && earlierNeighbors[rank] < Math.min(rank, cutSize);
  }

  private void markLaterTwins(Twins twins, int[] order) {
    int[] seenOfClass = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      int first = twins.first(order[rank]);
      if (++seenOfClass[first] > (twins.areApart(first) ? 2 : 1)) {
        laterTwins.set(rank);
      }
    }
  }

  /** Hubs may overlap, so the bound is the most earlier vertices that any one hub points at. */
  private void boundEarlierNeighbors(ListGraph graph, int[] order) {
    Adjacency out = graph.arcs();
    Adjacency in = graph.reversedArcs();
    int[] earlierTargets = new int[graph.nodeCount()];
    for (int rank = 0; rank < order.length; rank++) {
      int vertex = order[rank];
      int most = 0;
      for (int arc = out.offsets()[vertex]; arc < out.offsets()[vertex + 1]; arc++) {
        most = Math.max(most, earlierTargets[out.heads()[arc]]);
      }
      earlierNeighbors[rank] = Math.min(earlierNeighbors[rank], most);
      // The list ascends, so this counts each hub once and skips the vertices.
      int last = graph.vertexCount() - 1;
      for (int arc = in.offsets()[vertex]; arc < in.offsets()[vertex + 1]; arc++) {
        if (in.heads()[arc] > last) {
          last = in.heads()[arc];
          earlierTargets[last]++;
        }
      }
    }
  }
}
