package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * The textbook algorithm of Brandes, "A Faster Algorithm for Betweenness Centrality", 2001, for
 * {@linkplain SmallGraphs small graphs} without hubs. It prepares nothing, and takes one search and
 * two passes over the arcs for each source. A small graph has too few paths to overflow a double.
 *
 * <p>An arc is tight if the distance of its tail plus its length is the distance of its head. The
 * search lists the tail of every tight arc before the head, so paths are counted in that order and
 * dependencies are accumulated in the reverse order.
 */
final class PlainBrandes implements BrandesEngine {
  /** A search, two doubles a vertex, and room to spare. */
  private static final int BYTES_PER_VERTEX = 64;

  private final Adjacency arcs;
  private final int vertexCount;

  PlainBrandes(Adjacency arcs) {
    this.arcs = arcs;
    vertexCount = arcs.nodeCount();
  }

  /** Returns whether every arc makes every path longer, even after rounding. */
  static boolean accepts(Adjacency arcs) {
    if (!arcs.isWeighted()) {
      return true;
    }
    double total = WeightSums.total(arcs);
    double least = Math.ulp(2 * total);
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (!(arcs.weights()[arc] >= least)) {
        return false;
      }
    }
    return WeightSums.isSummable(total) && Double.isFinite(total);
  }

  @Override
  public int batchCount() {
    return 1;
  }

  @Override
  public int indexOf(int vertex) {
    return vertex;
  }

  @Override
  public long leastBytesPerWorker() {
    return (long) BYTES_PER_VERTEX * vertexCount;
  }

  @Override
  public long mostBytesPerWorker() {
    return leastBytesPerWorker();
  }

  @Override
  public Worker newWorker() {
    SingleSourceSearch search =
        SingleSourceSearch.of(vertexCount, arcs, new Lazy<>(arcs::reversed)::get);
    double[] counts = new double[vertexCount];
    double[] dependencies = new double[vertexCount];
    return (batch, scores) -> {
      for (int source = 0; source < vertexCount; source++) {
        search.run(source);
        countPaths(search, counts);
        addDependencies(search, counts, dependencies, scores);
      }
    };
  }

  private void countPaths(SingleSourceSearch search, double[] counts) {
    Arrays.fill(counts, 0);
    counts[search.vertexAt(0)] = 1;
    for (int rank = 0; rank < search.reachedCount(); rank++) {
      int tail = search.vertexAt(rank);
      double distance = search.distance(tail);
      for (int arc = arcs.offsets()[tail], end = arcs.offsets()[tail + 1]; arc < end; arc++) {
        if (isTight(search, distance, arc)) {
          counts[arcs.heads()[arc]] += counts[tail];
        }
      }
    }
  }

  private void addDependencies(
      SingleSourceSearch search, double[] counts, double[] dependencies, ExactSums scores) {
    for (int rank = search.reachedCount() - 1; rank > 0; rank--) {
      int tail = search.vertexAt(rank);
      double distance = search.distance(tail);
      double dependency = 0;
      for (int arc = arcs.offsets()[tail], end = arcs.offsets()[tail + 1]; arc < end; arc++) {
        if (isTight(search, distance, arc)) {
          int head = arcs.heads()[arc];
          dependency += counts[tail] / counts[head] * (1 + dependencies[head]);
        }
      }
      dependencies[tail] = dependency;
      scores.add(tail, dependency);
    }
  }

  private boolean isTight(SingleSourceSearch search, double tailDistance, int arc) {
    double length = arcs.isWeighted() ? arcs.weights()[arc] : 1;
    return tailDistance + length == search.distance(arcs.heads()[arc]);
  }
}
