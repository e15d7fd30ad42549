package org.cpgr.jgrapht.snapshot;

import java.util.Arrays;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Expansion;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.view.IntGraphView;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** The simple graph that groups imply, as a JGraphT graph. */
final class ImpliedGraph<V> extends IntGraphView<V, ImpliedEdge<V>>
    implements Edges<ImpliedEdge<V>>, HubBackedGraph<V> {
  private final VertexIndex<V> vertices;
  private final ListGraph groups;
  private final Lazy<HubGraph> transpose;
  private final Lazy<Long> edgeCount = new Lazy<>(this::countEdges);

  /** Takes what a {@code GroupGraphBuilder} builds: ascending lists, and no hub within a hub. */
  ImpliedGraph(VertexIndex<V> vertices, HubGraph groups) {
    super(vertices.size(), typeOf(groups));
    this.vertices = vertices;
    this.groups = ListGraph.of(groups);
    this.transpose = new Lazy<>(groups::transpose);
  }

  private static GraphType typeOf(HubGraph groups) {
    boolean directed = groups.kind() == GraphKind.DIRECTED;
    return new DefaultGraphType.Builder(directed, !directed)
        .allowMultipleEdges(false)
        .allowSelfLoops(groups.loopCount() > 0)
        .weighted(groups.isWeighted())
        .modifiable(false)
        .build();
  }

  @Override
  public Snapshot<V, ImpliedEdge<V>> snapshot() {
    return new Snapshot<>(this, vertices, null, groups.walkable(), this);
  }

  @Override
  protected V vertex(int number) {
    return vertices.get(number);
  }

  @Override
  protected int find(@Nullable Object vertex) {
    return vertices.find(vertex);
  }

  @Override
  protected int[] heads(int u) {
    boolean isRight = groups.kind() == GraphKind.BIPARTITE && u >= groups.leftCount();
    return (isRight ? transpose.get() : groups).neighbors(u);
  }

  @Override
  protected int[] tails(int v) {
    return getType().isDirected() ? transpose.get().neighbors(v) : heads(v);
  }

  @Override
  protected int multiplicity(int u, int v) {
    boolean adjacent = isStoredOrder(u, v) ? leadsTo(u, v) : leadsTo(v, u);
    return adjacent ? 1 : 0;
  }

  private boolean leadsTo(int u, int v) {
    Adjacency arcs = groups.arcs();
    boolean found = arcTo(u, v) >= 0;
    // The groups of a vertex come last in its list.
    for (int arc = arcs.offsets()[u + 1] - 1;
        !found && arc >= arcs.offsets()[u] && arcs.heads()[arc] >= vertices.size();
        arc--) {
      found = arcTo(arcs.heads()[arc], v) >= 0;
    }
    return found && !(u == v && groups.hasHelperLoop(u));
  }

  private int arcTo(int node, int head) {
    int[] offsets = groups.arcs().offsets();
    return Arrays.binarySearch(groups.arcs().heads(), offsets[node], offsets[node + 1], head);
  }

  @Override
  protected ImpliedEdge<V> edge(int u, int v, int copy) {
    return isStoredOrder(u, v)
        ? new ImpliedEdge<>(vertex(u), vertex(v))
        : new ImpliedEdge<>(vertex(v), vertex(u));
  }

  @Override
  protected boolean isEdge(@Nullable Object edge) {
    if (!(edge instanceof ImpliedEdge<?> implied)) {
      return false;
    }
    int u = find(implied.source());
    int v = find(implied.target());
    return u >= 0 && v >= 0 && isStoredOrder(u, v) && leadsTo(u, v);
  }

  @Override
  protected long edgeCount() {
    return groups.hasOverlaps() ? edgeCount.get() : groups.edgeCount();
  }

  private long countEdges() {
    Expansion expansion = new Expansion(groups);
    long arcs = 0;
    for (int u = 0; u < vertices.size(); u++) {
      Parallel.checkInterrupt();
      arcs += expansion.unsortedNeighbors(u).size();
    }
    return groups.kind() == GraphKind.UNDIRECTED ? (arcs + groups.loopCount()) / 2 : arcs;
  }

  @Override
  public V getEdgeSource(ImpliedEdge<V> edge) {
    return edge.source();
  }

  @Override
  public V getEdgeTarget(ImpliedEdge<V> edge) {
    return edge.target();
  }

  @Override
  public double getEdgeWeight(ImpliedEdge<V> edge) {
    return groups.isWeighted()
        ? weightBetween(numberOf(edge.source()), numberOf(edge.target()))
        : DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public ImpliedEdge<V> between(int u, int v) {
    return edge(u, v, 0);
  }

  @Override
  public double weightBetween(int u, int v) {
    if (!groups.isWeighted()) {
      return DEFAULT_EDGE_WEIGHT;
    }
    int source = isStoredOrder(u, v) ? u : v;
    int target = u + v - source;
    Adjacency arcs = groups.arcs();
    double least = arcWeight(source, target);
    for (int arc = arcs.offsets()[source + 1] - 1;
        arc >= arcs.offsets()[source] && arcs.heads()[arc] >= vertices.size();
        arc--) {
      least = Math.min(least, arcs.weights()[arc] + arcWeight(arcs.heads()[arc], target));
    }
    return least;
  }

  private double arcWeight(int node, int head) {
    int arc = arcTo(node, head);
    return arc < 0 ? Double.POSITIVE_INFINITY : groups.arcs().weights()[arc];
  }
}
