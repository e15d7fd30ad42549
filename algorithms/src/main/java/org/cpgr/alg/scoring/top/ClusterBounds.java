package org.cpgr.alg.scoring.top;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.shortestpath.bounds.PrunedMultiSourceBfs;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * Bounds the scores of a whole cluster of vertices by one search that starts from all of them at
 * once. No member is nearer to any vertex than the cluster is, and scores fall as distances grow.
 * The closer the members lie together, the tighter the bound.
 */
final class ClusterBounds {
  /** The heap that a search by weight takes. */
  private static final int BYTES_PER_NODE = 40;

  private final Candidates candidates;
  private final SearchedGraph graph;
  private final Lazy<Double> lightestEdge = new Lazy<>(this::findLightestEdge);

  ClusterBounds(Candidates candidates) {
    this.candidates = candidates;
    graph = candidates.graph;
  }

  /**
   * Cuts an order of the vertices into runs of this size, and returns the open vertices of each as
   * a cluster. Neighbouring runs share a cluster for as long as it stays within the size.
   */
  Adjacency clusters(int[] order, int size) {
    IntArrayList members = new IntArrayList();
    IntArrayList starts = IntArrayList.of(0);
    for (int from = 0; from < order.length; from += size) {
      int runStart = members.size();
      for (int i = from; i < Math.min(order.length, from + size); i++) {
        if (candidates.open.get(order[i])) {
          members.add(order[i]);
        }
      }
      if (members.size() - starts.topInt() > size) {
        starts.add(runStart);
      }
    }
    if (!members.isEmpty()) {
      starts.add(members.size());
    }
    return new Adjacency(starts.toIntArray(), members.toIntArray());
  }

  /** Lowers the bounds of the members of the chosen clusters. */
  void search(Adjacency clusters, int[] chosen) {
    if (graph.lists().isWeighted()) {
      graph
          .threads()
          .fitting("searching for distances", 0, (long) BYTES_PER_NODE * graph.lists().nodeCount())
          .run(
              "bounds",
              chosen.length,
              graph::newSearch,
              (search, i) -> searchByWeight(search, clusters.copyOfList(chosen[i])));
    } else {
      graph.inLanes(
          "bounds",
          chosen.length,
          (search, from, to) -> {
            int[][] members =
                IntStream.range(from, to)
                    .mapToObj(i -> clusters.copyOfList(chosen[i]))
                    .toArray(int[][]::new);
            searchInHops(search, members);
          });
    }
  }

  private void searchInHops(PrunedMultiSourceBfs search, int[][] clusters) {
    ScoreUpperBound[] upperBounds =
        Arrays.stream(clusters)
            .map(cluster -> candidates.upperBoundFor(cluster).add(cluster.length - 1, 1))
            .toArray(ScoreUpperBound[]::new);
    search.run(
        clusters,
        (lane, level, count, mostNext) -> {
          ScoreUpperBound known = upperBounds[lane].add(count, level);
          double bound =
              count == 0
                  ? known.best()
                  : known.copy().add(mostNext, level + 1).withRestAt(level + 2);
          boolean goesOn = count > 0 && !candidates.topK.rulesOut(bound);
          if (!goesOn) {
            candidates.bound(clusters[lane], bound);
          }
          return goesOn;
        });
  }

  private void searchByWeight(SingleSourceSearch search, int[] cluster) {
    search.run(cluster);
    double nearest = lightestEdge.get();
    ScoreUpperBound upperBound = candidates.upperBoundFor(cluster);
    for (int rank = 1; rank < search.reachedCount(); rank++) {
      upperBound.add(1, Math.max(nearest, search.distance(search.vertexAt(rank))));
    }
    candidates.bound(cluster, upperBound.best());
  }

  /** Returns a lower bound on the weight of any edge of G: the lightest arc into a vertex. */
  private double findLightestEdge() {
    Adjacency arcs = graph.arcs();
    return IntStream.range(0, arcs.arcCount())
        .filter(arc -> arcs.heads()[arc] < graph.vertexCount())
        .mapToDouble(arc -> Math.abs(arcs.weights()[arc]))
        .min()
        .orElse(0);
  }
}
