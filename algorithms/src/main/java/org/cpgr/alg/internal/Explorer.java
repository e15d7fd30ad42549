package org.cpgr.alg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.ListGraph;

/**
 * The state of one search: it lists the neighbours in G of a vertex that are not yet seen. A hub is
 * passed once only, since all its targets are seen afterwards, so a whole search costs the arcs of
 * G*. Not thread-safe.
 */
public final class Explorer {
  private final HubGraph[] directions;
  private final long[] seenVertices;
  private final boolean[][] passedHubs;
  private final IntArrayList pendingHubs = new IntArrayList();

  /** Starts a search that follows the arcs of all the given graphs, which share their vertices. */
  public Explorer(HubGraph... directions) {
    this.directions = directions;
    // A spare word lets a row of bits be compared at any shift.
    this.seenVertices = new long[BitMatrix.wordsFor(directions[0].vertexCount()) + 1];
    this.passedHubs = new boolean[directions.length][];
    for (int i = 0; i < directions.length; i++) {
      passedHubs[i] = new boolean[directions[i].hubCount()];
    }
  }

  /** Returns the graphs whose arcs together are the edges of this one with direction ignored. */
  public static HubGraph[] ignoringDirection(HubGraph graph) {
    return graph.kind() == GraphKind.UNDIRECTED
        ? new HubGraph[] {graph}
        : new HubGraph[] {graph, graph.transpose()};
  }

  /** Returns whether the vertex is seen. */
  public boolean isSeen(int vertex) {
    return (seenVertices[vertex >>> 6] & 1L << vertex) != 0;
  }

  /** Marks the vertex as seen. */
  public void see(int vertex) {
    seenVertices[vertex >>> 6] |= 1L << vertex;
  }

  /** Unmarks the vertex. Hubs already passed will not lead to it again. */
  public void forget(int vertex) {
    seenVertices[vertex >>> 6] &= ~(1L << vertex);
  }

  /** Appends the unseen neighbours of the vertex to {@code found}, and marks them as seen. */
  public void discover(int vertex, IntArrayList found) {
    for (int i = 0; i < directions.length; i++) {
      if (directions[i] instanceof BitGraph bits) {
        discoverInRow(bits, vertex, found);
      } else {
        discoverInLists((ListGraph) directions[i], passedHubs[i], vertex, found);
      }
    }
  }

  /**
   * Searches from each vertex of the order that is still unseen, and returns for each vertex the
   * number of the search that found it.
   */
  public int[] label(int[] allVertices) {
    int[] labels = new int[allVertices.length];
    int count = 0;
    IntArrayList pending = new IntArrayList();
    for (int root : allVertices) {
      if (!isSeen(root)) {
        see(root);
        pending.add(root);
        while (!pending.isEmpty()) {
          labels[pending.topInt()] = count;
          discover(pending.popInt(), pending);
        }
        count++;
      }
    }
    return labels;
  }

  private void discoverInLists(ListGraph graph, boolean[] passed, int vertex, IntArrayList found) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int vertices = graph.vertexCount();
    for (int node = vertex; node >= 0; node = pendingHubs.isEmpty() ? -1 : pendingHubs.popInt()) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (head >= vertices) {
          if (!passed[head - vertices]) {
            passed[head - vertices] = true;
            pendingHubs.add(head);
          }
        } else if (!isSeen(head)) {
          see(head);
          found.add(head);
        }
      }
    }
  }

  private void discoverInRow(BitGraph graph, int vertex, IntArrayList found) {
    if (vertex >= graph.matrix().rowCount()) {
      return;
    }
    long[] row = graph.matrix().row(vertex);
    for (int i = 0; i < row.length; i++) {
      int first = graph.leftCount() + i * Long.SIZE;
      for (long fresh = row[i] & ~seenFrom(first); fresh != 0; fresh &= fresh - 1) {
        int head = first + Long.numberOfTrailingZeros(fresh);
        see(head);
        found.add(head);
      }
    }
  }

  /** Returns the marks of the 64 vertices from {@code first} on. */
  private long seenFrom(int first) {
    int word = first >>> 6;
    // Two shifts, because one of 64 would shift by nothing.
    return seenVertices[word] >>> first | seenVertices[word + 1] << 1 << ~first;
  }
}
