package org.cpgr.alg.shortestpath;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.allpairs.WeightedAllPairs;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;

/**
 * The distances of G by weight: for one pair, a table, or all pairs on all threads. Weights may be
 * 0 or negative. A distance is infinite if there is no path. Thread-safe.
 *
 * <pre>{@code
 * WeightedDistances distances = WeightedDistances.of(graph, CpgrOptions.defaults());
 * Optional<int[]> route = distances.path(0, 7);
 * double diameter = distances.summary().diameter();
 * }</pre>
 *
 * <p>One question gets a plain search. For many, the graph is contracted first, and hundreds of
 * sources then share each sweep; memory stays linear. Whole weights add up exactly. Others are
 * added in an order that depends on the search, so two ways of asking may differ in the last bits.
 * With negative weights, the rounding error is relative to the most negative distance in the graph,
 * however short the path.
 */
public final class WeightedDistances {
  private final WeightedEngine engine;
  private final Shape shape;

  /** Receives rows of distances. */
  @FunctionalInterface
  public interface RowConsumer {
    /** Receives the distances from a source, by vertex. The array is reused after the call. */
    void accept(int source, double[] distances);
  }

  private WeightedDistances(WeightedEngine engine) {
    this.engine = engine;
    this.shape = Shape.directed(engine.vertexCount());
  }

  /**
   * Prepares to work on the graph as it is given, with the threads and listener of the options.
   *
   * @throws org.cpgr.core.UnsuitableWeightsException if the graph has a negative cycle; an
   *     undirected edge of negative weight is one
   */
  public static WeightedDistances of(HubGraph graph, CpgrOptions options) {
    return new WeightedDistances(new WeightedEngine(graph, Parallel.of(options)));
  }

  /** Returns the distance between two vertices. */
  public double distance(int source, int target) {
    checkVertices(source, target);
    return engine.distance(source, target);
  }

  /** Returns the vertices of a shortest path, ends included, or nothing if there is no path. */
  public Optional<int[]> path(int source, int target) {
    checkVertices(source, target);
    return engine.path(source, target, Double.POSITIVE_INFINITY).vertices();
  }

  /**
   * Returns a new table with a row for each source and a column for each target.
   *
   * @throws org.cpgr.core.LimitExceededException if it cannot fit the heap
   */
  public double[][] table(int[] sources, int[] targets) {
    checkVertices(sources);
    checkVertices(targets);
    Limits.requireHeap(
        2L * Double.BYTES * sources.length * targets.length,
        "a table of " + sources.length + " by " + targets.length + " distances");
    return engine.table(sources.clone(), targets.clone()).stream()
        .map(row -> IntStream.range(0, targets.length).mapToDouble(row).toArray())
        .toArray(double[][]::new);
  }

  /** Streams the row of every vertex, in order, on the calling thread, in linear memory. */
  public void forEachRow(RowConsumer consumer) {
    forEachRow(CountingSort.indexes(shape.vertexCount()), consumer);
  }

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  public void forEachRow(int[] sources, RowConsumer consumer) {
    int[] copy = sources.clone();
    checkVertices(copy);
    new WeightedAllPairs(engine).forEachRow(copy, consumer::accept);
  }

  /**
   * Returns the summary of all distances.
   *
   * @throws org.cpgr.core.UnsuitableWeightsException if the weights add up to more than 10²⁷⁰
   */
  public WeightedDistanceSummary summary() {
    return summary(0, shape.vertexCount());
  }

  /**
   * Returns one share of the summary. Shares whose ranges partition {@code 0 .. vertexCount - 1}
   * {@linkplain WeightedDistanceSummary#merge merge} into the whole. A range refers to an internal
   * order of the vertices, which depends only on G*. So one share alone says nothing about
   * particular vertices. Ranges whose ends are multiples of 256 are the fastest.
   */
  public WeightedDistanceSummary summary(int from, int to) {
    return new WeightedDistanceSummary(new WeightedAllPairs(engine).summary(from, to));
  }

  private void checkVertices(int... vertices) {
    for (int vertex : vertices) {
      shape.checkVertex(vertex);
    }
  }
}
