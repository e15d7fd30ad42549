package org.cpgr.jgrapht;

/**
 * An edge of {@linkplain RestructuredGraph#asGraph G*}. Arcs are made on demand, so compare them
 * with {@code equals}.
 *
 * @param <V> the vertex type of G
 * @param source where it starts
 * @param target where it ends
 * @param copy tells parallel arcs apart, counting from 0
 */
public record Arc<V>(Node<V> source, Node<V> target, int copy) {
  @Override
  public String toString() {
    return "(" + source + " : " + target + ")";
  }
}
