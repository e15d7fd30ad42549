package org.cpgr.alg.shortestpath.view;

import java.util.function.ToIntFunction;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.shortestpath.cache.PairDistances;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * The work of the Floyd–Warshall and Johnson classes. Like JGraphT's, they answer from the graph as
 * it was read at the first query, and keep what they compute. Unlike JGraphT's, they read the graph
 * again when a {@link ChangeDetector} shows a change. Thread-safe while the graph does not change.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class AllPairsPaths<V, E> implements ShortestPathAlgorithm<V, E> {
  private final Graph<V, E> graph;
  private final double epsilon;
  private final InterruptibleLock lock = new InterruptibleLock();

  /** What the next reading reads. Guarded by the lock. */
  private GraphInput<V, E> input;

  private volatile @Nullable Reading<V, E> latest;

  /** One reading of the graph, with all that has been computed from it. */
  private static final class Reading<V, E> {
    final HubGraph asRead;
    final VertexIndex<V> vertices;
    final ChangeDetector<V, E> changes;
    final boolean addsExactly;
    final Lazy<PairDistances> distances;
    final SnapshotPaths<V, E> paths;
    volatile int pathCount = -1;

    Reading(GraphInput<V, E> input, double epsilon) {
      GraphInput<V, E> weighted = input.weighted();
      Snapshot<V, E> snapshot = weighted.snapshot();
      HubGraph searched = weighted.hubGraphFor(Workload.FEW_PASSES);
      Parallel threads = Parallel.of(input.options());
      asRead = snapshot.asRead();
      vertices = snapshot.vertices();
      changes = new ChangeDetector<>(snapshot.graph(), vertices, snapshot.edges(), true);
      WeightedPaths finder =
          NegativeCycles.reporting(
              snapshot,
              false,
              () -> new WeightedPaths(searched, Double.POSITIVE_INFINITY, epsilon, threads));
      addsExactly = finder.addsExactly();
      distances = new Lazy<>(finder::newDistanceCache);
      paths = SnapshotPaths.forAllPairs(vertices, snapshot.edges(), finder);
    }

    double distance(V source, V sink) {
      return distances.get().between(vertices.numberOf(source), vertices.numberOf(sink));
    }

    @Nullable LinkedPath<V, E> path(V source, V sink) {
      return paths.path(vertices.numberOf(source), vertices.numberOf(sink));
    }
  }

  /**
   * Takes a graph, without reading it yet.
   *
   * @param epsilon a cycle that weighs at least minus this counts as weighing 0
   */
  public AllPairsPaths(GraphInput<V, E> input, double epsilon) {
    this.input = input;
    this.graph = input.graph();
    this.epsilon = epsilon;
  }

  /** Reads the graph now, unless that has been done, and so reports any negative cycle. */
  public void read() {
    current();
  }

  private Reading<V, E> current() {
    Reading<V, E> reading = latest;
    if (reading == null) {
      reading = replace(null);
    }
    return reading.changes.isPlainlyChanged() ? replace(reading) : reading;
  }

  /** Returns a reading that has both vertices, which the graph must have. */
  private Reading<V, E> currentWith(V source, V sink) {
    requireVertex(source);
    requireVertex(sink);
    Reading<V, E> reading = current();
    boolean hasBoth = reading.vertices.find(source) >= 0 && reading.vertices.find(sink) >= 0;
    return hasBoth ? reading : replace(reading);
  }

  private Reading<V, E> replace(@Nullable Reading<V, E> stale) {
    return lock.holding(
        () -> {
          Reading<V, E> reading = latest;
          if (reading == null || reading == stale) {
            GraphInput<V, E> toRead = input.hasChanged() ? input.reread() : input;
            // This comes first, because the caller may mend a negative cycle and ask again.
            input = input.reread();
            latest = null;
            reading = new Reading<>(toRead, epsilon);
            latest = reading;
          }
          return reading;
        });
  }

  /** Returns a shortest path that the graph has, or null if there is none. */
  private @Nullable LinkedPath<V, E> checkedPath(V source, V sink) {
    Reading<V, E> reading = currentWith(source, sink);
    LinkedPath<V, E> path = reading.path(source, sink);
    return reading.changes.showsChange(path) ? replace(reading).path(source, sink) : path;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    // The usual case is a path with edges that are all intact, which proves that both ends exist.
    Reading<V, E> reading = current();
    int from = reading.vertices.find(source);
    int to = reading.vertices.find(sink);
    LinkedPath<V, E> path = from < 0 || to < 0 || from == to ? null : reading.paths.path(from, to);
    GraphWalk<V, E> walk =
        path == null ? null : reading.changes.toGraphPathUnlessChanged(path, graph);
    if (walk == null) {
      path = checkedPath(source, sink);
      if (path == null) {
        return null;
      }
      walk = path.toGraphPath(graph);
      reading = current();
    }
    // As in JGraphT, a path weighs what getPathWeight says, to the last bit.
    if (!reading.addsExactly) {
      walk.setWeight(reading.distance(source, sink));
    }
    return walk;
  }

  @Override
  public double getPathWeight(V source, V sink) {
    return currentWith(source, sink).distance(source, sink);
  }

  /** Returns a view that asks this object each time, as JGraphT's does. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return new PathsFromSource<>(
        graph, source, sink -> distanceInLoop(source, sink), sink -> getPath(source, sink));
  }

  /** A loop over all pairs spends its time here, so the graph is not asked for the vertices. */
  private double distanceInLoop(V source, V sink) {
    Reading<V, E> reading = current();
    int from = reading.vertices.find(source);
    int to = reading.vertices.find(sink);
    return from < 0 || to < 0
        ? getPathWeight(source, sink)
        : reading.distances.get().between(from, to);
  }

  /** Returns the vertex after the source on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    LinkedPath<V, E> path = checkedPath(source, sink);
    return path == null ? null : path.firstHop();
  }

  /** Returns the vertex before the sink on {@link #getPath}, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    LinkedPath<V, E> path = checkedPath(source, sink);
    return path == null ? null : path.lastHop();
  }

  /** Returns the number of joined pairs, which the function counts once for each reading. */
  public int countPaths(ToIntFunction<HubGraph> counter) {
    Reading<V, E> reading = current();
    if (reading.pathCount < 0) {
      reading.pathCount = counter.applyAsInt(reading.asRead);
    }
    return reading.pathCount;
  }

  private void requireVertex(V vertex) {
    if (!graph.containsVertex(vertex)) {
      throw VertexIndex.unknown(vertex);
    }
  }
}
