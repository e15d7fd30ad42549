package org.cpgr.jgrapht.view;

import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.jgrapht.Arc;
import org.cpgr.jgrapht.Node;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** G* as a JGraphT graph. */
public final class HubGraphView<V> extends IntGraphView<Node<V>, Arc<V>> {
  private final VertexIndex<V> vertices;
  private final Adjacency backward;
  private final Adjacency forward;

  /** Shows G* with the caller's objects for its vertices. */
  public HubGraphView(VertexIndex<V> vertices, HubGraph graph) {
    super(
        graph.vertexCount() + graph.hubCount(),
        DefaultGraphType.directedPseudograph().asWeighted().asUnmodifiable());
    this.vertices = vertices;
    this.backward = ListGraph.of(graph).arcs().reversed();
    // Reversing the lists twice sorts them.
    this.forward = backward.reversed();
  }

  @Override
  public Node<V> vertex(int number) {
    return number < vertices.size()
        ? Node.of(vertices.get(number))
        : new Node.Hub<>(number - vertices.size());
  }

  @Override
  protected int find(@Nullable Object node) {
    if (node instanceof Node.Vertex<?> vertex) {
      return vertices.find(vertex.value());
    }
    int hubCount = forward.nodeCount() - vertices.size();
    return node instanceof Node.Hub<?> hub && hub.index() >= 0 && hub.index() < hubCount
        ? vertices.size() + hub.index()
        : -1;
  }

  @Override
  protected int[] heads(int u) {
    return forward.copyOfList(u);
  }

  @Override
  protected int[] tails(int v) {
    return backward.copyOfList(v);
  }

  @Override
  protected int degree(int node, boolean leaving) {
    return (leaving ? forward : backward).degree(node);
  }

  @Override
  public int multiplicity(int u, int v) {
    return firstArcFrom(u, v + 1) - firstArcFrom(u, v);
  }

  /** Returns the place of the first arc of u whose head is at least v. */
  private int firstArcFrom(int u, int v) {
    int low = forward.offsets()[u];
    for (int high = forward.offsets()[u + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (forward.heads()[middle] < v) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  protected Arc<V> edge(int u, int v, int copy) {
    return new Arc<>(vertex(u), vertex(v), copy);
  }

  @Override
  protected boolean isEdge(@Nullable Object edge) {
    if (!(edge instanceof Arc<?> arc)) {
      return false;
    }
    int u = find(arc.source());
    int v = find(arc.target());
    return u >= 0 && v >= 0 && arc.copy() >= 0 && arc.copy() < multiplicity(u, v);
  }

  @Override
  protected long edgeCount() {
    return forward.arcCount();
  }

  @Override
  public Node<V> getEdgeSource(Arc<V> arc) {
    return arc.source();
  }

  @Override
  public Node<V> getEdgeTarget(Arc<V> arc) {
    return arc.target();
  }

  @Override
  public double getEdgeWeight(Arc<V> arc) {
    if (forward.isWeighted()) {
      return forward
          .weights()[firstArcFrom(numberOf(arc.source()), numberOf(arc.target())) + arc.copy()];
    }
    return arc.target() instanceof Node.Hub ? 0 : 1;
  }
}
