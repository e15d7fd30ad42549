package org.cpgr.jgrapht.internal;

import java.util.Optional;

/**
 * The way from vertex numbers back to the caller's edges.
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

  /** Returns the edges as they were read, unless they are made on demand. */
  default Optional<EdgeTable<E>> table() {
    return Optional.empty();
  }
}
