package org.cpgr.alg.connectivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.interfaces.StrongConnectivityAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/**
 * Strongly connected components, in place of JGraphT's {@link
 * org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector}. They come in topological
 * order: an edge never leads to an earlier component.
 *
 * <pre>{@code
 * List<Set<V>> components = new CpgrStrongConnectivityInspector<>(graph).stronglyConnectedSets();
 * }</pre>
 *
 * <p>The sets take time linear in G*; the subgraphs and the condensation hold the edges of G, and
 * take time linear in that. The graph is read at the first query; instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrStrongConnectivityInspector<V, E>
    implements StrongConnectivityAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final Lazy<Components> components;
  private final Lazy<List<Set<V>>> sets = new Lazy<>(this::listSets);
  private final Lazy<List<Graph<V, E>>> subgraphs = new Lazy<>(this::listSubgraphs);

  /**
   * Inspects a graph.
   *
   * @throws IllegalArgumentException if the graph is not directed
   */
  public CpgrStrongConnectivityInspector(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /**
   * Inspects a restructured graph.
   *
   * @throws IllegalArgumentException if the graph is not directed
   */
  public CpgrStrongConnectivityInspector(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrStrongConnectivityInspector(GraphInput<V, E> input) {
    GraphTests.requireDirected(input.graph());
    this.input = input;
    this.components = new Lazy<>(() -> Components.strong(input.starFor(Workload.FEW_PASSES)));
  }

  /** Returns a new instance that works with these options. */
  public CpgrStrongConnectivityInspector<V, E> withOptions(CpgrOptions options) {
    return new CpgrStrongConnectivityInspector<>(input.withOptions(options));
  }

  @Override
  public Graph<V, E> getGraph() {
    return input.graph();
  }

  /** Returns whether there is exactly one component. An empty graph has none. */
  @Override
  public boolean isStronglyConnected() {
    return components.get().count() == 1;
  }

  /** Returns a new list of the components, each unmodifiable. */
  @Override
  public List<Set<V>> stronglyConnectedSets() {
    return new ArrayList<>(sets.get());
  }

  /** Returns a new list of the subgraphs that the components induce in the caller's graph. */
  @Override
  public List<Graph<V, E>> getStronglyConnectedComponents() {
    return new ArrayList<>(subgraphs.get());
  }

  /** Returns a new graph on those subgraphs, with an edge wherever G leads from one to another. */
  @Override
  public Graph<Graph<V, E>, DefaultEdge> getCondensation() {
    List<Graph<V, E>> parts = subgraphs.get();
    HubGraph arcs = components.get().condensation();
    Graph<Graph<V, E>, DefaultEdge> condensation = new SimpleDirectedGraph<>(DefaultEdge.class);
    parts.forEach(condensation::addVertex);
    for (int from = 0; from < parts.size(); from++) {
      for (int to : arcs.neighbors(from)) {
        condensation.addEdge(parts.get(from), parts.get(to));
      }
    }
    return condensation;
  }

  private List<Set<V>> listSets() {
    Components found = components.get();
    VertexIndex<V> vertices = input.snapshot().vertices();
    return IntStream.range(0, found.count())
        .mapToObj(component -> vertices.setOf(found.members(component)))
        .toList();
  }

  private List<Graph<V, E>> listSubgraphs() {
    return sets.get().stream().map(set -> ComponentSubgraph.induced(getGraph(), set)).toList();
  }
}
