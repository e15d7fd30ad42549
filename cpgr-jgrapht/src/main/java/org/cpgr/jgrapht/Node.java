package org.cpgr.jgrapht;

import java.util.Objects;

/**
 * A vertex of {@linkplain RestructuredGraph#asGraph G*}: a vertex of G, or a hub.
 *
 * <pre>{@code
 * String label = node instanceof Node.Vertex<String> vertex ? vertex.value() : "hub";
 * }</pre>
 *
 * @param <V> the vertex type of G
 */
public sealed interface Node<V> {
  /** Returns the node of a vertex of G. */
  static <V> Node<V> of(V vertex) {
    return new Vertex<>(vertex);
  }

  /**
   * A vertex of G.
   *
   * @param <V> the vertex type of G
   * @param value the vertex
   */
  record Vertex<V>(V value) implements Node<V> {
    /** Refuses null. */
    public Vertex {
      Objects.requireNonNull(value, "value");
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /**
   * A hub, which stands for all arcs from its in-neighbours to its out-neighbours.
   *
   * @param <V> the vertex type of G
   * @param index its place among the hubs, from 0; a hub points only at later hubs
   */
  record Hub<V>(int index) implements Node<V> {
    @Override
    public String toString() {
      return "hub " + index;
    }
  }
}
