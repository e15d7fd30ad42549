package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.search.Dijkstra;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.HelperLoops;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;

/**
 * Weighted distances on one graph, by whichever search suits the question. It starts with plain
 * searches, and contracts the graph for many sources, or once the plain searches have cost a good
 * part of what that does. Thread-safe.
 */
public final class WeightedEngine {
  /** Contraction costs about three times so many plain searches of the whole graph. */
  private static final int SEARCHES_BEFORE_CONTRACTING = 12;

  private static final double LONGEST_SUMMED = 1e270;

  private final int vertexCount;
  private final Adjacency arcs;
  private final boolean isOwnReverse;
  private final double[] potentials;

  private final Lazy<ContractionHierarchy> flat;
  private final Lazy<ContractionHierarchy> contracted;
  private final Lazy<BatchSearches> batches;
  private final Lazy<int[]> sourceOrder;
  private final AtomicLong plainSteps = new AtomicLong();
  private final Queue<ContractionHierarchyQuery> idleSearches = new ConcurrentLinkedQueue<>();

  /**
   * Takes any graph; without weights each edge weighs 1. Negative weights cost a reweighting.
   *
   * @throws UnsuitableWeightsException if there is a negative cycle
   */
  public WeightedEngine(HubGraph graph, Parallel threads) {
    vertexCount = graph.vertexCount();
    ListGraph walked = ListGraph.of(graph).withWeights().walkable();
    if (leastWeight(walked.arcs()) < 0) {
      // A helper loop might be a negative cycle that G lacks.
      JohnsonPotentials found = new JohnsonPotentials(HelperLoops.remove(walked).lists().arcs());
      requireNoCycle(
          Arrays.stream(found.negativeCycle()).filter(node -> node < vertexCount).toArray());
      potentials = found.values();
      arcs = found.reweighted();
    } else {
      potentials = new double[0];
      arcs = walked.arcs();
    }
    isOwnReverse = walked.shape().isUndirected() && walked.hubCount() == 0;
    flat = new Lazy<>(() -> ContractionHierarchy.flat(arcs, isOwnReverse ? arcs : arcs.reversed()));
    contracted = new Lazy<>(() -> contract(threads));
    sourceOrder = new Lazy<>(() -> new LocalityOrder(graph).largeBatches(PhastPlan.WIDEST));
    batches =
        new Lazy<>(
            () ->
                new BatchSearches(
                    new PhastPlan(contracted.get(), potentials), vertexCount, threads));
  }

  private static void requireNoCycle(int[] cycle) {
    if (cycle.length > 0) {
      int[] closed = Arrays.copyOf(cycle, cycle.length + 1);
      closed[cycle.length] = cycle[0];
      throw new UnsuitableWeightsException(
          "no path is shortest, as a cycle has negative weight", closed);
    }
  }

  private static double leastWeight(Adjacency arcs) {
    return Arrays.stream(arcs.weights(), 0, arcs.arcCount()).min().orElse(0);
  }

  /** A heap that is too small for contraction costs time, not the answer. */
  private ContractionHierarchy contract(Parallel threads) {
    try {
      return Contraction.of(arcs, threads);
    } catch (LimitExceededException e) {
      return flat.get();
    }
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns a bound on the size of any distance. */
  public double longestPossible() {
    double offset = Arrays.stream(potentials).min().orElse(0);
    return Arrays.stream(arcs.weights(), 0, arcs.arcCount()).sum() - offset;
  }

  /** Returns whether any number of such weights passes {@link #requireSummable}. */
  public static boolean isSummable(double weight) {
    return Math.abs(weight) <= LONGEST_SUMMED / Long.MAX_VALUE
        || weight == Double.POSITIVE_INFINITY;
  }

  /** Refuses unless the sums of a tally have room for the distances. */
  public void requireSummable() {
    if (!(longestPossible() <= LONGEST_SUMMED)) {
      throw new UnsuitableWeightsException(
          "the weights add up to more than 1e270; scale them down");
    }
  }

  /** Returns the searches for many sources, contracting the graph at the first call. */
  public BatchSearches batches() {
    return batches.get();
  }

  /**
   * Returns a new array of the vertices, in an order that makes batches of them quick. It depends
   * on the graph alone, and not on whether the heap allowed contraction, so shares fit together.
   */
  public int[] sourceOrder() {
    return sourceOrder.get().clone();
  }

  /** Notes plain work of so many nodes and arcs, and returns whether contraction is now due. */
  private boolean isWorthContracting(long moreSteps) {
    return contracted.ifKnown().isPresent()
        || plainSteps.addAndGet(moreSteps) > SEARCHES_BEFORE_CONTRACTING * wholeSearch();
  }

  private long wholeSearch() {
    return (long) arcs.nodeCount() + arcs.arcCount();
  }

  private <T> T searchPair(Function<ContractionHierarchyQuery, T> question) {
    ContractionHierarchy hierarchy = (isWorthContracting(0) ? contracted : flat).get();
    ContractionHierarchyQuery search = idleSearches.poll();
    if (search == null || search.hierarchy != hierarchy) {
      search = new ContractionHierarchyQuery(hierarchy);
    }
    T answer = question.apply(search);
    plainSteps.addAndGet(search.steps);
    idleSearches.add(search);
    return answer;
  }

  /** Returns the distance between two vertices, or infinity. */
  public double distance(int source, int target) {
    return restored(searchPair(search -> search.distance(source, target)), source, target);
  }

  /** Returns the vertices of a shortest path, ends included, or nothing if there is none. */
  public Optional<int[]> path(int source, int target) {
    return searchPair(
        search ->
            search.distance(source, target) == Double.POSITIVE_INFINITY
                ? Optional.empty()
                : Optional.of(withoutHubs(search.walk())));
  }

  /** Returns all paths from one vertex, by a plain search. */
  public SourcePaths tree(int source) {
    plainSteps.addAndGet(wholeSearch());
    SearchLabels labels = new Dijkstra(arcs).run(source);
    double[] distances = labels.distance;
    int[] parents = labels.via;
    return new SourcePaths(
        target -> restored(distances[target], source, target),
        target ->
            distances[target] == Double.POSITIVE_INFINITY
                ? Optional.empty()
                : Optional.of(trace(parents, target)));
  }

  private int[] trace(int[] parents, int target) {
    IntArrayList backwards = new IntArrayList();
    for (int node = target; node >= 0; node = parents[node]) {
      backwards.add(node);
    }
    return IntArrays.reverse(withoutHubs(backwards));
  }

  /** Returns for each source its distances, by place in the targets. */
  public List<IntToDoubleFunction> table(int[] sources, int[] targets) {
    if (isWorthContracting(sources.length * wholeSearch())) {
      return batches().table(sources, targets);
    }
    Dijkstra search = new Dijkstra(arcs);
    List<IntToDoubleFunction> rows = new ArrayList<>();
    for (int source : sources) {
      double[] distances = search.run(source).distance;
      double[] row =
          Arrays.stream(targets)
              .mapToDouble(target -> restored(distances[target], source, target))
              .toArray();
      rows.add(place -> row[place]);
    }
    return rows;
  }

  private double restored(double distance, int source, int target) {
    return potentials.length == 0 ? distance : distance + potentials[target] - potentials[source];
  }

  private int[] withoutHubs(IntArrayList nodes) {
    if (arcs.nodeCount() > vertexCount) {
      nodes.removeIf((int node) -> node >= vertexCount);
    }
    return nodes.toIntArray();
  }
}
