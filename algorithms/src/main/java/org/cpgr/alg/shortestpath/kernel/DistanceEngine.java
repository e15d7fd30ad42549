package org.cpgr.alg.shortestpath.kernel;

import java.util.function.Supplier;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.StoredGraph;

/** All-sources work on one storage form. Thread-safe; each thread gets workers of its own. */
public interface DistanceEngine {
  /** The most sources that a worker takes at once. */
  int BATCH = MultiSourceBfs.LANES;

  /** Returns the engine that suits the storage of the graph. */
  static DistanceEngine of(HubGraph graph) {
    return StoredGraph.of(graph)
        .walkable()
        .byForm(ListDistanceEngine::new, bits -> new DenseDistanceEngine(bits, graph.leftCount()));
  }

  /** Returns whether searching from all sources costs about as little as making lists would. */
  static boolean favorsAllSources(HubGraph graph) {
    return StoredGraph.of(graph).byForm(lists -> false, bits -> true);
  }

  /** Adds the distances from the sources of a batch to a tally. */
  @FunctionalInterface
  interface TallyWorker {
    /** Searches and adds. */
    void tally(int batch, DistanceSums tally);
  }

  /** Writes the distance from {@code sources[i]} to each vertex it reaches into {@code rows[i]}. */
  @FunctionalInterface
  interface RowWorker {
    /** Searches and writes. */
    void fill(int[] sources, int[][] rows);
  }

  /** Returns the number of batches that tally workers cut the sources into. */
  int batchCount();

  /** Prepares what the workers share, and returns the way to make one. */
  Supplier<TallyWorker> tallyWorkers();

  /** Likewise. */
  Supplier<RowWorker> rowWorkers();

  /** Returns all vertices in the order in which batches of rows are quickest. Not to be changed. */
  int[] sourceOrder();

  /** Returns what a worker of either kind takes. */
  long bytesPerWorker();
}
