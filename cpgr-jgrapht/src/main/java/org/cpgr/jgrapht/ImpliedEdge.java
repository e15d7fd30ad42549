package org.cpgr.jgrapht;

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
  @Override
  public String toString() {
    return "(" + source + " : " + target + ")";
  }
}
