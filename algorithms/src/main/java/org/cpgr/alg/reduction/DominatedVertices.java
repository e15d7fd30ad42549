package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds the vertices that paths need to pass in an undirected graph. A vertex is <em>dominated</em>
 * if one of its neighbours is adjacent to all the others, as most are in a social network. A search
 * that has left that neighbour finds nothing new along its arcs.
 *
 * <p>Only its parent in a search tree is tried, so no vertices dominate in a circle.
 */
public final class DominatedVertices {
  /** Sparing fewer arcs does not repay the bookkeeping. */
  private static final int MUST_SPARE_ONE_IN = 8;

  /** Hubs may be read again for each vertex, so the search ends after so many passes over G*. */
  private static final int MOST_PASSES = 4;

  private final Adjacency arcs;
  private final int vertexCount;

  /** By node: the last parent that is known to lead to all the vertices that it stands for. */
  private final int[] coveredBy;

  private final IntArrayList opened = new IntArrayList();
  private long arcsLeft;

  private DominatedVertices(Adjacency arcs, int vertexCount) {
    this.arcs = arcs;
    this.vertexCount = vertexCount;
    coveredBy = new int[arcs.nodeCount()];
    Arrays.fill(coveredBy, -1);
    arcsLeft = (long) MOST_PASSES * arcs.arcCount();
  }

  /** Returns the lists, but empty for these vertices. */
  public static Adjacency without(BitSet dominated, Adjacency arcs) {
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

  /** Returns vertices that their parent dominates, or none if they have too few of the arcs. */
  public static BitSet dominated(Adjacency arcs, LocalityOrder forest) {
    DominatedVertices relays = new DominatedVertices(arcs, forest.siblings().length);
    BitSet dominated = new BitSet();
    long spared = 0;
    for (int vertex : forest.siblings()) {
      int parent = forest.parent(vertex);
      if (parent != vertex && relays.arcsLeft > 0 && relays.dominates(parent, vertex)) {
        dominated.set(vertex);
        spared += arcs.degree(vertex);
      }
    }
    return spared > arcs.arcCount() / MUST_SPARE_ONE_IN ? dominated : new BitSet();
  }

  private boolean dominates(int parent, int vertex) {
    if (coveredBy[parent] != parent) {
      coveredBy[parent] = parent;
      open(parent, parent);
    }
    if (open(vertex, parent)) {
      return true;
    }
    for (int i = 1; i < opened.size(); i++) {
      coveredBy[opened.getInt(i)] = -1;
    }
    return false;
  }

  /**
   * Marks what a vertex leads to as covered. Any but the parent may add only hubs.
   *
   * @return false if it stopped at a vertex that is not covered
   */
  private boolean open(int vertex, int parent) {
    int[] heads = arcs.heads();
    opened.clear();
    opened.add(vertex);
    for (int i = 0; i < opened.size(); i++) {
      int node = opened.getInt(i);
      arcsLeft -= arcs.degree(node);
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (coveredBy[head] != parent) {
          if (head >= vertexCount) {
            opened.add(head);
          } else if (vertex != parent) {
            return false;
          }
          coveredBy[head] = parent;
        }
      }
    }
    return true;
  }
}
