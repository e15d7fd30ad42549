package org.cpgr.alg.shortestpath.allpairs;

import java.util.stream.IntStream;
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
    RowSummary summary = new RowSummary(vertexCount(), !graph.split().isWeighted());
    forEachRow(IntStream.range(from, to).toArray(), summary::add);
    return summary;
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
