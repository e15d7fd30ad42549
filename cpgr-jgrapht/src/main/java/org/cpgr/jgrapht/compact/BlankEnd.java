package org.cpgr.jgrapht.compact;

import org.jspecify.annotations.Nullable;

/**
 * An end of an edge from a compact graph's supplier. It is equal to no other until the edge is
 * added to that graph, and from then on stands for a vertex.
 */
public final class BlankEnd {
  private @Nullable Object vertex;

  BlankEnd() {}

  void fill(Object end) {
    vertex = end;
  }

  /** Returns the vertex that an end stands for, which is nearly always the end itself. */
  @SuppressWarnings("unchecked") // Only a vertex of the edge's own graph is filled in.
  public static <V> V resolve(V end) {
    return end instanceof BlankEnd blank && blank.vertex != null ? (V) blank.vertex : end;
  }

  @Override
  public String toString() {
    return "blank";
  }
}
