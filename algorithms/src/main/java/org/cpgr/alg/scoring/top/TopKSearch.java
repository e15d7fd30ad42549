package org.cpgr.alg.scoring.top;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure.Formula;
import org.cpgr.alg.shortestpath.bounds.PrunedMultiSourceBfs;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * Finds the k highest closeness or harmonic scores by branch and bound, in three steps.
 *
 * <ol>
 *   <li>The best-connected vertices are scored. The k-th highest score so far is the threshold.
 *   <li>Upper bounds rule out most other vertices. They come from counts of short walks, and from
 *       the {@link ClusterBounds} of ever smaller clusters.
 *   <li>The remaining {@link Candidates} are searched in batches.
 * </ol>
 *
 * <p>A vertex is closed only if its score is known or an upper bound on it is below the threshold,
 * so the result is exact. The worst case is a search from every vertex, and memory is linear. Each
 * costly step is first tried on a small part of the graph, and skipped if it would not pay.
 */
public final class TopKSearch {
  /**
   * For each source, the kernel for all sources is up to so many times faster than these batches.
   */
  private static final int ALL_SOURCES_GAIN = 4;

  // The costs of searches. The unit is what that kernel spends on one source.
  private static final int PRUNED_SEARCH_COST = 2;
  private static final int CLUSTER_COST = 3;
  private static final int CLUSTER_COST_IF_WIDE = 12;
  private static final int CLUSTER_COST_BY_WEIGHT = 64;

  /** So many batches, spread over the graph, show how much pruning saves. */
  private static final int TRIAL_BATCHES = 2;

  /**
   * One search by weight costs as much as some tens of sources in a batch, so clusters are larger.
   */
  private static final int[] CLUSTER_SIZES_BY_WEIGHT = {2048, 256};

  private static final int[] CLUSTER_SIZES_IN_HOPS = {512, 64, 8};

  /** So many clusters, spread over the graph, show whether their size rules anything out. */
  private static final int TRIAL_CLUSTERS = 16;

  /** Settling so few vertices takes less time than finding a better order for them. */
  private static final int FEW = 1024;

  private final SearchedGraph graph;
  private final int vertexCount;
  private final Candidates candidates;
  private final int seedCount;
  private final Lazy<LocalityOrder> localityOrder = new Lazy<>(this::findLocalityOrder);

  private TopKSearch(SearchedGraph graph, Candidates candidates, int wanted) {
    seedCount = Math.max(PrunedMultiSourceBfs.LANES, 2 * wanted);
    this.graph = graph;
    this.candidates = candidates;
    vertexCount = graph.vertexCount();
  }

  /**
   * Returns the score of each vertex, or a negative number for a vertex that is neither among the
   * highest nor tied with one of them. Returns nothing if it turns out that all scores would come
   * sooner.
   *
   * @param graph has at least two vertices
   * @param wanted at least 1
   */
  public static Optional<double[]> run(SearchedGraph graph, Formula formula, int wanted) {
    boolean needsAll = formula.measure() == DistanceMeasure.CLOSENESS;
    int[] mostReached = needsAll ? reachOfRoots(graph) : reachInComponents(graph);
    Candidates candidates = new Candidates(graph, formula, wanted, mostReached);
    for (int vertex = 0; vertex < mostReached.length; vertex++) {
      if (mostReached[vertex] == 0) {
        candidates.open.clear(vertex);
        candidates.topK.offer(vertex, 0);
      }
    }
    boolean isDone =
        candidates.open.isEmpty() || new TopKSearch(graph, candidates, wanted).decide();
    return isDone ? Optional.of(candidates.topK.scores()) : Optional.empty();
  }

  /** Returns n - 1 for the vertices that reach all, and 0 for the others, which score 0. */
  private static int[] reachOfRoots(SearchedGraph graph) {
    int[] reach = new int[graph.vertexCount()];
    Arrays.stream(Components.roots(graph.lists())).forEach(root -> reach[root] = reach.length - 1);
    return reach;
  }

  /** Bounds the number of others that each vertex reaches by the size of its weak component. */
  private static int[] reachInComponents(SearchedGraph graph) {
    Components parts = Components.weak(graph.lists());
    int[] reach = new int[graph.vertexCount()];
    for (int part = 0; part < parts.count(); part++) {
      int[] members = parts.members(part);
      for (int vertex : members) {
        reach[vertex] = graph.arcs().degree(vertex) == 0 ? 0 : members.length - 1;
      }
    }
    return reach;
  }

  private boolean decide() {
    long[] degrees = graph.degrees();
    long[] walks = extendWalks(degrees);
    candidates.settle(
        IntStream.concat(
                Arrays.stream(candidates.highest(v -> (double) degrees[v], seedCount / 2)),
                Arrays.stream(candidates.highest(v -> (double) walks[v], seedCount / 2)))
            .distinct()
            .toArray());
    boolean inHops = !graph.lists().isWeighted();
    if (inHops) {
      ruleOutByWalks(walks);
    }
    ClusterBounds clusterBounds = new ClusterBounds(candidates);
    for (int size : inHops ? CLUSTER_SIZES_IN_HOPS : CLUSTER_SIZES_BY_WEIGHT) {
      int open = candidates.open.cardinality();
      if (open > Math.max(FEW, (inHops ? 2 : 8) * TRIAL_CLUSTERS * size) && pays(open / size, 1)) {
        ruleOutClusters(
            clusterBounds, clusterBounds.clusters(localityOrder.get().largeBatches(size), size));
      }
    }
    int[] rest = inHops ? openInLocalityOrder() : onlyOpen(graph.orderByWeight());
    // With weights, the kernel for all sources runs these same batches, so giving up gains nothing.
    if (inHops
        && rest.length > vertexCount / ALL_SOURCES_GAIN
        && tryPruning(rest) * rest.length * ALL_SOURCES_GAIN > vertexCount) {
      return false;
    }
    candidates.settle(onlyOpen(rest));
    return true;
  }

  /**
   * Takes the number of walks of some length from each vertex, and returns that of the walks with
   * one edge more. It bounds the number of vertices at that distance.
   */
  private long[] extendWalks(long[] shorter) {
    Adjacency arcs = graph.arcs();
    long[] walks = new long[arcs.nodeCount()];
    for (int node = walks.length - 1; node >= 0; node--) {
      long sum = 0;
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = arcs.heads()[arc];
        sum += head < vertexCount ? shorter[head] : walks[head];
      }
      walks[node] = Math.min(sum, Integer.MAX_VALUE);
    }
    return walks;
  }

  private void ruleOutByWalks(long[] walksOfTwo) {
    long[] degrees = graph.degrees();
    long[] walksOfThree = extendWalks(walksOfTwo);
    for (int v = candidates.open.nextSetBit(0); v >= 0; v = candidates.open.nextSetBit(v + 1)) {
      ScoreUpperBound upperBound =
          candidates.upperBoundFor(v).add(degrees[v], 1).add(walksOfTwo[v], 2);
      candidates.bounds[v] = upperBound.add(walksOfThree[v], 3).withRestAt(4);
    }
    candidates.closeRuledOut();
  }

  /**
   * Rules out clusters, if a trial shows that this pays. It also settles the members of the best
   * clusters, because on a mesh the vertices of highest degree leave the threshold too low.
   */
  private void ruleOutClusters(ClusterBounds clusterBounds, Adjacency clusters) {
    int step = clusters.nodeCount() / TRIAL_CLUSTERS;
    int[] trial = IntStream.range(0, TRIAL_CLUSTERS).map(i -> i * step + step / 2).toArray();
    clusterBounds.search(clusters, trial);
    if (!pays(clusters, trial)) {
      int best =
          Arrays.stream(trial)
              .boxed()
              .max(Comparator.comparingDouble(cluster -> boundOf(clusters, cluster)))
              .orElseThrow();
      candidates.settle(Arrays.stream(clusters.copyOfList(best)).limit(seedCount).toArray());
    }
    if (pays(clusters, trial)) {
      clusterBounds.search(
          clusters,
          IntStream.range(0, clusters.nodeCount())
              .filter(cluster -> Arrays.binarySearch(trial, cluster) < 0)
              .toArray());
      candidates.closeRuledOut();
      candidates.settle(candidates.highest(v -> candidates.bounds[v], seedCount));
    }
    candidates.closeRuledOut();
  }

  private boolean pays(Adjacency clusters, int[] trial) {
    long ruledOut =
        Arrays.stream(trial).filter(t -> candidates.topK.rulesOut(boundOf(clusters, t))).count();
    return pays(clusters.nodeCount(), (double) ruledOut / trial.length);
  }

  /**
   * Returns whether so many clusters repay their searches if they close this share of the open
   * vertices.
   */
  private boolean pays(int clusters, double share) {
    double open = candidates.open.cardinality();
    return (double) clusters * costOfCluster() + costOfSettling((1 - share) * open)
        < costOfSettling(open);
  }

  private int costOfCluster() {
    if (graph.lists().isWeighted()) {
      return CLUSTER_COST_BY_WEIGHT;
    }
    return localityOrder.get().isWide() ? CLUSTER_COST_IF_WIDE : CLUSTER_COST;
  }

  private double costOfSettling(double vertices) {
    return graph.lists().isWeighted()
        ? vertices
        : Math.min(vertexCount, PRUNED_SEARCH_COST * vertices);
  }

  private double boundOf(Adjacency clusters, int cluster) {
    return Arrays.stream(clusters.copyOfList(cluster))
        .mapToDouble(member -> candidates.bounds[member])
        .max()
        .orElseThrow();
  }

  private LocalityOrder findLocalityOrder() {
    return new LocalityOrder(vertexCount, graph.reversed().arcs());
  }

  private int[] openInLocalityOrder() {
    if (candidates.open.cardinality() <= FEW && localityOrder.ifKnown().isEmpty()) {
      return candidates.open.stream().toArray();
    }
    return onlyOpen(localityOrder.get().largeBatches(PrunedMultiSourceBfs.LANES));
  }

  private int[] onlyOpen(int[] vertices) {
    return Arrays.stream(vertices).filter(candidates.open::get).toArray();
  }

  /** Settles a few batches of the vertices, and returns the share of the work that pruning left. */
  private double tryPruning(int[] vertices) {
    int batches = vertices.length / PrunedMultiSourceBfs.LANES;
    int step = Math.max(1, batches / TRIAL_BATCHES);
    candidates.takeShareVisited();
    candidates.settle(
        IntStream.range(0, vertices.length)
            .filter(i -> i / PrunedMultiSourceBfs.LANES % step == step / 2)
            .map(i -> vertices[i])
            .toArray());
    return candidates.takeShareVisited();
  }
}
