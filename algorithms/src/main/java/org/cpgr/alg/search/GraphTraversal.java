package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListDiscovery;
import org.cpgr.core.storage.StoredGraph;

/**
 * The building block of a plain search: it lists the neighbours in G of a vertex that are not yet
 * seen. The caller keeps the queue or stack, and so chooses the order. All targets of a hub are
 * seen once it has been passed, so it is passed only once, and a whole search takes time linear in
 * G*. It works on lists and on bit matrices. Not thread-safe.
 */
public final class GraphTraversal {
  private final StoredGraph.Discovery[] directions;
  private final long[] seenVertices;

  /** Starts a search that follows the arcs of all the given graphs, which share their vertices. */
  public GraphTraversal(HubGraph... directions) {
    this(directions[0].vertexCount(), new StoredGraph.Discovery[directions.length]);
    for (int i = 0; i < directions.length; i++) {
      this.directions[i] = StoredGraph.of(directions[i]).newDiscovery();
    }
  }

  /** Starts a search along lists in which the nodes from {@code vertexCount} on are hubs. */
  public GraphTraversal(int vertexCount, Adjacency arcs) {
    this(vertexCount, new StoredGraph.Discovery[] {new ListDiscovery(arcs, vertexCount)});
  }

  private GraphTraversal(int vertexCount, StoredGraph.Discovery[] directions) {
    this.directions = directions;
    // A spare word lets a row of bits be compared at any shift.
    this.seenVertices = new long[BitMatrix.wordsFor(vertexCount) + 1];
  }

  /** Returns the graphs whose arcs together are the edges of this one with direction ignored. */
  public static HubGraph[] ignoringDirection(HubGraph graph) {
    return graph.kind() == GraphKind.UNDIRECTED
        ? new HubGraph[] {graph}
        : new HubGraph[] {graph, graph.transpose()};
  }

  /** Returns whether a path leads from the root to every other vertex. */
  public static boolean reachesAll(HubGraph graph, int root) {
    GraphTraversal traversal = new GraphTraversal(graph);
    traversal.see(root);
    IntArrayList found = IntArrayList.of(root);
    for (int next = 0; next < found.size() && found.size() < graph.vertexCount(); next++) {
      traversal.discover(found.getInt(next), found);
    }
    return found.size() == graph.vertexCount();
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
