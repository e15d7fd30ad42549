package org.cpgr.core.method;

import org.cpgr.core.internal.Adjacency;

/** Operations on adjacency lists that several methods share. */
public final class Lists {
  private Lists() {}

  /** Returns each list of {@code first} followed by that of {@code second}, of as many nodes. */
  public static Adjacency join(Adjacency first, Adjacency second) {
    int[] offsets = new int[first.nodeCount() + 1];
    for (int node = 0; node < first.nodeCount(); node++) {
      offsets[node + 1] = first.degree(node) + second.degree(node);
    }
    int[] heads = Adjacency.allocate(offsets);
    for (int node = 0; node < first.nodeCount(); node++) {
      int split = offsets[node] + first.degree(node);
      System.arraycopy(
          first.heads(), first.offsets()[node], heads, offsets[node], first.degree(node));
      System.arraycopy(second.heads(), second.offsets()[node], heads, split, second.degree(node));
    }
    return new Adjacency(offsets, heads);
  }

  /** Returns whether a list has this head, by reading it through. */
  public static boolean contains(Adjacency lists, int node, int head) {
    int[] heads = lists.heads();
    for (int arc = lists.offsets()[node], end = lists.offsets()[node + 1]; arc < end; arc++) {
      if (heads[arc] == head) {
        return true;
      }
    }
    return false;
  }
}
