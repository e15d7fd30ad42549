package org.cpgr.alg.connectivity;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.GraphComparison;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Finds weak components of the caller's graph as it is now. Not thread-safe.
 *
 * <p>One component is found by breadth-first search in the graph itself, in time linear in that
 * component. Once such searches have cost more than reading the whole graph would, the graph is
 * read and all its components are labelled. The labels answer a later question only after the graph
 * has been found unchanged, and only if that check costs less than the search.
 */
final class LiveComponents<V, E> {
  /**
   * The graph is read once searches have taken this many steps for each of its vertices and edges.
   */
  private static final int READING_STEPS = 8;

  /** Labelling this many nodes and arcs of G* takes as long as one step of a search. */
  private static final int NODES_PER_STEP = 4;

  /** A search of a component with this share of the graph costs more than a check of all of it. */
  private static final double LARGE_SHARE = 0.5;

  private final GraphInput<V, E> input;
  private final Graph<V, E> graph;
  private @Nullable Reading<V, E> reading;

  /** The vertices and edges that searches have visited since the graph was last read. */
  private long steps;

  /** The steps that would repay reading the graph, when its size was last asked for. */
  private long stepsToRepay;

  private static final class Reading<V, E> {
    final GraphInput<V, E> input;
    final ComponentSets<V> sets;

    /** The vertices and edges of each component, counted when first needed. */
    private long @Nullable [] sizes;

    Reading(GraphInput<V, E> input) {
      this.input = input;
      Components labels = Components.weak(input.hubGraphFor(Workload.FEW_PASSES));
      sets = ComponentSets.of(input.snapshot().vertices(), labels);
    }

    /** Returns whether the graph still has the vertices and edges that were read. */
    boolean isCurrent() {
      if (input.isRestructured()) {
        return input.isFrozen() || !input.hasChanged();
      }
      Graph<V, E> graph = input.graph();
      VertexIndex<V> vertices = input.snapshot().vertices();
      EdgeTable<E> edges = input.snapshot().edges().table().orElseThrow();
      return vertices.isInOrderOf(graph.iterables().vertices())
          && new GraphComparison<>(graph, vertices, edges, false).hasSameEdges();
    }

    /** Returns whether checking for changes costs less than a search from the vertex. */
    boolean isWorthChecking(V vertex) {
      EdgeTable<E> edges = input.snapshot().edges().table().orElse(null);
      if (edges == null || input.isFrozen()) {
        return true;
      }
      if (sizes == null) {
        sizes = sets.byNumber().stream().mapToLong(Set::size).toArray();
        for (int edge = 0; edge < edges.size(); edge++) {
          sizes[sets.labelOf(edges.source(edge))]++;
        }
      }
      int component = sets.numberOf(vertex);
      long all = (long) input.snapshot().vertices().size() + edges.size();
      return component >= 0 && sizes[component] >= LARGE_SHARE * all;
    }
  }

  LiveComponents(GraphInput<V, E> input) {
    this.input = input;
    this.graph = input.graph();
  }

  /** Returns all components. */
  ComponentSets<V> all() {
    if (!input.isFrozen() && TinyComponents.suit(graph)) {
      return TinyComponents.of(graph);
    }
    Reading<V, E> current = reading;
    if (current == null || !current.isCurrent()) {
      current = new Reading<>(input.refreshed().inAnyEdgeOrder());
      reading = current;
      steps = 0;
      stepsToRepay = 0;
    }
    return current.sets;
  }

  /**
   * Returns the component of a vertex, unmodifiable.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  Set<V> of(V vertex) {
    if (!input.containsVertex(vertex)) {
      throw VertexIndex.unknown(vertex);
    }
    if (reading != null && reading.isWorthChecking(vertex)) {
      if (reading.isCurrent()) {
        return Objects.requireNonNull(reading.sets.find(vertex));
      }
      reading = null;
    }
    Set<V> found = input.isFrozen() || searchesHaveRepaidReading() ? null : search(vertex);
    return found != null ? found : Objects.requireNonNull(all().find(vertex));
  }

  /** Asks the graph for its size only rarely, and a mask never, since it would have to count. */
  private boolean searchesHaveRepaidReading() {
    if (reading != null
        || input.isRestructured()
        || steps <= stepsToRepay
        || !GraphComparison.knowsItsSize(graph)) {
      return false;
    }
    stepsToRepay = READING_STEPS * (graph.vertexSet().size() + graph.iterables().edgeCount());
    return steps >= stepsToRepay;
  }

  /** Returns null if labelling a graph held as G* has become cheaper, or no search is possible. */
  private @Nullable Set<V> search(V start) {
    long mostSteps = input.isRestructured() ? hubGraphSize() / NODES_PER_STEP : Long.MAX_VALUE;
    int everyVertex = GraphComparison.knowsItsSize(graph) ? graph.vertexSet().size() : -1;
    Set<V> found = new LinkedHashSet<>();
    Queue<V> queue = new ArrayDeque<>();
    found.add(start);
    queue.add(start);
    boolean directed = graph.getType().isDirected();
    while (!queue.isEmpty() && found.size() != everyVertex) {
      Parallel.checkInterrupt();
      if (steps++ >= mostSteps) {
        return null;
      }
      V vertex = queue.remove();
      if (directed) {
        follow(graph.outgoingEdgesOf(vertex), vertex, found, queue);
        Set<E> incoming = incomingEdgesOf(vertex);
        if (incoming == null) {
          return null;
        }
        follow(incoming, vertex, found, queue);
      } else {
        follow(graph.edgesOf(vertex), vertex, found, queue);
      }
    }
    return Collections.unmodifiableSet(found);
  }

  /** Returns null for a graph that was built without them, as sparse and WebGraph ones can be. */
  private @Nullable Set<E> incomingEdgesOf(V vertex) {
    try {
      return graph.incomingEdgesOf(vertex);
    } catch (UnsupportedOperationException | NullPointerException e) {
      // JGraphT's sparse graphs throw the first, and its adapter for WebGraph the second.
      return null;
    }
  }

  private long hubGraphSize() {
    return input.tracksChanges() ? input.snapshotSize() : graph.vertexSet().size();
  }

  private void follow(Set<E> edges, V vertex, Set<V> found, Queue<V> queue) {
    for (E edge : edges) {
      steps++;
      V target = graph.getEdgeTarget(edge);
      V neighbor = target.equals(vertex) ? graph.getEdgeSource(edge) : target;
      if (found.add(neighbor)) {
        queue.add(neighbor);
      }
    }
  }
}
