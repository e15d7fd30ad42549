package org.cpgr.alg.shortestpath.allpairs;

import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/**
 * Searches from many sources of one graph, by weight if it has weights and in hops otherwise. What
 * an instance prepares for one call, it keeps for the next. Thread-safe.
 */
public sealed interface AllPairs permits HopAllPairs, WeightedAllPairs {
  /**
   * Prepares to work on the graph as it is given.
   *
   * @throws org.cpgr.core.UnsuitableWeightsException if the graph has a negative cycle
   */
  static AllPairs of(HubGraph graph, CpgrOptions options) {
    return graph.isWeighted()
        ? new WeightedAllPairs(new WeightedEngine(graph, Parallel.of(options)))
        : new HopAllPairs(graph, options);
  }

  /** Receives rows of distances. */
  @FunctionalInterface
  interface RowConsumer {
    /**
     * Receives the distances from a source, by vertex; they are infinite where there is no path.
     * The array is reused after the call.
     */
    void accept(int source, double[] distances);
  }

  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the summary of all distances. */
  default AllPairsSummary summary() {
    return summary(0, vertexCount());
  }

  /**
   * Returns one share of the summary. Shares whose ranges partition {@code 0 .. vertexCount - 1}
   * {@linkplain AllPairsSummary#merge merge} into the whole.
   */
  AllPairsSummary summary(int from, int to);

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  void forEachRow(int[] sources, RowConsumer consumer);
}
