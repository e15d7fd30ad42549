package org.cpgr.alg.shortestpath.kernel;

import java.util.function.Supplier;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.StoredGraph;

/**
 * Breadth-first searches from many sources, on one storage form. An engine is thread-safe, and each
 * thread gets a worker of its own.
 */
public interface DistanceEngine {
  /** The most sources that a worker takes at once. */
  int BATCH = MultiSourceBfs.LANES;

  /** Returns the engine that suits the size and the storage of the graph. */
  static DistanceEngine of(HubGraph graph) {
    StoredGraph form = GraphForms.forSearching(graph);
    return SmallGraphs.isSmall(graph)
        ? new DenseDistanceEngine(form.bits(), graph.leftCount())
        : form.byForm(
            ListDistanceEngine::new, bits -> new DenseDistanceEngine(bits, graph.leftCount()));
  }

  /**
   * Returns whether searching from all vertices costs about as little as preparing fewer searches
   * would.
   */
  static boolean favorsAllSources(HubGraph graph) {
    return SmallGraphs.isSmall(graph) || StoredGraph.of(graph).byForm(lists -> false, bits -> true);
  }

  /** Adds the distances from the sources of a batch to running sums. */
  @FunctionalInterface
  interface SumWorker {
    /** Searches and adds. */
    void addBatch(int batch, DistanceSums sums);
  }

  /** Writes the distance from {@code sources[i]} to each vertex it reaches into {@code rows[i]}. */
  @FunctionalInterface
  interface RowWorker {
    /** Searches and writes. */
    void fill(int[] sources, int[][] rows);
  }

  /** Returns the number of batches into which the sources are cut for {@link #sumWorkers}. */
  int batchCount();

  /** Prepares what the workers that add up distances share, and returns a factory of them. */
  Supplier<SumWorker> sumWorkers();

  /** Prepares what the workers that write rows share, and returns a factory of them. */
  Supplier<RowWorker> rowWorkers();

  /**
   * Returns all vertices in the order in which batches of rows are fastest. Callers must not change
   * it.
   */
  int[] sourceOrder();

  /** Returns the memory of a worker of either kind. */
  long bytesPerWorker();
}
