package org.cpgr.core;

import org.cpgr.core.storage.StoredGraph;

/**
 * An immutable graph G, held as a directed graph G* in which hubs stand for bicliques. G itself is
 * the case with no hubs.
 *
 * <p>The <em>nodes</em> of G* are the vertices {@code 0 .. vertexCount() - 1} followed by the hubs.
 * A hub stands for all arcs from its in-neighbours to its out-neighbours, and may point at hubs
 * with higher numbers. The paths from u to w whose inner nodes are all hubs are as many as the arcs
 * from u to w in G, with two exceptions: {@linkplain #hasHelperLoop helper loops} and {@linkplain
 * #hasOverlaps overlaps}.
 *
 * <pre>{@code
 * HubGraph g = SparseGraphBuilder.undirected(3).addEdge(0, 1).addEdge(1, 2).build();
 * HubGraph restructured = Restructuring.of(g, CpgrOptions.defaults()).graph();
 * int[] same = restructured.neighbors(1); // {0, 2}
 * }</pre>
 *
 * <p>A graph may have {@linkplain #isWeighted weights}. An arc of G then weighs the sum of the
 * weights along its path in G*; with overlaps, that of its lightest path.
 *
 * <p>It takes four bytes for each arc of G*, or twelve with weights. A graph that was built as a
 * bit matrix takes one bit for each pair of vertices.
 */
public sealed interface HubGraph permits StoredGraph {
  /** Returns the kind of G. */
  GraphKind kind();

  /** Returns the number of vertices, of both sides if there are two. Hubs are not vertices. */
  int vertexCount();

  /** Returns the size of the left side of a bipartite graph, and 0 for other kinds. */
  int leftCount();

  /** Returns the number of hubs. */
  int hubCount();

  /** Returns the number of arcs of G; an upper bound if the graph {@link #hasOverlaps}. */
  long arcCount();

  /** Returns the number of arcs of G*. */
  long storedArcCount();

  /** Returns the number of loops of G. Helper loops are not among them. */
  long loopCount();

  /** Returns the number of edges of G; an upper bound if the graph {@link #hasOverlaps}. */
  default long edgeCount() {
    return kind() == GraphKind.UNDIRECTED ? (arcCount() + loopCount()) / 2 : arcCount();
  }

  /**
   * Returns whether an arc of G may be more than one path of G*, as in a graph made of overlapping
   * groups. G is then the simple graph that has an arc wherever G* has at least one path.
   */
  boolean hasOverlaps();

  /**
   * Returns whether G* leads from {@code vertex} to itself although G has no loop there. This lets
   * a clique of k vertices be one hub with 2k arcs. Every algorithm discounts it.
   */
  boolean hasHelperLoop(int vertex);

  /** Returns whether the graph has weights. If not, it stores none, and each arc of G weighs 1. */
  boolean isWeighted();

  /** Returns a new array of the nodes that a vertex or hub points at in G*. */
  int[] successors(int node);

  /** Returns a new ascending array with the head of each arc of G that leaves {@code vertex}. */
  int[] neighbors(int vertex);

  /**
   * Returns a new array with the weight of each arc to the {@link #successors} of a node. Without
   * weights, an arc into a hub weighs 0 and one into a vertex 1.
   */
  double[] successorWeights(int node);

  /**
   * Returns a new array with the weight of each arc to the {@link #neighbors} of a vertex, parallel
   * arcs lightest first.
   */
  double[] neighborWeights(int vertex);

  /**
   * Returns the graph with every arc reversed, in time linear in G*. Vertices keep their numbers,
   * so a bipartite graph becomes a directed one whose arcs run from right to left.
   */
  HubGraph transpose();

  /**
   * Returns G without hubs, in time linear in G.
   *
   * @throws LimitExceededException if G is too large to hold
   */
  HubGraph expand();
}
