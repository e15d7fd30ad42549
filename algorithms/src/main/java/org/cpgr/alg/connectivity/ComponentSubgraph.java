package org.cpgr.alg.connectivity;

import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;
import org.jspecify.annotations.Nullable;

/**
 * A large component as a vertex of the condensation, which remembers its hash code. JGraphT's
 * graphs walk all their edges for each hash code, so one giant component would make every use of
 * the condensation quadratic.
 */
final class ComponentSubgraph<V, E> extends AsSubgraph<V, E> {
  private static final long serialVersionUID = 1L;
  private static final int MOST_VERTICES_HASHED_ANEW = 64;

  private final int hash;

  private ComponentSubgraph(Graph<V, E> graph, Set<V> vertices) {
    super(graph, vertices);
    hash = vertices.hashCode();
  }

  /** Returns the induced subgraph. A small one is a plain {@link AsSubgraph}. */
  static <V, E> Graph<V, E> induced(Graph<V, E> graph, Set<V> vertices) {
    return vertices.size() <= MOST_VERTICES_HASHED_ANEW
        ? new AsSubgraph<>(graph, vertices)
        : new ComponentSubgraph<>(graph, vertices);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComponentSubgraph<?, ?> that && hash == that.hash && super.equals(that);
  }
}
