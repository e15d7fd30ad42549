package org.cpgr.alg.shortestpath.allpairs;

import java.util.Arrays;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * All distances of a {@linkplain SmallGraphs small} weighted graph, by the Floyd-Warshall
 * algorithm. Its n³ steps take less time there than preparing the batched searches would.
 */
final class SmallWeightedAllPairs implements AllPairs {
  private final double[][] distances;

  /** Takes a graph that this class {@link #accepts}. */
  SmallWeightedAllPairs(HubGraph graph) {
    Adjacency arcs = GraphForms.forSearching(graph.expand()).lists().arcs();
    distances = new double[graph.vertexCount()][];
    for (int tail = 0; tail < distances.length; tail++) {
      double[] row = new double[distances.length];
      Arrays.fill(row, Double.POSITIVE_INFINITY);
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        // Adding 0 turns -0, whose reciprocal is negative, into 0.
        row[arcs.heads()[arc]] = Math.min(row[arcs.heads()[arc]], arcs.weights()[arc] + 0.0);
      }
      row[tail] = 0;
      distances[tail] = row;
    }
    for (int via = 0; via < distances.length; via++) {
      double[] onwards = distances[via];
      for (double[] row : distances) {
        double toVia = row[via];
        for (int target = 0; target < row.length; target++) {
          row[target] = Math.min(row[target], toVia + onwards[target]);
        }
      }
    }
  }

  /**
   * Returns whether a weighted graph is small, and no weight is negative or too large to add up.
   */
  static boolean accepts(HubGraph graph) {
    return SmallGraphs.isSmall(graph)
        && WeightSums.areNonNegativeAndSummable(ListGraph.of(graph).arcs());
  }

  @Override
  public int vertexCount() {
    return distances.length;
  }

  @Override
  public WeightedSummary summary(int from, int to) {
    SourceRanges.check(from, to, vertexCount());
    Parallel.checkInterrupt();
    WeightedDistanceSums sums = new WeightedDistanceSums(vertexCount());
    for (int source = from; source < to; source++) {
      sums.addRow(source, distances[source]);
    }
    return new WeightedSummary(sums);
  }

  @Override
  public void forEachRow(int[] sources, RowConsumer consumer) {
    for (int source : sources) {
      consumer.accept(source, distances[source].clone());
    }
  }
}
