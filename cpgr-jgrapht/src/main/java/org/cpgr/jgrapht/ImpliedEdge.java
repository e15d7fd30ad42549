package org.cpgr.jgrapht;

import java.util.Objects;
import org.cpgr.jgrapht.edges.EdgeState;
import org.jspecify.annotations.Nullable;

/**
 * An edge of a {@link CompactGraph}, or of a graph that was given as {@linkplain GroupsBuilder
 * groups}. Such edges are made on demand, so compare them with {@code equals}, which compares the
 * sources and the targets.
 *
 * <p>In the edges that an undirected graph hands out, the source is the end that comes first in the
 * vertex set; for groups with sides, that is the left one. The graph's methods also accept an edge
 * whose ends are the other way round.
 *
 * @param <V> the vertex type
 * @param source where it starts
 * @param target where it ends
 */
public record ImpliedEdge<V>(V source, V target) {
  static {
    EdgeState.findWith(edge -> edge.source);
  }

  /**
   * Returns where it starts.
   *
   * @throws IllegalStateException if the edge is still {@linkplain CompactGraph#getEdgeSupplier
   *     blank}
   */
  @Override
  @SuppressWarnings("unchecked") // A state holds vertices of the edge's own type.
  public V source() {
    return source instanceof EdgeState state ? (V) state.source() : source;
  }

  /**
   * Returns where it ends.
   *
   * @throws IllegalStateException if the edge is still {@linkplain CompactGraph#getEdgeSupplier
   *     blank}
   */
  @Override
  @SuppressWarnings("unchecked") // A state holds vertices of the edge's own type.
  public V target() {
    return target instanceof EdgeState state ? (V) state.target() : target;
  }

  private boolean comparesByIdentity() {
    return source instanceof EdgeState state && state.comparesByIdentity();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ImpliedEdge<?> edge
            && !comparesByIdentity()
            && !edge.comparesByIdentity()
            && Objects.equals(source(), edge.source())
            && Objects.equals(target(), edge.target()));
  }

  @Override
  public int hashCode() {
    if (source instanceof EdgeState state && state.comparesByIdentity()) {
      return state.identityHash();
    }
    // The order of the ends is ignored, so that equal undirected graphs have equal hash codes. With
    // a small factor, most edges of a clique of numbers would collide.
    int first = Objects.hashCode(source());
    int second = Objects.hashCode(target());
    return 0x9E3779B1 * Math.min(first, second) + Math.max(first, second);
  }

  @Override
  public String toString() {
    return EdgeState.isBlank(this) ? "(blank : blank)" : "(" + source() + " : " + target() + ")";
  }
}
