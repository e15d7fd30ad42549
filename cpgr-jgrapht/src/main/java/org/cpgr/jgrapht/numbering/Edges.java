package org.cpgr.jgrapht.numbering;

import java.util.Optional;

/**
 * Maps a pair of vertex numbers back to the caller's edge.
 *
 * @param <E> the edge type
 */
public interface Edges<E> {
  /** Returns the edge that stands for all that lead from u to v. There must be one. */
  E between(int u, int v);

  /** Returns the weight of that edge. */
  default double weightBetween(int u, int v) {
    return 1;
  }

  /** Returns the same edges, made on demand, where vertex v was {@code oldNumber[v]}. */
  default Edges<E> renumbered(int[] oldNumber) {
    Edges<E> old = this;
    return new Edges<>() {
      @Override
      public E between(int u, int v) {
        return old.between(oldNumber[u], oldNumber[v]);
      }

      @Override
      public double weightBetween(int u, int v) {
        return old.weightBetween(oldNumber[u], oldNumber[v]);
      }

      @Override
      public boolean areOutdated() {
        return old.areOutdated();
      }
    };
  }

  /** Returns whether the graph is known to have changed since. Only a compact graph can tell. */
  default boolean areOutdated() {
    return false;
  }

  /** Returns the edges as they were read, unless they are made on demand. */
  default Optional<EdgeTable<E>> table() {
    return Optional.empty();
  }
}
