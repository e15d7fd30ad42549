package org.cpgr.jgrapht;

import java.util.Objects;
import org.cpgr.jgrapht.compact.BlankEnd;
import org.jspecify.annotations.Nullable;

/**
 * An edge of a {@link CompactGraph}, or of a graph that was given as {@linkplain GroupsBuilder
 * groups}. Such edges are made on demand, so compare them with {@code equals}. In an undirected
 * graph the source is the end that comes first in the vertex set; for groups with sides, that is
 * the left one.
 *
 * @param <V> the vertex type
 * @param source where it starts
 * @param target where it ends
 */
public record ImpliedEdge<V>(V source, V target) {
  /** Returns where it starts. */
  @Override
  public V source() {
    return BlankEnd.resolve(source);
  }

  /** Returns where it ends. */
  @Override
  public V target() {
    return BlankEnd.resolve(target);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImpliedEdge<?> edge
        && Objects.equals(source(), edge.source())
        && Objects.equals(target(), edge.target());
  }

  @Override
  public int hashCode() {
    // With a small factor, most edges of a clique of numbers would collide.
    return 0x9E3779B1 * Objects.hashCode(source()) + Objects.hashCode(target());
  }

  @Override
  public String toString() {
    return "(" + source() + " : " + target() + ")";
  }
}
