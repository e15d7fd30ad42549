package org.cpgr.jgrapht.view;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JGraphT graph that refuses every change. */
abstract class ReadOnlyGraph<V, E> extends OnDemandGraph<V, E> {
  @Override
  public @Nullable Supplier<V> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<E> getEdgeSupplier() {
    return null;
  }

  @Override
  public E addEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(V source, V target, E edge) {
    throw readOnly();
  }

  @Override
  public V addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public E removeEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(E edge) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(E edge, double weight) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("this graph is a read-only view");
  }
}
