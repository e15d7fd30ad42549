package org.cpgr.alg.shortestpath;

import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.allpairs.HopAllPairs;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Shape;

/**
 * The distances of G between all pairs of vertices, by a breadth-first search on G* that carries
 * 256 sources at once, on all threads. Thread-safe.
 *
 * <pre>{@code
 * HubGraph hubGraph = Restructuring.of(graph, options, Workload.ALL_DISTANCES).graph();
 * double diameter = AllPairsDistances.of(hubGraph, options).summary().diameter();
 * }</pre>
 *
 * <p>Time is at most the vertices times the arcs of G*, and 50 to 100 times less where distances
 * are short. A summary takes about 135 bytes a node and thread. Work that cannot fit the heap is
 * refused with a {@link org.cpgr.core.LimitExceededException}.
 */
public final class AllPairsDistances {
  /** Stands for the distance to a vertex that no path reaches. */
  public static final int UNREACHABLE = -1;

  private final HopAllPairs searches;
  private final int vertexCount;

  /** Receives rows of distances. */
  @FunctionalInterface
  public interface RowConsumer {
    /** Receives the distances from a source, by vertex. The array is reused after the call. */
    void accept(int source, int[] distances);
  }

  private AllPairsDistances(HopAllPairs searches) {
    this.searches = searches;
    this.vertexCount = searches.vertexCount();
  }

  /** Prepares to work on the graph as it is given, with the threads and listener of the options. */
  public static AllPairsDistances of(HubGraph graph, CpgrOptions options) {
    return new AllPairsDistances(new HopAllPairs(graph, options));
  }

  /** Returns the summary of all distances. */
  public DistanceSummary summary() {
    return summary(0, vertexCount);
  }

  /**
   * Returns one share of the summary. Shares whose ranges partition {@code 0 .. vertexCount - 1}
   * {@linkplain DistanceSummary#merge merge} into the whole. A range refers to an internal order of
   * the vertices, which depends only on G*. So one share alone says nothing about particular
   * vertices.
   */
  public DistanceSummary summary(int from, int to) {
    return new DistanceSummary(searches.summary(from, to));
  }

  /** Streams the row of every vertex, in order, on the calling thread, in linear memory. */
  public void forEachRow(RowConsumer consumer) {
    forEachRow(IntStream.range(0, vertexCount).toArray(), consumer);
  }

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  public void forEachRow(int[] sources, RowConsumer consumer) {
    int[] checked = checkedCopy(sources);
    searches.forEachRowInOrder(checked, (row, index) -> consumer.accept(checked[index], row));
  }

  /** Returns the matrix whose row v is that of vertex v, after checking that it fits the heap. */
  public DistanceMatrix matrix() {
    DistanceMatrix matrix = new DistanceMatrix(vertexCount, vertexCount);
    int[] sources = searches.sourceOrder();
    searches.forEachRowInParallel(sources, (row, index) -> matrix.setRow(sources[index], row));
    return matrix;
  }

  /** Returns the matrix whose row i is that of {@code sources[i]}, if it fits the heap. */
  public DistanceMatrix matrix(int[] sources) {
    DistanceMatrix matrix = new DistanceMatrix(sources.length, vertexCount);
    searches.forEachRowInParallel(checkedCopy(sources), (row, index) -> matrix.setRow(index, row));
    return matrix;
  }

  private int[] checkedCopy(int[] sources) {
    int[] copy = sources.clone();
    Shape shape = Shape.directed(vertexCount);
    for (int source : copy) {
      shape.checkVertex(source);
    }
    return copy;
  }
}
