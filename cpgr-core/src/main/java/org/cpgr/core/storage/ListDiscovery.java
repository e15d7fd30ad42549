package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The state of one search over lists. Once a hub has been passed, all its targets are seen, so it
 * is never passed again.
 */
public final class ListDiscovery implements StoredGraph.Discovery {
  private final int[] offsets;
  private final int[] heads;
  private final int vertices;
  private final boolean[] passed;
  private final IntArrayList pendingHubs = new IntArrayList();

  /** Takes lists in which the nodes from {@code vertexCount} on are hubs, in any order. */
  public ListDiscovery(Adjacency arcs, int vertexCount) {
    offsets = arcs.offsets();
    heads = arcs.heads();
    vertices = vertexCount;
    passed = new boolean[arcs.nodeCount() - vertexCount];
  }

  @Override
  public void discover(int vertex, long[] seen, IntArrayList found) {
    for (int node = vertex; node >= 0; node = pendingHubs.isEmpty() ? -1 : pendingHubs.popInt()) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (head >= vertices) {
          if (!passed[head - vertices]) {
            passed[head - vertices] = true;
            pendingHubs.add(head);
          }
        } else if ((seen[head >>> 6] & 1L << head) == 0) {
          seen[head >>> 6] |= 1L << head;
          found.add(head);
        }
      }
    }
  }
}
