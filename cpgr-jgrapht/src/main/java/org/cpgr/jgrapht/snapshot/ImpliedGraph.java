package org.cpgr.jgrapht.snapshot;

import java.util.Arrays;
import java.util.Objects;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.rules.RulePlan.PairValue;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Expansion;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.edges.EdgeState;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.view.IntGraphView;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * The simple graph that groups or a rule imply, as a JGraphT graph.
 *
 * @param <V> the vertex type
 */
public final class ImpliedGraph<V> extends IntGraphView<V, ImpliedEdge<V>>
    implements Edges<ImpliedEdge<V>>, HubBackedGraph<V> {
  /**
   * A look-up scans the groups of one end. Past this many, it looks whether the other has fewer.
   */
  private static final int FEW_GROUPS = 16;

  private final VertexIndex<V> vertices;
  private final ListGraph groups;
  private final @Nullable PairValue rule;
  private final Lazy<ListGraph> transpose;
  private final Lazy<Long> edgeCount = new Lazy<>(this::countEdges);

  /** Each degree plus one, or 0 until it is counted. Threads that race write the same value. */
  private final Lazy<int[]> outDegrees;

  private final Lazy<int[]> inDegrees;

  /**
   * Takes what a {@code GroupGraphBuilder} builds. Each hub points only at vertices, in ascending
   * order. Each vertex lists its direct neighbours in ascending order, and then its hubs.
   */
  ImpliedGraph(VertexIndex<V> vertices, HubGraph groups) {
    this(vertices, groups, null);
  }

  private ImpliedGraph(VertexIndex<V> vertices, HubGraph groups, @Nullable PairValue rule) {
    super(vertices.size(), typeOf(groups));
    this.rule = rule;
    this.vertices = vertices;
    this.groups = ListGraph.of(groups);
    this.transpose = new Lazy<>(this.groups::transpose);
    this.outDegrees = new Lazy<>(() -> new int[vertices.size()]);
    this.inDegrees =
        getType().isDirected() ? new Lazy<>(() -> new int[vertices.size()]) : outDegrees;
  }

  /**
   * Returns the snapshot of the graph that a rule implies.
   *
   * @param rule gives the weight of the edge from one vertex to another, or infinity if there is
   *     none, since nested hubs would take long to tell. It may be null if there are no hubs.
   */
  public static <V> Snapshot<V, ImpliedEdge<V>> snapshotOf(
      VertexIndex<V> vertices, @Nullable Sides<V> sides, HubGraph graph, @Nullable PairValue rule) {
    ImpliedGraph<V> implied = new ImpliedGraph<>(vertices, graph, rule);
    return new Snapshot<>(implied, vertices, sides, graph, implied);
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
    return new Snapshot<>(this, vertices, null, GraphForms.forSearching(groups), this);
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
  protected int degree(int vertex, boolean leaving) {
    int[] known = (leaving ? outDegrees : inDegrees).get();
    if (known[vertex] == 0) {
      known[vertex] = 1 + (leaving ? heads(vertex) : tails(vertex)).length;
    }
    return known[vertex] - 1;
  }

  @Override
  protected int multiplicity(int u, int v) {
    return lookUp(u, v) < Double.POSITIVE_INFINITY ? 1 : 0;
  }

  /**
   * Returns infinity if no edge leads from u to v, and otherwise its weight if there are weights.
   */
  private double lookUp(int u, int v) {
    if (u == v && (groups.loopCount() == 0 || groups.hasHelperLoop(u))) {
      return Double.POSITIVE_INFINITY;
    }
    int source = isStoredOrder(u, v) ? u : v;
    int target = u + v - source;
    if (rule != null) {
      return rule.of(source, target);
    }
    if (hasMoreGroupsThan(groups, source, FEW_GROUPS)) {
      ListGraph reversed = transpose.get();
      if (hasMoreGroupsThan(groups, source, reversed.arcs().degree(target))) {
        return lightestPath(reversed, target, source);
      }
    }
    return lightestPath(groups, source, target);
  }

  private static boolean hasMoreGroupsThan(ListGraph graph, int vertex, int count) {
    Adjacency arcs = graph.arcs();
    return arcs.degree(vertex) > count
        && arcs.heads()[arcs.offsets()[vertex + 1] - 1 - count] >= graph.vertexCount();
  }

  private static double lightestPath(ListGraph graph, int source, int target) {
    Adjacency arcs = graph.arcs();
    double least = arcWeight(arcs, source, target);
    for (int arc = arcs.offsets()[source + 1] - 1;
        arc >= arcs.offsets()[source] && arcs.heads()[arc] >= graph.vertexCount();
        arc--) {
      double rest = arcWeight(arcs, arcs.heads()[arc], target);
      if (arcs.isWeighted()) {
        least = Math.min(least, arcs.weights()[arc] + rest);
      } else if (rest < Double.POSITIVE_INFINITY) {
        return rest;
      }
    }
    return least;
  }

  /** Returns the weight of the direct arc from a node to a vertex, or infinity. */
  private static double arcWeight(Adjacency arcs, int node, int vertex) {
    int arc =
        Arrays.binarySearch(arcs.heads(), arcs.offsets()[node], arcs.offsets()[node + 1], vertex);
    if (arc < 0) {
      return Double.POSITIVE_INFINITY;
    }
    return arcs.isWeighted() ? arcs.weights()[arc] : DEFAULT_EDGE_WEIGHT;
  }

  @Override
  protected ImpliedEdge<V> edge(int u, int v, int copy) {
    return isStoredOrder(u, v)
        ? new ImpliedEdge<>(vertex(u), vertex(v))
        : new ImpliedEdge<>(vertex(v), vertex(u));
  }

  @Override
  protected boolean isEdge(@Nullable Object edge) {
    return edge instanceof ImpliedEdge<?> implied && lookUp(implied) < Double.POSITIVE_INFINITY;
  }

  private double lookUp(ImpliedEdge<?> edge) {
    if (EdgeState.isBlank(edge)) {
      return Double.POSITIVE_INFINITY;
    }
    int u = find(edge.source());
    int v = find(edge.target());
    return u < 0 || v < 0 ? Double.POSITIVE_INFINITY : lookUp(u, v);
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
    Objects.requireNonNull(edge, "edge");
    double weight = groups.isWeighted() ? lookUp(edge) : DEFAULT_EDGE_WEIGHT;
    if (weight == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("no such edge in graph: " + edge);
    }
    return weight;
  }

  @Override
  public ImpliedEdge<V> between(int u, int v) {
    return edge(u, v, 0);
  }

  @Override
  public double weightBetween(int u, int v) {
    return groups.isWeighted() ? lookUp(u, v) : DEFAULT_EDGE_WEIGHT;
  }
}
