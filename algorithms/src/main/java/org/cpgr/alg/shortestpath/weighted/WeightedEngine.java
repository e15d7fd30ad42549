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
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.search.Dijkstra;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.PairPath;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.search.StableDijkstra;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;

/**
 * Distances and paths by weight on one graph, in which hubs are ordinary nodes. Negative weights
 * are removed by {@linkplain JohnsonPotentials reweighting}. The engine starts with plain searches.
 * It builds a {@linkplain ContractionHierarchy contraction hierarchy} when it is asked for many
 * sources, or once the plain searches have cost a third of what that does. Thread-safe.
 *
 * <p>{@link #path} and {@link #tree} always give the result of {@link StableDijkstra}. Unless the
 * weights {@linkplain #addsExactly add exactly}, the last bits of {@link #distance} and {@link
 * #table} depend on whether the hierarchy has been built.
 */
public final class WeightedEngine {
  /** Contraction costs about three times so many plain searches of the whole graph. */
  public static final int SEARCHES_BEFORE_CONTRACTING = 12;

  private static final int SWEPT_ARCS_PER_STEP = 32;

  private final int vertexCount;
  private final Adjacency arcs;
  private final double[] potentials;
  private final Lazy<Boolean> addsExactly;

  private final Lazy<ContractionHierarchy> flat;
  private final Lazy<ContractionHierarchy> contracted;

  /** Nearby ranks are nearby nodes, so a search under these numbers misses the cache less. */
  private final Lazy<Adjacency> arcsByRank;

  private final Lazy<BatchSearches> batches;
  private final Lazy<int[]> sourceOrder;
  private final AtomicLong steps = new AtomicLong();
  private final Queue<ContractionHierarchyQuery> idleSearches = new ConcurrentLinkedQueue<>();

  /**
   * Takes any graph; without weights each edge weighs 1.
   *
   * @throws UnsuitableWeightsException if there is a negative cycle
   */
  public WeightedEngine(HubGraph graph, Parallel threads) {
    this(graph, 0, threads);
  }

  /** As the other constructor, but a cycle that weighs at least {@code -epsilon} counts as 0. */
  public WeightedEngine(HubGraph graph, double epsilon, Parallel threads) {
    vertexCount = graph.vertexCount();
    ListGraph searched = GraphForms.forSearching(ListGraph.of(graph).withWeights()).lists();
    addsExactly = new Lazy<>(() -> addsExactly(searched.arcs()));
    if (hasNegativeWeight(searched.arcs())) {
      Adjacency withoutLoops = GraphForms.withoutHelperLoops(searched).lists().arcs();
      JohnsonPotentials found = new JohnsonPotentials(withoutLoops, addsExactly.get(), epsilon);
      requireNoCycle(
          Arrays.stream(found.negativeCycle()).filter(node -> node < vertexCount).toArray());
      potentials = found.values();
      arcs = found.reweighted();
    } else {
      potentials = new double[0];
      arcs = searched.arcs();
    }
    boolean isOwnReverse = searched.shape().isUndirected() && searched.hubCount() == 0;
    flat = new Lazy<>(() -> ContractionHierarchy.flat(arcs, isOwnReverse ? arcs : arcs.reversed()));
    contracted = new Lazy<>(() -> contract(threads));
    arcsByRank = new Lazy<>(() -> arcs.renumbered(contracted.get().rankOf));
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

  private static boolean hasNegativeWeight(Adjacency arcs) {
    double[] weights = arcs.weights();
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      if (weights[arc] < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether no sum is rounded in any search, so that all searches give the same bits. That
   * holds for whole weights, halves and the like, unless they are huge.
   */
  public boolean addsExactly() {
    return addsExactly.get();
  }

  /** A search may add two paths, and reweighting may double each of them. */
  private static boolean addsExactly(Adjacency arcs) {
    return WeightSums.areMultiplesOf(2 * WeightSums.exactUnit(arcs), arcs);
  }

  /** If the heap is too small for contraction, the searches run on the graph as it is. */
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

  /** Refuses weights so large that the sum of all distances might overflow. */
  public void requireSummable() {
    if (!(longestPossible() <= WeightSums.LONGEST_SUMMED)) {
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
        || steps.addAndGet(moreSteps) > SEARCHES_BEFORE_CONTRACTING * wholeSearch();
  }

  private long wholeSearch() {
    return (long) arcs.nodeCount() + arcs.arcCount();
  }

  private <T> T searchPair(Function<ContractionHierarchyQuery, T> question) {
    boolean isContracted = isWorthContracting(0);
    ContractionHierarchy hierarchy = (isContracted ? contracted : flat).get();
    ContractionHierarchyQuery search = idleSearches.poll();
    if (search == null || search.hierarchy != hierarchy) {
      search = new ContractionHierarchyQuery(hierarchy, isContracted ? arcsByRank.get() : arcs);
    }
    if (isContracted && steps.get() > stepsBeforeCoreTable(hierarchy)) {
      search.coreDistances = batches().plan().coreDistances;
    }
    T answer = question.apply(search);
    steps.addAndGet(search.steps);
    idleSearches.add(search);
    return answer;
  }

  /** The table takes a sweep of the core from each of its nodes, in which an arc is very cheap. */
  private double stepsBeforeCoreTable(ContractionHierarchy hierarchy) {
    int coreArcs = hierarchy.up.arcCount() - hierarchy.up.offsets()[hierarchy.coreStart];
    return SEARCHES_BEFORE_CONTRACTING * wholeSearch()
        + (double) hierarchy.coreSize() * coreArcs / SWEPT_ARCS_PER_STEP;
  }

  /** Returns the distance between two vertices, or infinity. */
  public double distance(int source, int target) {
    return restored(searchPair(search -> search.distance(source, target)), source, target);
  }

  /** Searches for a shortest path that weighs at most the radius. */
  public PairPath path(int source, int target, double radius) {
    return searchPair(
        search -> {
          SearchLabels labels = search.path(source, target, reweightedRadius(radius));
          double distance =
              restored(labels.distance[search.hierarchy.rankOf[target]], source, target);
          boolean isFound = distance <= radius && distance < Double.POSITIVE_INFINITY;
          return new PairPath(
              isFound ? Optional.of(trace(search.hierarchy, labels.via, target)) : Optional.empty(),
              (double) search.steps / wholeSearch());
        });
  }

  private int[] trace(ContractionHierarchy hierarchy, int[] parentRanks, int target) {
    IntArrayList backwards = new IntArrayList();
    for (int rank = hierarchy.rankOf[target]; rank >= 0; rank = parentRanks[rank]) {
      if (hierarchy.nodeAt[rank] < vertexCount) {
        backwards.add(hierarchy.nodeAt[rank]);
      }
    }
    return IntArrays.reverse(backwards.toIntArray());
  }

  private int parentVertex(int[] parents, int vertex) {
    int node = parents[vertex];
    while (node >= vertexCount) {
      node = parents[node];
    }
    return node;
  }

  /**
   * Returns the paths from one vertex that weigh at most the radius, by a plain search.
   *
   * @param isLast is given the vertices as they are settled, and ends the search early; the result
   *     then holds only for those that it was given
   */
  public SourcePaths tree(int source, double radius, IntPredicate isLast) {
    SearchLabels labels = new SearchLabels(arcs.nodeCount());
    steps.addAndGet(
        new StableDijkstra(arcs, labels, new NodeHeap(arcs.nodeCount()))
            .run(
                source,
                node -> node < vertexCount && isLast.test(node),
                node -> 0,
                Math.nextUp(reweightedRadius(radius))));
    double[] distances = labels.distance;
    int[] parents = labels.via;
    return new SourcePaths(
        target -> {
          double distance = restored(distances[target], source, target);
          return distance <= radius ? distance : Double.POSITIVE_INFINITY;
        },
        vertex -> parentVertex(parents, vertex));
  }

  /** After reweighting, a radius says nothing about how far a search has to go. */
  private double reweightedRadius(double radius) {
    return potentials.length == 0 ? radius : Double.POSITIVE_INFINITY;
  }

  /** Returns for each source its distances, by place in the targets. */
  public List<IntToDoubleFunction> table(int[] sources, int[] targets) {
    return isWorthContracting(sources.length * wholeSearch())
        ? batches().table(sources, targets)
        : plainTable(sources, targets);
  }

  /** As {@link #table}, always by one plain search for each source. */
  public List<IntToDoubleFunction> plainTable(int[] sources, int[] targets) {
    Dijkstra search = new Dijkstra(arcs);
    List<IntToDoubleFunction> rows = new ArrayList<>(sources.length);
    for (int source : sources) {
      double[] distances = search.run(source).distance;
      double[] row = new double[targets.length];
      for (int place = 0; place < row.length; place++) {
        row[place] = restored(distances[targets[place]], source, targets[place]);
      }
      rows.add(place -> row[place]);
    }
    return rows;
  }

  private double restored(double distance, int source, int target) {
    return potentials.length == 0 ? distance : distance + (potentials[target] - potentials[source]);
  }
}
