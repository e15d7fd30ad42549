package org.cpgr.jgrapht.view;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphIterables;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphIterables;
import org.jspecify.annotations.Nullable;

/**
 * A JGraphT graph whose edge objects are values that are made on demand. It may have more edges
 * than an int can count.
 */
public abstract class OnDemandGraph<V, E> extends AbstractGraph<V, E> {
  private final Set<E> edgeSet =
      Collections.unmodifiableSet(
          new OnDemandSet<>(
              this::edgeIterator,
              () -> (int) Math.min(edgeCount(), Integer.MAX_VALUE),
              this::isEdge,
              false));

  protected abstract Iterator<E> edgeIterator();

  protected abstract long edgeCount();

  protected abstract boolean isEdge(@Nullable Object edge);

  @Override
  public Set<E> edgeSet() {
    return edgeSet;
  }

  @Override
  public boolean containsEdge(@Nullable E edge) {
    return isEdge(edge);
  }

  @Override
  public GraphIterables<V, E> iterables() {
    return new DefaultGraphIterables<>(this) {
      @Override
      public long edgeCount() {
        return OnDemandGraph.this.edgeCount();
      }
    };
  }

  /** JGraphT tells directed from undirected graphs only by their class, which here is the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph<?, ?> graph
        && graph.getType().isDirected() == getType().isDirected()
        && super.equals(other);
  }

  /**
   * Hashes each edge by its ends alone, since {@link #equals} finds it by them, and JGraphT 1.5.1
   * compares weights with a tolerance.
   */
  @Override
  public int hashCode() {
    int factor = getType().isDirected() ? 31 : 1;
    int hash = vertexSet().hashCode();
    for (E edge : edgeSet) {
      int source = HashCommon.mix(getEdgeSource(edge).hashCode());
      hash += HashCommon.mix(factor * source + HashCommon.mix(getEdgeTarget(edge).hashCode()));
    }
    return hash;
  }
}
