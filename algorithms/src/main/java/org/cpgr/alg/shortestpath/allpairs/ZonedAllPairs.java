package org.cpgr.alg.shortestpath.allpairs;

import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.kernel.DistanceSums;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;
import org.cpgr.core.CpgrOptions;

/**
 * The distances of a graph with zones. They are those of its split graph, with the column of each
 * zone replaced by that of its arrival. They break the triangle inequality, so no bounds can spare
 * a search, and the summary is added up from the rows.
 */
public final class ZonedAllPairs implements AllPairs {
  private final ZonedGraph graph;
  private final AllPairs split;

  private ZonedAllPairs(ZonedGraph graph, AllPairs split) {
    this.graph = graph;
    this.split = split;
  }

  /** As {@link AllPairs#of}, for paths that pass through no zone. */
  public static AllPairs of(ZonedGraph graph, CpgrOptions options) {
    AllPairs split = AllPairs.of(graph.split(), options);
    return graph.hasZones() ? new ZonedAllPairs(graph, split) : split;
  }

  @Override
  public int vertexCount() {
    return graph.vertexCount();
  }

  @Override
  public AllPairsSummary summary(int from, int to) {
    int[] sources = IntStream.range(from, to).toArray();
    if (graph.split().isWeighted()) {
      WeightedDistanceSums sums = new WeightedDistanceSums(vertexCount());
      forEachRow(sources, sums::addRow);
      return new WeightedSummary(sums);
    }
    DistanceSums sums = new DistanceSums(vertexCount());
    forEachRow(sources, sums::addRow);
    return new HopSummary(sums);
  }

  @Override
  public void forEachRow(int[] sources, RowConsumer consumer) {
    double[] row = new double[vertexCount()];
    split.forEachRow(
        sources,
        (source, distances) -> {
          for (int target = 0; target < row.length; target++) {
            row[target] = distances[graph.arrival(source, target)];
          }
          consumer.accept(source, row);
        });
  }
}
