package org.cpgr.alg.shortestpath.view;

import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/**
 * Paths of least weight, from a reading of a graph that may change between queries. No path has an
 * edge that has gone or changed its weight, and the graph is read again whenever it is seen to have
 * changed. Thread-safe while the graph stands still.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class ReadPaths<V, E> implements ShortestPathAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final InterruptibleLock lock = new InterruptibleLock();
  private volatile @Nullable GraphReading<V, E> latest;
  private boolean wasRead;

  /** Takes a graph, without reading it yet. */
  public ReadPaths(GraphInput<V, E> input) {
    this.input = input;
  }

  private GraphReading<V, E> current() {
    GraphReading<V, E> reading = latest;
    return reading != null && reading.hasSameSize() ? reading : replace(reading);
  }

  /** Returns a reading that knows both vertices, if the graph does. */
  private GraphReading<V, E> currentFor(V source, V sink) {
    GraphReading<V, E> reading = current();
    return reading.agreesOn(source) && reading.agreesOn(sink) ? reading : replace(reading);
  }

  private GraphReading<V, E> replace(@Nullable GraphReading<V, E> stale) {
    return lock.holding(
        () -> {
          GraphReading<V, E> reading = latest;
          if (reading == null || reading == stale) {
            // The caller may mend a negative cycle and ask again.
            boolean isOld = input.hasChanged() || (wasRead && GraphReading.mayChange(input));
            GraphInput<V, E> source = isOld ? input.reread() : input;
            latest = null;
            wasRead = true;
            reading = new GraphReading<>(source);
            latest = reading;
          }
          return reading;
        });
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    GraphReading<V, E> reading = currentFor(source, sink);
    if (reading.passesSpotCheck()) {
      Optional<int[]> path = reading.path(source, sink);
      GraphPath<V, E> walk = path.map(reading::walkIfIntact).orElse(null);
      if (walk != null || path.isEmpty()) {
        return walk;
      }
    }
    GraphReading<V, E> fresh = replace(reading);
    return fresh.path(source, sink).map(fresh.snapshot::walk).orElse(null);
  }

  /** Only the size of the graph is checked, so that a loop over all pairs stays quick. */
  @Override
  public double getPathWeight(V source, V sink) {
    GraphReading<V, E> reading = current();
    int from = reading.snapshot.vertices().find(source);
    int to = reading.snapshot.vertices().find(sink);
    if (from < 0 || to < 0) {
      reading = currentFor(source, sink);
      from = reading.snapshot.vertices().numberOf(source);
      to = reading.snapshot.vertices().numberOf(sink);
    }
    return reading.paths.weight(from, to);
  }

  /** Returns a view that asks anew each time, and so follows the graph. */
  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return new PathsFromSource<>(
        input.graph(), source, sink -> getPathWeight(source, sink), sink -> getPath(source, sink));
  }

  /** Returns the vertex after the source on a shortest path, or null if that has no edge. */
  public @Nullable V getFirstHop(V source, V sink) {
    GraphPath<V, E> path = getPath(source, sink);
    return path == null || path.getLength() == 0 ? null : path.getVertexList().get(1);
  }

  /** Returns the vertex before the sink on a shortest path, or null if that has no edge. */
  public @Nullable V getLastHop(V source, V sink) {
    GraphPath<V, E> path = getPath(source, sink);
    return path == null || path.getLength() == 0
        ? null
        : path.getVertexList().get(path.getLength() - 1);
  }

  /** Returns the graph as it is now, as far as its size tells. */
  public HubGraph asRead() {
    return current().snapshot.asRead();
  }
}
