package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.core.internal.Adjacency;

/**
 * Finds the vertices that paths need to pass in an undirected graph. A vertex is <em>dominated</em>
 * if one of its neighbours is adjacent to all the others, as most are in a social network. Any path
 * through it may go through that neighbour instead, so only a search that starts there follows its
 * arcs.
 *
 * <p>Only its parent in a search tree is tried, so no vertices dominate in a circle. Hubs are
 * compared as they stand.
 */
final class Relays {
  private Relays() {}

  /** Returns the lists, but empty for these vertices. */
  static Adjacency without(BitSet dominated, Adjacency arcs) {
    int[] offsets = new int[arcs.nodeCount() + 1];
    for (int node = 0; node < arcs.nodeCount(); node++) {
      offsets[node + 1] = dominated.get(node) ? 0 : arcs.degree(node);
    }
    int[] heads = Adjacency.allocate(offsets);
    for (int node = 0; node < arcs.nodeCount(); node++) {
      int length = offsets[node + 1] - offsets[node];
      System.arraycopy(arcs.heads(), arcs.offsets()[node], heads, offsets[node], length);
    }
    return new Adjacency(offsets, heads);
  }

  /** Returns the vertices that their parent dominates. */
  static BitSet dominated(Adjacency arcs, NearbyOrder forest) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    int[] listedBy = new int[arcs.nodeCount()];
    Arrays.fill(listedBy, -1);
    BitSet dominated = new BitSet();
    for (int vertex : forest.siblings()) {
      int parent = forest.parent(vertex);
      if (parent == vertex) {
        continue;
      }
      if (listedBy[parent] != parent) {
        listedBy[parent] = parent;
        for (int arc = offsets[parent], end = offsets[parent + 1]; arc < end; arc++) {
          listedBy[heads[arc]] = parent;
        }
      }
      int arc = offsets[vertex];
      int end = offsets[vertex + 1];
      while (arc < end && listedBy[heads[arc]] == parent) {
        arc++;
      }
      if (arc == end) {
        dominated.set(vertex);
      }
    }
    return dominated;
  }
}
