package org.cpgr.jgrapht.compact;

import static org.cpgr.core.storage.WeightedEdgeBuffer.checkedCosts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.cpgr.jgrapht.edges.EdgeObjects;
import org.cpgr.jgrapht.edges.EdgeState;
import org.cpgr.jgrapht.numbering.VertexTable;
import org.cpgr.jgrapht.snapshot.HubBackedGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link CompactGraph}: the caller's vertices over a graph of ints.
 *
 * @param <V> the vertex type
 */
public final class DefaultCompactGraph<V> extends CompactQueries<V>
    implements CompactGraph<V>, HubBackedGraph<V> {
  private static final double[] NO_COSTS = {};
  private final CompactSnapshots<V> snapshots = new CompactSnapshots<>(this);
  private final Supplier<ImpliedEdge<V>> blanks = EdgeState::blankEdge;
  private @Nullable Supplier<V> vertexSupplier;

  private DefaultCompactGraph(ChangingGraph numbered, VertexTable<V> vertices) {
    super(numbered, vertices);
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
    HubGraph numberedGraph = read.weighted().asRead();
    if (!(graph instanceof HubBackedGraph)) {
      numberedGraph =
          Restructuring.of(numberedGraph, options.withMethod(RestructuringMethod.BLOCKS)).graph();
    }
    numberedGraph =
        graph.getType().isWeighted() ? ListGraph.of(numberedGraph).withWeights() : numberedGraph;
    CompactGraph<V> copy = of(numberedGraph, read.vertices().asList());
    copy.setVertexSupplier(graph.getVertexSupplier());
    return copy;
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

  /** Switches to the same graph with its vertices numbered without gaps. */
  private void replace(ChangingGraph withoutGaps) {
    edgeChanges += vertices.size() < vertices.end() ? 1 : 0;
    vertices = VertexTable.of(vertices.toList());
    numbered = withoutGaps;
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
    List<EdgeObjects.Removal<V>> removals = new ArrayList<>();
    if (edgeObjects.tracksRemovals()) {
      edgesOf(vertex).forEach(edge -> removals.add(planRemoval(edge)));
    }
    numbered.removeVertex(number);
    vertices.remove(number);
    vertexChanges++;
    edgeChanges++;
    for (int i = 0; i < removals.size(); i++) {
      edgeObjects.complete(removals.get(i));
    }
    return true;
  }

  private EdgeObjects.Removal<V> planRemoval(ImpliedEdge<V> edge) {
    ImpliedEdge<V> ends = ends(vertices.find(edge.source()), vertices.find(edge.target()));
    return edgeObjects.planRemoval(edge, ends, getEdgeWeight(edge), changes());
  }

  @Override
  public @Nullable ImpliedEdge<V> addEdge(V source, V target) {
    int u = vertices.numberOf(source);
    int v = vertices.numberOf(target);
    if (numbered.hasEdge(u, v)) {
      return null;
    }
    ImpliedEdge<V> edge = edge(u, v, DEFAULT_EDGE_WEIGHT, changes() + 1);
    numbered.addEdge(u, v, DEFAULT_EDGE_WEIGHT);
    edgeChanges++;
    return edge;
  }

  @Override
  public boolean addEdge(V source, V target, ImpliedEdge<V> edge) {
    Objects.requireNonNull(edge, "edge");
    int u = vertices.numberOf(source);
    int v = vertices.numberOf(target);
    if (!EdgeState.isBlank(edge) && !joins(edge, source, target)) {
      throw new IllegalArgumentException(
          "a compact graph makes its own edges, and cannot hold %s between %s and %s; call addEdge(source, target)"
              .formatted(edge, source, target));
    }
    if (numbered.hasEdge(u, v)) {
      return false;
    }
    ImpliedEdge<V> ends = ends(u, v);
    double weight = type.isWeighted() ? edgeObjects.weightToAdd(edge, ends) : DEFAULT_EDGE_WEIGHT;
    edgeObjects.add(edge, ends, () -> numbered.addEdge(u, v, weight));
    edgeChanges++;
    edgeObjects.noteWeight(edge, weight, changes());
    return true;
  }

  private boolean joins(ImpliedEdge<V> edge, V source, V target) {
    return (source.equals(edge.source()) && target.equals(edge.target()))
        || (type.isUndirected() && source.equals(edge.target()) && target.equals(edge.source()));
  }

  @Override
  public @Nullable ImpliedEdge<V> removeEdge(V source, V target) {
    ImpliedEdge<V> edge = getEdge(source, target);
    if (edge != null) {
      remove(edge);
    }
    return edge;
  }

  @Override
  public boolean removeEdge(@Nullable ImpliedEdge<V> edge) {
    if (edge == null || !isEdge(edge)) {
      return false;
    }
    remove(edge);
    return true;
  }

  private void remove(ImpliedEdge<V> edge) {
    EdgeObjects.Removal<V> removal = edgeObjects.tracksRemovals() ? planRemoval(edge) : null;
    numbered.removeEdge(vertices.find(edge.source()), vertices.find(edge.target()));
    edgeChanges++;
    if (removal != null) {
      edgeObjects.complete(removal);
    }
  }

  /** The edges are copied first, because they may be one of this graph's own sets. */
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
    edgeObjects.noteWeight(edge, checked, changes());
  }
}
