package org.cpgr.jgrapht.compact;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cpgr.core.compact.ChangingGraph;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.edges.EdgeObjects;
import org.cpgr.jgrapht.edges.EdgeState;
import org.cpgr.jgrapht.numbering.VertexTable;
import org.cpgr.jgrapht.view.OnDemandGraph;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.util.ArrayUnenforcedSet;
import org.jspecify.annotations.Nullable;

/**
 * The state of a compact graph, and the methods of {@link Graph} that only read it. {@link
 * DefaultCompactGraph} adds those that change it.
 */
abstract class CompactQueries<V> extends OnDemandGraph<V, ImpliedEdge<V>> {
  private static final double NO_EDGE = Double.POSITIVE_INFINITY;

  final GraphType type;
  private final CompactSets<V> sets = new CompactSets<>(this);
  private final Set<V> vertexSet = sets.vertices();
  final EdgeObjects<V> edgeObjects;
  ChangingGraph numbered;
  VertexTable<V> vertices;

  /**
   * The counts of changes. Renumbering the vertices counts as a change to the edges, since an
   * iterator over them keeps its place by number.
   */
  long vertexChanges;

  long edgeChanges;
  long weightChanges;

  CompactQueries(ChangingGraph numbered, VertexTable<V> vertices) {
    this.numbered = numbered;
    this.vertices = vertices;
    type =
        new DefaultGraphType.Builder(numbered.isDirected(), !numbered.isDirected())
            .allowMultipleEdges(false)
            .allowSelfLoops(true)
            .weighted(numbered.isWeighted())
            .build();
    edgeObjects = new EdgeObjects<>(type, this::weightOf);
  }

  /** Returns the graph over ints that holds the edges. */
  public ChangingGraph numbered() {
    return numbered;
  }

  long changes() {
    return vertexChanges + edgeChanges + weightChanges;
  }

  @Override
  public GraphType getType() {
    return type;
  }

  @Override
  public double getEdgeWeight(ImpliedEdge<V> edge) {
    Objects.requireNonNull(edge, "edge");
    if (!type.isWeighted()) {
      return DEFAULT_EDGE_WEIGHT;
    }
    double carried = edgeObjects.currentWeight(edge, changes());
    if (!Double.isNaN(carried)) {
      return carried;
    }
    double weight = EdgeState.isBlank(edge) ? NO_EDGE : weightOf(edge);
    if (weight == NO_EDGE) {
      throw new IllegalArgumentException("no such edge in graph: " + edge);
    }
    return weight;
  }

  private double weightOf(ImpliedEdge<?> edge) {
    return weightBetween(vertices.find(edge.source()), vertices.find(edge.target()));
  }

  /**
   * Returns the weight of the edge from u to v, or {@link #NO_EDGE}. The number -1 is no vertex.
   */
  private double weightBetween(int u, int v) {
    if (type.isWeighted()) {
      return u < 0 || v < 0 ? NO_EDGE : numbered.weight(u, v);
    }
    return hasEdge(u, v) ? DEFAULT_EDGE_WEIGHT : NO_EDGE;
  }

  ImpliedEdge<V> edge(int u, int v, double weight, long stamp) {
    boolean turned = v < u && !numbered.isDirected();
    return edgeObjects.make(
        vertices.get(turned ? v : u), vertices.get(turned ? u : v), weight, stamp);
  }

  /** Returns the ends of an edge in the graph's order, as a key. */
  ImpliedEdge<V> ends(int u, int v) {
    boolean turned = v < u && !numbered.isDirected();
    return new ImpliedEdge<>(vertices.get(turned ? v : u), vertices.get(turned ? u : v));
  }

  @Override
  public boolean containsVertex(@Nullable V vertex) {
    return vertices.find(vertex) >= 0;
  }

  @Override
  public boolean containsEdge(V source, V target) {
    return hasEdge(vertices.find(source), vertices.find(target));
  }

  private boolean hasEdge(int u, int v) {
    return u >= 0 && v >= 0 && numbered.hasEdge(u, v);
  }

  @Override
  protected boolean isEdge(@Nullable Object candidate) {
    return candidate instanceof ImpliedEdge<?> edge
        && !EdgeState.isBlank(edge)
        && hasEdge(vertices.find(edge.source()), vertices.find(edge.target()));
  }

  @Override
  public @Nullable ImpliedEdge<V> getEdge(V source, V target) {
    int u = vertices.find(source);
    int v = vertices.find(target);
    double weight = weightBetween(u, v);
    return weight == NO_EDGE ? null : edge(u, v, weight, changes());
  }

  @Override
  public @Nullable Set<ImpliedEdge<V>> getAllEdges(V source, V target) {
    if (!containsVertex(source) || !containsVertex(target)) {
      return null;
    }
    ImpliedEdge<V> edge = getEdge(source, target);
    return new ArrayUnenforcedSet<>(edge == null ? List.of() : List.of(edge));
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
  public Set<V> vertexSet() {
    return vertexSet;
  }

  @Override
  protected Iterator<ImpliedEdge<V>> edgeIterator() {
    return sets.edgeIterator();
  }

  @Override
  protected long edgeCount() {
    return numbered.edgeCount();
  }

  @Override
  public Set<ImpliedEdge<V>> outgoingEdgesOf(V vertex) {
    assertVertexExist(vertex);
    return sets.edgesAt(vertex, true);
  }

  @Override
  public Set<ImpliedEdge<V>> incomingEdgesOf(V vertex) {
    assertVertexExist(vertex);
    return sets.edgesAt(vertex, false);
  }

  @Override
  public Set<ImpliedEdge<V>> edgesOf(V vertex) {
    assertVertexExist(vertex);
    return numbered.isDirected() ? sets.copyOfEdgesAt(vertex) : sets.edgesAt(vertex, true);
  }

  @Override
  public int degreeOf(V vertex) {
    int v = vertices.numberOf(vertex);
    int entering = numbered.isDirected() ? numbered.degree(v, false) : hasEdge(v, v) ? 1 : 0;
    return numbered.degree(v, true) + entering;
  }

  @Override
  public int outDegreeOf(V vertex) {
    return type.isDirected() ? numbered.degree(vertices.numberOf(vertex), true) : degreeOf(vertex);
  }

  @Override
  public int inDegreeOf(V vertex) {
    return type.isDirected() ? numbered.degree(vertices.numberOf(vertex), false) : degreeOf(vertex);
  }
}
