package org.cpgr.alg.shortestpath.allpairs;

import java.util.Optional;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/**
 * Searches from many sources of one graph, by weight if it has weights and in hops otherwise. What
 * an instance prepares for one call, it keeps for the next. Thread-safe.
 */
public sealed interface AllPairs
    permits HopAllPairs, SmallWeightedAllPairs, WeightedAllPairs, ZonedAllPairs {
  /**
   * Prepares to work on the graph as it is given.
   *
   * @throws org.cpgr.core.UnsuitableWeightsException if the graph has a negative cycle
   */
  static AllPairs of(HubGraph graph, CpgrOptions options) {
    if (graph.isWeighted() && SmallWeightedAllPairs.accepts(graph)) {
      return new SmallWeightedAllPairs(graph);
    }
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

  /** Returns two vertices at the largest distance of the summary, if that is above 0. */
  default Optional<int[]> farthestPair(AllPairsSummary summary) {
    double longest = summary.maxDistance();
    if (longest == 0) {
      return Optional.empty();
    }
    int[] pair = new int[2];
    while (summary.farthest(pair[0]) != longest) {
      pair[0]++;
    }
    pair[1] = pair[0];
    forEachRow(
        new int[] {pair[0]},
        (source, row) -> {
          for (int target = 0; target < row.length; target++) {
            if (Double.isFinite(row[target]) && row[target] > row[pair[1]]) {
              pair[1] = target;
            }
          }
        });
    return Optional.of(pair);
  }

  /** Streams the row of each source, in order, on the calling thread, in linear memory. */
  void forEachRow(int[] sources, RowConsumer consumer);
}
