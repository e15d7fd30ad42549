package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds the long <em>chains</em> of an undirected graph. A chain is a path whose vertices all have
 * exactly two neighbours. Sources along a chain reach every vertex at different levels, so a
 * multi-source search gains nothing from them, and {@code ChainDistanceSums} handles them instead.
 * The search for chains takes time linear in the number of vertices.
 */
public final class DegreeTwoChains {
  /** The most vertices of a chain. A longer one is cut, so that threads can share the work. */
  public static final int LONGEST = 256;

  /**
   * The fewest vertices of a chain. Fewer cost less as lanes than two searches from the ends do.
   */
  private static final int SHORTEST = 16;

  private final Adjacency arcs;

  /** The vertices of degree two that no chain has taken yet. */
  private final BitSet unchained = new BitSet();

  private final IntArrayList chainVertices = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);

  private DegreeTwoChains(Adjacency arcs) {
    this.arcs = arcs;
  }

  /**
   * Returns one list for each chain, with its vertices in order. Only vertices that qualify count.
   */
  public static Adjacency find(int vertexCount, Adjacency arcs, IntPredicate qualifies) {
    DegreeTwoChains chains = new DegreeTwoChains(arcs);
    BitSet unchained = chains.unchained;
    for (int v = 0; v < vertexCount; v++) {
      if (arcs.degree(v) == 2
          && Math.max(chains.neighbor(v, 0), chains.neighbor(v, 1)) < vertexCount
          && qualifies.test(v)) {
        unchained.set(v);
      }
    }
    for (int v = unchained.nextSetBit(0); v >= 0; v = unchained.nextSetBit(v + 1)) {
      if (!unchained.get(chains.neighbor(v, 0)) || !unchained.get(chains.neighbor(v, 1))) {
        chains.followChain(v);
      }
    }
    // The vertices that are left lie on cycles, which have no end to start from.
    for (int v = unchained.nextSetBit(0); v >= 0; v = unchained.nextSetBit(v + 1)) {
      chains.followChain(v);
    }
    return new Adjacency(chains.starts.toIntArray(), chains.chainVertices.toIntArray());
  }

  private int neighbor(int vertex, int which) {
    return arcs.heads()[arcs.offsets()[vertex] + which];
  }

  private void followChain(int first) {
    for (int vertex = first; unchained.get(vertex); ) {
      unchained.clear(vertex);
      chainVertices.add(vertex);
      if (chainVertices.size() - starts.topInt() == LONGEST) {
        starts.add(chainVertices.size());
      }
      vertex = neighbor(vertex, unchained.get(neighbor(vertex, 0)) ? 0 : 1);
    }
    if (chainVertices.size() - starts.topInt() >= SHORTEST) {
      starts.add(chainVertices.size());
    }
    chainVertices.size(starts.topInt());
  }
}
