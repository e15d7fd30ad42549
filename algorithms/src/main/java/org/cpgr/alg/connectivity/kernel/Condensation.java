package org.cpgr.alg.connectivity.kernel;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * The strong components of G* with its hubs taken as ordinary nodes. One vertex reaches another in
 * G* exactly if it does in G, so the condensation answers for G without expanding a hub. It takes
 * time and memory linear in G*.
 *
 * <p>Components are numbered in topological order: no arc leads to a lower one. A hub that lies on
 * no cycle is a component of its own. A helper loop is a cycle of G* that G lacks, so a component
 * of one vertex and some hubs does not show that G has a cycle.
 *
 * <p>In an undirected graph no arc leads from one component to another, so only the vertices are
 * assigned to components.
 */
public final class Condensation {
  private final ListGraph graph;
  private final int[] componentOf;
  private final Adjacency members;

  private Condensation(ListGraph graph, int[] componentOf) {
    this(graph, componentOf, Arrays.stream(componentOf).max().orElse(-1) + 1);
  }

  private Condensation(ListGraph graph, int[] componentOf, int count) {
    this.graph = graph;
    this.componentOf = componentOf;
    members = CountingSort.group(componentOf, count);
  }

  /** Finds the components of a directed or an undirected graph. */
  public static Condensation of(ListGraph graph) {
    if (graph.shape().isUndirected()) {
      return new Condensation(graph, ComponentLabels.weak(graph));
    }
    Adjacency arcs = graph.arcs();
    ListGraph hubsAsVertices =
        ListGraph.builder(Shape.directed(arcs.nodeCount()), arcs).arcCount(arcs.arcCount()).build();
    return new Condensation(graph, ComponentLabels.strong(hubsAsVertices));
  }

  /** Returns the one component of a graph known to be strongly connected. It holds no hubs. */
  public static Condensation ofStronglyConnected(ListGraph graph) {
    return new Condensation(graph, new int[graph.vertexCount()], 1);
  }

  /**
   * Returns the condensation of the transpose, without a search. Component c becomes component
   * {@code count() - 1 - c}.
   *
   * @param transpose the transpose of this graph, which numbers the hubs backwards
   */
  public Condensation transposed(ListGraph transpose) {
    int vertices = graph.vertexCount();
    int last = count() - 1;
    int[] mirrored = new int[componentOf.length];
    for (int node = 0; node < mirrored.length; node++) {
      int original = node < vertices ? node : mirrored.length - 1 - node + vertices;
      mirrored[node] = last - componentOf[original];
    }
    return new Condensation(transpose, mirrored, count());
  }

  /** Returns the number of components. */
  public int count() {
    return members.nodeCount();
  }

  /** Returns the number of nodes that have a component: all nodes, or only the vertices. */
  public int nodeCount() {
    return componentOf.length;
  }

  /** Returns the component of a node. */
  public int componentOf(int node) {
    return componentOf[node];
  }

  /** Returns by component its nodes in ascending order, which puts vertices before hubs. */
  public Adjacency members() {
    return members;
  }

  /** Returns whether an arc may join two components. If so, the hubs have components too. */
  public boolean mayHaveArcsBetween() {
    return !graph.shape().isUndirected() && count() > 1;
  }

  /** Returns new lists, by node, of the arcs between components, if there may be any. */
  public Adjacency arcsBetween() {
    return graph.arcs().filtered((tail, head) -> componentOf[tail] != componentOf[head]);
  }
}
