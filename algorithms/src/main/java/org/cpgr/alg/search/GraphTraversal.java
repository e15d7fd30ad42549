package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.StoredGraph;

/**
 * The state of one search: it lists the neighbours in G of a vertex that are not yet seen. A hub is
 * passed once only, since all its targets are seen afterwards, so a whole search costs the arcs of
 * G*. Not thread-safe.
 */
public final class GraphTraversal {
  private final StoredGraph.Discovery[] directions;
  private final long[] seenVertices;

  /** Starts a search that follows the arcs of all the given graphs, which share their vertices. */
  public GraphTraversal(HubGraph... directions) {
    this.directions =
        Arrays.stream(directions)
            .map(graph -> StoredGraph.of(graph).newDiscovery())
            .toArray(StoredGraph.Discovery[]::new);
    // A spare word lets a row of bits be compared at any shift.
    this.seenVertices = new long[BitMatrix.wordsFor(directions[0].vertexCount()) + 1];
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
    for (StoredGraph.Discovery direction : directions) {
      direction.discover(vertex, seenVertices, found);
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
}
