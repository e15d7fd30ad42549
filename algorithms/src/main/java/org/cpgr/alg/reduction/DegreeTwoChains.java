package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds the long <em>chains</em> of an undirected graph: rows of <em>links</em>, which are vertices
 * with two neighbours. Lanes share next to nothing there, so {@code ChainDistanceSums} takes them
 * instead.
 */
public final class DegreeTwoChains {
  /** A longer chain is cut, so that threads can share it. */
  public static final int LONGEST = 256;

  /** The links of a shorter one cost less in lanes than the two searches from its ends. */
  private static final int SHORTEST = 16;

  private final Adjacency arcs;
  private final BitSet unchained = new BitSet();
  private final IntArrayList links = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);

  private DegreeTwoChains(Adjacency arcs) {
    this.arcs = arcs;
  }

  /** Returns the links of each chain in their order, taking only vertices that qualify. */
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
        chains.follow(v);
      }
    }
    // What is left has no ends.
    for (int v = unchained.nextSetBit(0); v >= 0; v = unchained.nextSetBit(v + 1)) {
      chains.follow(v);
    }
    return new Adjacency(chains.starts.toIntArray(), chains.links.toIntArray());
  }

  private int neighbor(int link, int which) {
    return arcs.heads()[arcs.offsets()[link] + which];
  }

  private void follow(int first) {
    for (int link = first; unchained.get(link); ) {
      unchained.clear(link);
      links.add(link);
      if (links.size() - starts.topInt() == LONGEST) {
        starts.add(links.size());
      }
      link = neighbor(link, unchained.get(neighbor(link, 0)) ? 0 : 1);
    }
    if (links.size() - starts.topInt() >= SHORTEST) {
      starts.add(links.size());
    }
    links.size(starts.topInt());
  }
}
