package org.cpgr.alg.matching;

import java.util.Set;

/**
 * Why a side cannot be fully matched: these vertices have fewer neighbours than they are many. They
 * are exactly the vertices of their side that some maximum matching leaves out.
 *
 * <pre>{@code
 * matching.getPartition1Shortfall().ifPresent(why ->
 *     System.out.println(why.vertices() + " compete for " + why.neighbors()));
 * }</pre>
 *
 * @param <V> the vertex type
 * @param vertices vertices of one side
 * @param neighbors all their neighbours, on the other side
 */
public record Shortfall<V>(Set<V> vertices, Set<V> neighbors) {
  /** Returns how many vertices of the side stay unmatched in a maximum matching. */
  public int size() {
    return vertices.size() - neighbors.size();
  }
}
