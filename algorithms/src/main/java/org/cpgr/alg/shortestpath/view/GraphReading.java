package org.cpgr.alg.shortestpath.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.util.UnmodifiableUnionSet;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a caller's graph, with the paths in it and the ways to tell that the graph has
 * changed since: its size, the edges of a path, a few edges in turn, or all of them. A compact
 * graph is not read, and tells of every change itself.
 */
final class GraphReading<V, E> {
  /** Up to so many edges are all compared for each path; of more, a few in turn. */
  private static final int SMALL_GRAPH = 512;

  private static final int EDGES_IN_TURN = 16;

  final Snapshot<V, E> snapshot;
  final LightestPaths paths;

  private final Graph<V, E> graph;
  private final boolean isUndirected;
  private final boolean knowsItsSize;

  /** Null if the edges are made on demand from a graph that cannot change unseen. */
  private final @Nullable EdgeTable<E> edges;

  private int nextInTurn;

  GraphReading(GraphInput<V, E> given) {
    GraphInput<V, E> weighted = given.weighted();
    snapshot = weighted.snapshot();
    graph = snapshot.graph();
    isUndirected = graph.getType().isUndirected();
    knowsItsSize = knowsItsSize(graph);
    edges = snapshot.edges().table().orElse(null);
    paths = new LightestPaths(weighted);
  }

  /**
   * Returns whether the graph knows its size without a pass over it. A mask or a union does not,
   * and a view of one gives it away only by its set of vertices.
   */
  static boolean knowsItsSize(Graph<?, ?> graph) {
    Set<?> vertices = graph.vertexSet();
    return !(vertices instanceof UnmodifiableUnionSet
        || vertices.getClass().getName().equals("org.jgrapht.graph.MaskVertexSet"));
  }

  /** Returns false for groups, whose graph is a view that nothing changes. */
  static boolean mayChange(GraphInput<?, ?> input) {
    return input.tracksChanges()
        || !input.isRestructured()
        || input.snapshot().edges().table().isPresent();
  }

  /** Returns whether the graph has the vertex just if it had it. */
  boolean agreesOn(V vertex) {
    return graph.containsVertex(vertex) == (snapshot.vertices().find(vertex) >= 0);
  }

  Optional<int[]> path(V source, V sink) {
    return paths.path(snapshot.vertices().numberOf(source), snapshot.vertices().numberOf(sink));
  }

  /** Returns false if it shows in constant time that the graph has changed. */
  boolean hasSameSize() {
    if (edges == null) {
      return isUnchanged();
    }
    return !knowsItsSize
        || (graph.vertexSet().size() == snapshot.vertices().size()
            && edgeCount(graph) == edges.size());
  }

  static long edgeCount(Graph<?, ?> graph) {
    return graph instanceof AbstractBaseGraph
        ? graph.edgeSet().size()
        : graph.iterables().edgeCount();
  }

  /** Returns false if the next few edges show that the graph has changed. */
  boolean passesSpotCheck() {
    if (edges == null || edges.size() <= SMALL_GRAPH) {
      return isUnchanged();
    }
    int first = nextInTurn;
    nextInTurn = (first + EDGES_IN_TURN) % edges.size();
    return IntStream.range(first, first + EDGES_IN_TURN)
        .allMatch(i -> isIntact(edges, i % edges.size()));
  }

  /** Returns whether the graph is as it was, by a pass over it if it was read. */
  boolean isUnchanged() {
    if (edges == null) {
      return !snapshot.edges().areOutdated();
    }
    int number = 0;
    for (E edge : graph.iterables().edges()) {
      if (number == edges.size()
          || !edge.equals(edges.edge(number))
          || !isAsRead(edges, number++)) {
        return false;
      }
    }
    return number == edges.size() && hasSameSize();
  }

  private boolean isIntact(EdgeTable<E> table, int number) {
    return graph.containsEdge(table.edge(number)) && isAsRead(table, number);
  }

  /** An edge object may have been taken out, and put in again elsewhere. */
  private boolean isAsRead(EdgeTable<E> table, int number) {
    E edge = table.edge(number);
    V from = snapshot.vertices().get(table.source(number));
    V to = snapshot.vertices().get(table.target(number));
    V source = graph.getEdgeSource(edge);
    V target = graph.getEdgeTarget(edge);
    return graph.getEdgeWeight(edge) == table.weight(number)
        && ((Objects.equals(from, source) && Objects.equals(to, target))
            || (isUndirected && Objects.equals(from, target) && Objects.equals(to, source)));
  }

  /** Returns the walk through these vertices, or null if one of its edges is not as it was. */
  @Nullable GraphPath<V, E> walkIfIntact(int[] numbers) {
    if (edges == null) {
      return snapshot.walk(numbers);
    }
    List<V> visited = new ArrayList<>(numbers.length);
    List<E> followed = new ArrayList<>(numbers.length - 1);
    double[] weights = new double[numbers.length];
    visited.add(snapshot.vertices().get(numbers[0]));
    for (int i = 1; i < numbers.length; i++) {
      int number = edges.lightestBetween(numbers[i - 1], numbers[i]);
      if (!isIntact(edges, number)) {
        return null;
      }
      visited.add(snapshot.vertices().get(numbers[i]));
      followed.add(edges.edge(number));
      weights[i] = edges.weight(number);
    }
    double weight = 0;
    for (int i = numbers.length - 1; i > 0; i--) {
      weight += weights[i];
    }
    return new GraphWalk<>(
        graph, visited.get(0), visited.get(numbers.length - 1), visited, followed, weight);
  }
}
