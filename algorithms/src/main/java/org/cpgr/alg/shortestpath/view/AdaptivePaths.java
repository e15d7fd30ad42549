package org.cpgr.alg.shortestpath.view;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cpgr.alg.handover.InterruptibleGraph;
import org.cpgr.alg.util.LightestEdge;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's answers at the least cost for however many are asked. JGraphT searches the caller's
 * own graph until that has cost as much as reading it would; from then on a reading of it answers,
 * until the graph is seen to have changed, and it all starts again. A compact graph may have far
 * more edges than its snapshot costs, so there a search is broken off at that point. Thread-safe
 * while the graph stands still.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class AdaptivePaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
  /**
   * So many paths after a reading compare the whole graph with it: the caller may be changing it.
   */
  private static final int FULLY_CHECKED_PATHS = 32;

  /** A search that touches less than the graph over this is quicker than comparing all of it. */
  private static final int SMALL_SEARCH = 8;

  /** Within this share of the radius, the order of adding may decide. */
  private static final double NEAR_RADIUS = 1e-9;

  private final GraphInput<V, E> input;
  private final Graph<V, E> graph;
  private final boolean knowsItsSize;
  private final double radius;
  private final Function<Graph<V, E>, DijkstraShortestPath<V, E>> newDijkstra;
  private volatile Phase phase;

  /** What has happened since the graph was last seen to change. */
  private final class Phase {
    final AtomicLong steps = new AtomicLong();
    final AtomicLong pathsGiven = new AtomicLong();
    final GraphInput<V, E> source;
    final Lazy<Optional<GraphReading<V, E>>> reading;
    volatile boolean hadLargeTree;

    Phase(GraphInput<V, E> source) {
      this.source = source;
      reading =
          new Lazy<>(
              () ->
                  takesWeights(source)
                      ? Optional.of(new GraphReading<>(source))
                      : Optional.empty());
    }
  }

  /**
   * Takes a graph, without reading it yet, and the way to make JGraphT's search with this radius.
   */
  public AdaptivePaths(
      GraphInput<V, E> input,
      double radius,
      Function<Graph<V, E>, DijkstraShortestPath<V, E>> newDijkstra) {
    this.input = input;
    this.graph = input.graph();
    this.knowsItsSize = GraphReading.knowsItsSize(graph);
    this.radius = radius;
    this.newDijkstra = newDijkstra;
    this.phase = new Phase(input);
  }

  /** JGraphT refuses a negative weight only when it comes to it, so it keeps such a graph. */
  private static boolean takesWeights(GraphInput<?, ?> source) {
    Snapshot<?, ?> snapshot = source.snapshot();
    return snapshot
        .edges()
        .table()
        .map(edges -> edges.allWeights(weight -> weight >= 0))
        .orElseGet(
            () -> LightestEdge.of(snapshot.asRead()).map(edge -> edge.weight() >= 0).orElse(true));
  }

  /** Returns the reading if one is due and the graph passes the test against it. */
  private Optional<GraphReading<V, E>> readingIf(
      boolean isDue, Predicate<GraphReading<V, E>> test) {
    Phase now = phase;
    if (graph.getType().isMixed() || !(isDue || !GraphReading.mayChange(input))) {
      return Optional.empty();
    }
    Optional<GraphReading<V, E>> reading = now.reading.get();
    if (reading.isEmpty() || test.test(reading.get())) {
      return reading;
    }
    startAgain();
    return Optional.empty();
  }

  private void startAgain() {
    phase = new Phase(input.reread());
  }

  private void followTrackedChanges() {
    if (phase.source.hasChanged()) {
      startAgain();
    }
  }

  /** Returns the caller's graph for a search by JGraphT that a reading could take over. */
  private InterruptibleGraph<V, E> untilReadingIsDue() {
    return input.tracksChanges() && phase.reading.ifKnown().isEmpty()
        ? new InterruptibleGraph<>(graph, size() - phase.steps.get())
        : new InterruptibleGraph<>(graph);
  }

  private boolean hasRepaidReading() {
    return phase.reading.ifKnown().isPresent() || (knowsItsSize && phase.steps.get() > size());
  }

  private long size() {
    return input.tracksChanges()
        ? input.snapshotSize()
        : graph.vertexSet().size() + GraphReading.edgeCount(graph);
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    requireVertex(source);
    requireVertex(sink);
    followTrackedChanges();
    Optional<GraphReading<V, E>> usable =
        readingIf(
            knowsItsSize && hasRepaidReading(),
            reading ->
                reading.hasSameSize()
                    && reading.agreesOn(source)
                    && reading.agreesOn(sink)
                    && (phase.pathsGiven.getAndIncrement() < FULLY_CHECKED_PATHS
                        ? reading.isUnchanged()
                        : reading.passesSpotCheck()));
    if (usable.isPresent()) {
      Optional<int[]> path = usable.get().path(source, sink);
      GraphPath<V, E> walk = path.map(usable.get()::walkIfIntact).orElse(null);
      if (walk != null) {
        return walk.getWeight() <= radius * (1 - NEAR_RADIUS)
            ? walk
            : nearRadius(walk, source, sink);
      }
      if (path.isEmpty()) {
        return null;
      }
      startAgain();
    }
    return searchLive(source, sink);
  }

  /**
   * JGraphT holds the sum from the source against the radius, which rounding may put either side.
   */
  private @Nullable GraphPath<V, E> nearRadius(GraphPath<V, E> walk, V source, V sink) {
    return walk.getWeight() > radius * (1 + NEAR_RADIUS) ? null : searchLive(source, sink);
  }

  private @Nullable GraphPath<V, E> searchLive(V source, V sink) {
    InterruptibleGraph<V, E> counted = untilReadingIsDue();
    GraphPath<V, E> path;
    try {
      path = newDijkstra.apply(counted).getPath(source, sink);
    } catch (InterruptibleGraph.OutOfSteps e) {
      phase.reading.get();
      return getPath(source, sink);
    }
    phase.steps.addAndGet(counted.steps());
    return inCallersGraph(path);
  }

  private @Nullable GraphPath<V, E> inCallersGraph(@Nullable GraphPath<V, E> path) {
    return path == null
        ? null
        : new GraphWalk<>(
            graph,
            path.getStartVertex(),
            path.getEndVertex(),
            path.getVertexList(),
            path.getEdgeList(),
            path.getWeight());
  }

  @Override
  public double getPathWeight(V source, V sink) {
    GraphPath<V, E> path = getPath(source, sink);
    return path == null ? Double.POSITIVE_INFINITY : path.getWeight();
  }

  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    requireVertex(source);
    followTrackedChanges();
    boolean isDue = (phase.hadLargeTree || input.tracksChanges()) && hasRepaidReading();
    boolean hasRadius = radius < Double.POSITIVE_INFINITY;
    Optional<GraphReading<V, E>> usable =
        hasRadius
            ? Optional.empty()
            : readingIf(isDue, reading -> reading.agreesOn(source) && reading.isUnchanged());
    if (usable.isPresent()) {
      SingleSourcePaths<V, E> row =
          PathsFromSource.of(usable.get().snapshot, usable.get().paths, source);
      return new PathsFromSource<>(
          graph, source, row::getWeight, sink -> pathIfBothRemain(source, sink));
    }
    InterruptibleGraph<V, E> counted =
        hasRadius ? new InterruptibleGraph<>(graph) : untilReadingIsDue();
    SingleSourcePaths<V, E> tree;
    try {
      tree = newDijkstra.apply(counted).getPaths(source);
    } catch (InterruptibleGraph.OutOfSteps e) {
      phase.reading.get();
      return getPaths(source);
    }
    phase.steps.addAndGet(counted.steps());
    if (knowsItsSize && SMALL_SEARCH * counted.steps() > size()) {
      phase.hadLargeTree = true;
    }
    return new PathsFromSource<>(graph, source, tree::getWeight, sink -> pathInTree(tree, sink));
  }

  /** JGraphT's tree keeps its edges, whatever becomes of them; then their sum is another. */
  private @Nullable GraphPath<V, E> pathInTree(SingleSourcePaths<V, E> tree, V sink) {
    GraphPath<V, E> path;
    try {
      path = tree.getPath(sink);
    } catch (IllegalArgumentException edgeHasGone) {
      return pathIfBothRemain(tree.getSourceVertex(), sink);
    }
    if (path == null) {
      return null;
    }
    double sum = 0;
    for (E edge : path.getEdgeList()) {
      sum += graph.containsEdge(edge) ? graph.getEdgeWeight(edge) : Double.NaN;
    }
    return sum == tree.getWeight(sink)
        ? inCallersGraph(path)
        : pathIfBothRemain(tree.getSourceVertex(), sink);
  }

  private @Nullable GraphPath<V, E> pathIfBothRemain(V source, V sink) {
    return graph.containsVertex(source) && graph.containsVertex(sink)
        ? getPath(source, sink)
        : null;
  }

  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    Predicate<GraphReading<V, E>> unchanged =
        reading ->
            reading.isUnchanged()
                && Stream.concat(sources.stream(), targets.stream()).allMatch(reading::agreesOn);
    if (phase.reading.ifKnown().filter(Optional::isEmpty).isPresent()) {
      startAgain();
    }
    GraphReading<V, E> reading =
        readingIf(true, unchanged)
            .or(() -> readingIf(true, any -> true))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the graph must be directed or undirected, and no weight negative"));
    return new ManyToManyPaths<>(
        reading.snapshot, withinRadius(reading.paths), this, sources, targets);
  }

  private BiFunction<int[], int[], PathFinder.Table> withinRadius(PathFinder finder) {
    return (from, to) -> {
      PathFinder.Table table = finder.table(from, to);
      return (row, column) -> {
        double weight = table.weight(row, column);
        return weight <= radius ? weight : Double.POSITIVE_INFINITY;
      };
    };
  }

  private void requireVertex(V vertex) {
    if (!graph.containsVertex(vertex)) {
      throw VertexIndex.unknown(vertex);
    }
  }
}
