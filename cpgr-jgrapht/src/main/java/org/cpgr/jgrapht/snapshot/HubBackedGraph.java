package org.cpgr.jgrapht.snapshot;

import org.cpgr.jgrapht.ImpliedEdge;

/**
 * A JGraphT graph that is held as G*, and so is never read edge by edge.
 *
 * @param <V> the vertex type
 */
public interface HubBackedGraph<V> {
  /** Returns the graph as it is now, in time linear in G* at most. */
  Snapshot<V, ImpliedEdge<V>> snapshot();
}
