package org.cpgr.jgrapht.input;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.compact.DefaultCompactGraph;
import org.cpgr.jgrapht.numbering.GraphComparison;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.cpgr.jgrapht.snapshot.HubBackedGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * What an algorithm was given: options, and either a graph that is read when first needed or one
 * that is restructured already. An input reads its graph once; {@link #refreshed} reads it again.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class GraphInput<V, E> {
  private final Graph<V, E> graph;
  private final @Nullable DefaultRestructuredGraph<V, E> restructured;
  private final CpgrOptions options;
  private final Lazy<Snapshot<V, E>> snapshot;
  private final Map<Workload, Lazy<HubGraph>> hubGraphs = new ConcurrentHashMap<>();

  private GraphInput(
      Graph<V, E> graph,
      @Nullable DefaultRestructuredGraph<V, E> restructured,
      CpgrOptions options) {
    this(
        graph,
        restructured,
        options,
        () -> restructured == null ? Snapshot.of(graph, options) : restructured.snapshot());
  }

  private GraphInput(
      Graph<V, E> graph,
      @Nullable DefaultRestructuredGraph<V, E> restructured,
      CpgrOptions options,
      Supplier<Snapshot<V, E>> reader) {
    JgraphtVersion.requireSupported();
    this.graph = Objects.requireNonNull(graph, "graph");
    this.restructured = restructured;
    this.options = Objects.requireNonNull(options, "options");
    this.snapshot = new Lazy<>(reader);
  }

  /** Takes a graph, without reading it yet. */
  public static <V, E> GraphInput<V, E> of(Graph<V, E> graph) {
    return new GraphInput<>(graph, null, CpgrOptions.defaults());
  }

  /** Takes a restructured graph and its options. */
  public static <V, E> GraphInput<V, E> of(RestructuredGraph<V, E> graph) {
    Objects.requireNonNull(graph, "graph");
    return new GraphInput<>(
        graph.original(), (DefaultRestructuredGraph<V, E>) graph, graph.options());
  }

  /** Returns the same graph with other options. */
  public GraphInput<V, E> withOptions(CpgrOptions options) {
    return new GraphInput<>(graph, restructured, options);
  }

  /**
   * Returns an input that has read nothing yet, and so will see the graph as it is at its first
   * use. A restructured graph cannot change, and stays as it is.
   */
  public GraphInput<V, E> refreshed() {
    return withOptions(options);
  }

  /** As {@link #refreshed}, but in place of a restructured graph it reads the original one. */
  public GraphInput<V, E> reread() {
    return new GraphInput<>(graph, null, options);
  }

  /**
   * Returns an input for work that takes only linear time and does not mind the order of the edges.
   * For a masked graph it holds a view that visits only the edges of the vertices that are left.
   */
  public GraphInput<V, E> inAnyEdgeOrder() {
    return isRestructured() || GraphComparison.knowsItsSize(graph)
        ? this
        : new GraphInput<>(new EdgesByVertex<>(graph), null, options);
  }

  /** Returns the caller's graph. */
  public Graph<V, E> graph() {
    return graph;
  }

  /** Returns the options. */
  public CpgrOptions options() {
    return options;
  }

  /** Returns whether the graph came as G*, so that there is nothing to read. */
  public boolean isRestructured() {
    return restructured != null || graph instanceof HubBackedGraph;
  }

  /**
   * Returns whether the caller gave a {@link RestructuredGraph}, which later edits do not reach.
   */
  public boolean isFrozen() {
    return restructured != null;
  }

  /** Returns whether the caller gave the result of a builder of groups, and not a JGraphT graph. */
  public boolean isMadeOfGroups() {
    return restructured != null && restructured.isMadeOfGroups();
  }

  /** Returns whether the graph has the vertex now, or had it when it was restructured. */
  public boolean containsVertex(V vertex) {
    return restructured != null
        ? restructured.snapshot().vertices().find(vertex) >= 0
        : graph.containsVertex(vertex);
  }

  /** Returns whether {@link #hasChanged} can tell, as it can for a compact graph. */
  public boolean tracksChanges() {
    return graph instanceof DefaultCompactGraph;
  }

  /** Returns about how many nodes and arcs the snapshot of such a graph would have to copy. */
  public long snapshotSize() {
    return ((DefaultCompactGraph<?>) graph).numbered().storedSize();
  }

  /** Returns, in constant time, whether such a graph has changed since the snapshot was taken. */
  public boolean hasChanged() {
    return tracksChanges()
        && (restructured != null || snapshot.ifKnown().isPresent())
        && snapshot().edges().areOutdated();
  }

  /** Returns the snapshot, which the first call takes unless the graph came restructured. */
  public Snapshot<V, E> snapshot() {
    return snapshot.get();
  }

  /** Returns the caller's G* if there is one, and otherwise G. */
  public HubGraph asGiven() {
    return restructured != null ? restructured.hubGraph() : snapshot().asRead();
  }

  /** Returns the caller's G* if there is one, and otherwise one that is made for the work. */
  public HubGraph hubGraphFor(Workload workload) {
    if (restructured != null) {
      return restructured.hubGraph();
    }
    boolean workMatters =
        options.method() == RestructuringMethod.AUTO && options.aim() == Aim.SPEED;
    if (workMatters && workload == Workload.FEW_PASSES) {
      // A few passes never repay restructuring.
      return snapshot().asRead();
    }
    return hubGraphs
        .computeIfAbsent(
            workMatters ? workload : Workload.REUSE,
            work -> new Lazy<>(() -> Restructuring.of(snapshot().asRead(), options, work).graph()))
        .get();
  }

  /**
   * Returns the input whose snapshot and G* have the weights: this one, if there are none. It reads
   * the graph, if that has not been done.
   */
  public GraphInput<V, E> weighted() {
    if (!snapshot().hasWeights()) {
      return this;
    }
    return restructured != null
        ? new GraphInput<>(graph, restructured.weighted(), options)
        : new GraphInput<>(graph, null, options, snapshot()::weighted);
  }
}
