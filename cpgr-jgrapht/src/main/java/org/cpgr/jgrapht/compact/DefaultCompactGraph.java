package org.cpgr.jgrapht.compact;

import static org.cpgr.core.storage.WeightedEdgeBuffer.checkedCosts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.compact.ChangingGraph;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.numbering.VertexTable;
import org.cpgr.jgrapht.snapshot.HubBackedGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphIterables;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphIterables;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.util.ArrayUnenforcedSet;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link CompactGraph}: the caller's vertices over a graph of ints.
 *
 * @param <V> the vertex type
 */
public final class DefaultCompactGraph<V> extends AbstractGraph<V, ImpliedEdge<V>>
    implements CompactGraph<V>, HubBackedGraph<V> {
  private static final double[] NO_COSTS = {};

  private final GraphType type;
  private final CompactSets<V> sets = new CompactSets<>(this);
  private final Set<V> vertexSet = sets.vertices();
  private final Set<ImpliedEdge<V>> edgeSet = sets.edges();
  private final CompactSnapshots<V> snapshots = new CompactSnapshots<>(this);
  private final BlankEdges<V> blanks = new BlankEdges<>();
  private ChangingGraph numbered;
  private VertexTable<V> vertices;
  private @Nullable Supplier<V> vertexSupplier;

  /** Counts of changes. Closing the gaps among the numbers is one to the edges. */
  private long vertexChanges;

  private long edgeChanges;
  private long weightChanges;

  private DefaultCompactGraph(ChangingGraph numbered, VertexTable<V> vertices) {
    this.numbered = numbered;
    this.vertices = vertices;
    type =
        new DefaultGraphType.Builder(numbered.isDirected(), !numbered.isDirected())
            .allowMultipleEdges(false)
            .allowSelfLoops(true)
            .weighted(numbered.isWeighted())
            .build();
  }

  /** Returns a graph without vertices. */
  public static <V> CompactGraph<V> empty(boolean directed, boolean weighted) {
    return new DefaultCompactGraph<>(ChangingGraph.empty(directed, weighted), new VertexTable<>(0));
  }

  /**
   * Returns a graph with the hubs and weights of a hub graph, in which number v is {@code
   * vertices.get(v)}. A bipartite graph becomes an undirected one.
   *
   * @throws IllegalArgumentException unless there is one distinct vertex for each number, or if it
   *     has parallel edges
   */
  public static <V> CompactGraph<V> of(HubGraph graph, List<? extends V> vertices) {
    if (vertices.size() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          vertices.size() + " vertices were given for a graph of " + graph.vertexCount());
    }
    VertexTable<V> table = VertexTable.of(vertices);
    return new DefaultCompactGraph<>(ChangingGraph.of(graph, table::get), table);
  }

  /** See {@link CompactGraph#copyOf}. */
  public static <V> CompactGraph<V> copyOf(Graph<V, ?> graph) {
    CpgrOptions options = CpgrOptions.defaults();
    Snapshot<V, ?> read = Snapshot.of(graph, options);
    read.requireFiniteWeights();
    HubGraph star = read.weighted().asRead();
    if (!(graph instanceof HubBackedGraph)) {
      star = Restructuring.of(star, options.withMethod(RestructuringMethod.BLOCKS)).graph();
    }
    star = graph.getType().isWeighted() ? ListGraph.of(star).withWeights() : star;
    CompactGraph<V> copy = of(star, read.vertices().asList());
    copy.setVertexSupplier(graph.getVertexSupplier());
    return copy;
  }

  /** Returns the graph over ints that holds the edges. */
  public ChangingGraph numbered() {
    return numbered;
  }

  VertexTable<V> vertices() {
    return vertices;
  }

  long vertexChanges() {
    return vertexChanges;
  }

  long edgeChanges() {
    return edgeChanges;
  }

  long changes() {
    return vertexChanges + edgeChanges + weightChanges;
  }

  @Override
  public Snapshot<V, ImpliedEdge<V>> snapshot() {
    return snapshots.current();
  }

  @Override
  public void compact(CpgrOptions options) {
    replace(numbered.compacted(options));
    snapshots.forget();
  }

  /** Takes the same graph, numbered without gaps. */
  private void replace(ChangingGraph withoutGaps) {
    edgeChanges += vertices.size() < vertices.end() ? 1 : 0;
    vertices = VertexTable.of(vertices.toList());
    numbered = withoutGaps;
  }

  @Override
  public GraphType getType() {
    return type;
  }

  @Override
  public @Nullable Supplier<V> getVertexSupplier() {
    return vertexSupplier;
  }

  @Override
  public void setVertexSupplier(@Nullable Supplier<V> supplier) {
    vertexSupplier = supplier;
  }

  @Override
  public Supplier<ImpliedEdge<V>> getEdgeSupplier() {
    return blanks;
  }

  @Override
  public V addVertex() {
    if (vertexSupplier == null) {
      throw new UnsupportedOperationException(
          "the graph has no vertex supplier; call setVertexSupplier");
    }
    V vertex = vertexSupplier.get();
    if (!addVertex(vertex)) {
      throw new IllegalArgumentException("the vertex supplier gave " + vertex + " again");
    }
    return vertex;
  }

  @Override
  public boolean addVertex(V vertex) {
    if (containsVertex(Objects.requireNonNull(vertex, "vertex"))) {
      return false;
    }
    vertices.reserve();
    numbered.addVertex();
    vertices.add(vertex);
    vertexChanges++;
    return true;
  }

  @Override
  public boolean removeVertex(V vertex) {
    if (!containsVertex(vertex)) {
      return false;
    }
    if (vertices.size() < vertices.end() / 2) {
      replace(numbered.withoutGaps());
    }
    int number = vertices.find(vertex);
    numbered.removeVertex(number);
    vertices.remove(number);
    vertexChanges++;
    edgeChanges++;
    return true;
  }

  @Override
  public @Nullable ImpliedEdge<V> addEdge(V source, V target) {
    int u = vertices.numberOf(source);
    int v = vertices.numberOf(target);
    if (numbered.hasEdge(u, v)) {
      return null;
    }
    ImpliedEdge<V> edge = edge(u, v);
    numbered.addEdge(u, v, DEFAULT_EDGE_WEIGHT);
    edgeChanges++;
    return edge;
  }

  @Override
  public boolean addEdge(V source, V target, ImpliedEdge<V> edge) {
    if (blanks.canFill(edge)) {
      ImpliedEdge<V> added = addEdge(source, target);
      if (added != null) {
        blanks.fill(added);
      }
      return added != null;
    }
    boolean forward = source.equals(edge.source()) && target.equals(edge.target());
    boolean backward = source.equals(edge.target()) && target.equals(edge.source());
    if (!forward && !(backward && type.isUndirected())) {
      throw new IllegalArgumentException(
          "a compact graph makes its own edges, and cannot hold %s between %s and %s; call addEdge(source, target)"
              .formatted(edge, source, target));
    }
    return addEdge(source, target) != null;
  }

  @Override
  public @Nullable ImpliedEdge<V> removeEdge(V source, V target) {
    ImpliedEdge<V> edge = getEdge(source, target);
    if (edge != null) {
      numbered.removeEdge(vertices.find(source), vertices.find(target));
      edgeChanges++;
    }
    return edge;
  }

  @Override
  public boolean removeEdge(@Nullable ImpliedEdge<V> edge) {
    return edge != null && removeEdge(edge.source(), edge.target()) != null;
  }

  /** The edges may be one of this graph's own sets. */
  @Override
  public boolean removeAllEdges(Collection<? extends ImpliedEdge<V>> edges) {
    return super.removeAllEdges(new ArrayList<>(edges));
  }

  @Override
  public boolean removeAllVertices(Collection<? extends V> someVertices) {
    return super.removeAllVertices(new ArrayList<>(someVertices));
  }

  @Override
  public void addClique(Collection<? extends V> members) {
    addBiclique(members, members);
  }

  @Override
  public void addClique(Map<? extends V, ? extends Number> memberCosts) {
    addBiclique(memberCosts, memberCosts);
  }

  @Override
  public void addBiclique(Collection<? extends V> sources, Collection<? extends V> targets) {
    numbered.addGroup(numbers(sources), NO_COSTS, numbers(targets), NO_COSTS);
    edgeChanges++;
  }

  @Override
  public void addBiclique(
      Map<? extends V, ? extends Number> sources, Map<? extends V, ? extends Number> targets) {
    requireWeights();
    numbered.addGroup(
        numbers(sources.keySet()),
        checkedCosts(sources),
        numbers(targets.keySet()),
        checkedCosts(targets));
    edgeChanges++;
  }

  private int[] numbers(Collection<? extends V> members) {
    return members.stream().mapToInt(vertices::numberOf).toArray();
  }

  private void requireWeights() {
    if (!type.isWeighted()) {
      throw new UnsupportedOperationException(
          "the graph has no weights; make it with undirectedWeighted() or directedWeighted()");
    }
  }

  @Override
  public void setEdgeWeight(ImpliedEdge<V> edge, double weight) {
    requireWeights();
    double checked = WeightedEdgeBuffer.checked(weight);
    if (getEdgeWeight(edge) != checked) {
      numbered.setWeight(vertices.find(edge.source()), vertices.find(edge.target()), checked);
      weightChanges++;
    }
  }

  @Override
  public double getEdgeWeight(ImpliedEdge<V> edge) {
    Objects.requireNonNull(edge, "edge");
    if (!type.isWeighted()) {
      return DEFAULT_EDGE_WEIGHT;
    }
    int u = vertices.find(edge.source());
    int v = vertices.find(edge.target());
    double weight = u < 0 || v < 0 ? Double.POSITIVE_INFINITY : numbered.weight(u, v);
    if (weight == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("no such edge in graph: " + edge);
    }
    return weight;
  }

  private ImpliedEdge<V> edge(int u, int v) {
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
  public boolean containsEdge(@Nullable ImpliedEdge<V> edge) {
    return isEdge(edge);
  }

  boolean isEdge(@Nullable Object candidate) {
    if (!(candidate instanceof ImpliedEdge<?> edge)) {
      return false;
    }
    int u = vertices.find(edge.source());
    int v = vertices.find(edge.target());
    return (u <= v || numbered.isDirected()) && hasEdge(u, v);
  }

  @Override
  public @Nullable ImpliedEdge<V> getEdge(V source, V target) {
    int u = vertices.find(source);
    int v = vertices.find(target);
    return hasEdge(u, v) ? edge(u, v) : null;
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
  public Set<ImpliedEdge<V>> edgeSet() {
    return edgeSet;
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

  @Override
  public GraphIterables<V, ImpliedEdge<V>> iterables() {
    return new DefaultGraphIterables<>(this) {
      @Override
      public long edgeCount() {
        return numbered.edgeCount();
      }
    };
  }
}
