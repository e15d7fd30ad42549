package org.cpgr.jgrapht.internal;

/**
 * The way from vertex numbers back to the caller's edges.
 *
 * @param <E> the edge type
 */
public interface Edges<E> {
  /** Returns the first edge that leads from u to v. There must be one. */
  E between(int u, int v);

  /** Returns the weight of that edge. */
  default double weightBetween(int u, int v) {
    return 1;
  }
}
