package org.cpgr.alg.connectivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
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
 * <p>The sets take time linear in G*. The subgraphs and the condensation hold the edges of G, and
 * take time linear in G. As in JGraphT, the sets are found at the first query and then kept. The
 * subgraphs get the edges that the graph has when they are first asked for, and each condensation
 * gets those that it has at that call. Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrStrongConnectivityInspector<V, E>
    implements StrongConnectivityAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final Lazy<ComponentSets<V>> sets = new Lazy<>(this::findSets);
  private final Lazy<List<Graph<V, E>>> subgraphs = new Lazy<>(this::induceSubgraphs);
  private volatile List<Graph<V, E>> latestSubgraphs = List.of();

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
    return sets.get().byNumber().size() == 1;
  }

  /** Returns a new list of the components, each unmodifiable. */
  @Override
  public List<Set<V>> stronglyConnectedSets() {
    return new DeferredCopy<>(sets.get().byNumber());
  }

  /** Returns a new list of the subgraphs that the components induce in the caller's graph. */
  @Override
  public List<Graph<V, E>> getStronglyConnectedComponents() {
    return new DeferredCopy<>(subgraphs.get());
  }

  /**
   * Returns a new graph on such subgraphs, with an edge wherever G leads from one to another.
   *
   * @throws IllegalArgumentException if an edge ends at a vertex that was added after the sets were
   *     found
   */
  @Override
  public Graph<Graph<V, E>, DefaultEdge> getCondensation() {
    List<Graph<V, E>> parts = induceSubgraphs();
    HubGraph arcs = input.isFrozen() ? frozenCondensation() : liveCondensation();
    Graph<Graph<V, E>, DefaultEdge> condensation = new SimpleDirectedGraph<>(DefaultEdge.class);
    parts.forEach(condensation::addVertex);
    for (int from = 0; from < parts.size(); from++) {
      for (int to : arcs.neighbors(from)) {
        condensation.addEdge(parts.get(from), parts.get(to));
      }
    }
    return condensation;
  }

  private HubGraph frozenCondensation() {
    return Components.strong(input.asGiven()).condensation();
  }

  private HubGraph liveCondensation() {
    int count = sets.get().byNumber().size();
    SparseGraphBuilder arcs = SparseGraphBuilder.directed(count).mergeRepeats();
    for (E edge : getGraph().iterables().edges()) {
      int from = componentOf(getGraph().getEdgeSource(edge));
      int to = componentOf(getGraph().getEdgeTarget(edge));
      if (from != to) {
        arcs.addEdge(from, to);
      }
    }
    return arcs.build();
  }

  private int componentOf(V vertex) {
    int component = sets.get().numberOf(vertex);
    if (component < 0) {
      throw new IllegalArgumentException(
          "vertex " + vertex + " was added after the components were found; make a new inspector");
    }
    return component;
  }

  private ComponentSets<V> findSets() {
    GraphInput<V, E> read = input.inAnyEdgeOrder();
    Components components = Components.strong(read.hubGraphFor(Workload.FEW_PASSES));
    return ComponentSets.of(read.snapshot().vertices(), components);
  }

  /**
   * A subgraph that has not changed stays the same object. Finding it in a condensation then needs
   * no comparison of its edges.
   */
  private List<Graph<V, E>> induceSubgraphs() {
    List<Graph<V, E>> earlier = latestSubgraphs;
    List<Graph<V, E>> parts = new ArrayList<>();
    for (Set<V> set : sets.get().byNumber()) {
      Parallel.checkInterrupt();
      Graph<V, E> part = ComponentSubgraph.induced(getGraph(), set);
      boolean unchanged = !earlier.isEmpty() && haveSameContent(earlier.get(parts.size()), part);
      parts.add(unchanged ? earlier.get(parts.size()) : part);
    }
    latestSubgraphs = parts;
    return parts;
  }

  private boolean haveSameContent(Graph<V, E> first, Graph<V, E> second) {
    return first.vertexSet().equals(second.vertexSet()) && first.edgeSet().equals(second.edgeSet());
  }
}
