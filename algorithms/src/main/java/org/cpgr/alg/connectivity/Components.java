package org.cpgr.alg.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.cpgr.alg.connectivity.kernel.ComponentLabels;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.Shape;

/**
 * The weak or strong components of G, found on G* in linear time and memory. Immutable.
 *
 * <pre>{@code
 * Components parts = Components.strong(graph);
 * boolean together = parts.componentOf(0) == parts.componentOf(1);
 * }</pre>
 */
public final class Components {
  private final HubGraph graph;
  private final int[] componentOf;
  private final Adjacency members;

  private Components(HubGraph graph, int[] componentOf) {
    this.graph = graph;
    this.componentOf = componentOf;
    int count = 0;
    for (int component : componentOf) {
      count = Math.max(count, component + 1);
    }
    this.members = CountingSort.group(componentOf, count);
  }

  /** Returns the components with direction ignored, numbered in order of their first vertex. */
  public static Components weak(HubGraph graph) {
    Parallel.checkInterrupt();
    return new Components(graph, ComponentLabels.weak(graph));
  }

  /**
   * Returns the strong components, numbered so that no arc leads to a lower one. Unless the graph
   * is directed they are the weak components.
   */
  public static Components strong(HubGraph graph) {
    if (graph.kind() != GraphKind.DIRECTED) {
      return weak(graph);
    }
    Parallel.checkInterrupt();
    return new Components(graph, ComponentLabels.strong(graph));
  }

  /**
   * Returns a new ascending array of the vertices that reach every other: one component or none.
   */
  public static int[] roots(HubGraph graph) {
    Components parts = strong(graph);
    if (parts.count() == 0 || (parts.count() > 1 && graph.kind() != GraphKind.DIRECTED)) {
      return new int[0];
    }
    int[] first = parts.members(0);
    return parts.count() == 1 || GraphTraversal.reachesAll(graph, first[0]) ? first : new int[0];
  }

  /** Returns the number of components. */
  public int count() {
    return members.nodeCount();
  }

  /** Returns the number of the component that holds the vertex. */
  public int componentOf(int vertex) {
    Shape.of(graph).checkVertex(vertex);
    return componentOf[vertex];
  }

  /** Returns a new ascending array of the vertices of a component. */
  public int[] members(int component) {
    return members.copyOfList(Objects.checkIndex(component, count()));
  }

  /** Returns the vertices of the largest component; of several, that with the lowest vertex. */
  public int[] largest() {
    int best = -1;
    for (int component : componentOf) {
      best = best < 0 || members.degree(component) > members.degree(best) ? component : best;
    }
    return best < 0 ? new int[0] : members(best);
  }

  /**
   * Returns the simple directed graph that has a vertex for each component, and an arc wherever G
   * has one between two components. A hub is passed once for each component that enters it.
   */
  public HubGraph condensation() {
    SparseGraphBuilder condensation = SparseGraphBuilder.directed(count());
    // A GraphTraversal passes a hub once in all, so each hub notes its last component instead.
    int[] lastArcFrom = new int[count()];
    int[] lastPassedBy = new int[graph.hubCount()];
    Arrays.fill(lastArcFrom, -1);
    Arrays.fill(lastPassedBy, -1);
    int vertices = graph.vertexCount();
    for (int component = 0; component < count(); component++) {
      Parallel.checkInterrupt();
      lastArcFrom[component] = component;
      IntArrayList pending = IntArrayList.wrap(members(component));
      while (!pending.isEmpty()) {
        for (int head : graph.successors(pending.popInt())) {
          if (head >= vertices && lastPassedBy[head - vertices] != component) {
            lastPassedBy[head - vertices] = component;
            pending.add(head);
          } else if (head < vertices && lastArcFrom[componentOf[head]] != component) {
            lastArcFrom[componentOf[head]] = component;
            condensation.addEdge(component, componentOf[head]);
          }
        }
      }
    }
    return condensation.build();
  }
}
