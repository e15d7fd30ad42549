package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds dominated vertices in an undirected graph. A vertex is <em>dominated</em> by a neighbour
 * that is adjacent to all its other neighbours, as many vertices of a social network are. A search
 * that has scanned the arcs of that neighbour finds nothing new along the arcs of the dominated
 * vertex.
 *
 * <p>The only neighbour tried is the parent in a search tree, so domination has no cycles. The
 * children of one parent are tested in a row, against one marking of the parent's neighbours. The
 * work is limited to a few passes over G*, so some dominated vertices may be missed.
 */
public final class DominatedVertices {
  /** Unless the dominated vertices hold one in this many arcs, skipping them does not pay. */
  private static final int MUST_SPARE_ONE_IN = 8;

  /** A hub may be read again for each vertex, so the tests stop after this many passes over G*. */
  private static final int MOST_PASSES = 4;

  private final Adjacency arcs;
  private final int vertexCount;

  /** By node: the last parent known to be adjacent to it, or for a hub to all its targets. */
  private final int[] coveredBy;

  /** The vertex being tested, followed by the hubs that it has marked. */
  private final IntArrayList covering = new IntArrayList();

  private long arcsLeft;

  private DominatedVertices(Adjacency arcs, int vertexCount) {
    this.arcs = arcs;
    this.vertexCount = vertexCount;
    coveredBy = new int[arcs.nodeCount()];
    Arrays.fill(coveredBy, -1);
    arcsLeft = (long) MOST_PASSES * arcs.arcCount();
  }

  /** Returns a copy of the lists in which those of the dominated vertices are empty. */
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

  /** Returns the vertices that their parent dominates, or none if they hold too few of the arcs. */
  public static BitSet dominated(Adjacency arcs, LocalityOrder forest) {
    DominatedVertices finder = new DominatedVertices(arcs, forest.siblings().length);
    BitSet dominated = new BitSet();
    long spared = 0;
    for (int vertex : forest.siblings()) {
      int parent = forest.parent(vertex);
      if (parent != vertex && finder.arcsLeft > 0 && finder.dominates(parent, vertex)) {
        dominated.set(vertex);
        spared += arcs.degree(vertex);
      }
    }
    return spared > arcs.arcCount() / MUST_SPARE_ONE_IN ? dominated : new BitSet();
  }

  private boolean dominates(int parent, int vertex) {
    if (coveredBy[parent] != parent) {
      coveredBy[parent] = parent;
      cover(parent, parent);
    }
    if (cover(vertex, parent)) {
      return true;
    }
    for (int i = 1; i < covering.size(); i++) {
      coveredBy[covering.getInt(i)] = -1;
    }
    return false;
  }

  /**
   * Marks the neighbours of the parent as covered, or checks that those of another vertex are. Hubs
   * on the way are marked too, so that later siblings need not read them.
   *
   * @return false if it stopped at a neighbour that is not covered
   */
  private boolean cover(int vertex, int parent) {
    int[] heads = arcs.heads();
    covering.clear();
    covering.add(vertex);
    for (int i = 0; i < covering.size(); i++) {
      int node = covering.getInt(i);
      arcsLeft -= arcs.degree(node);
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (coveredBy[head] != parent) {
          if (head >= vertexCount) {
            covering.add(head);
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
