package org.cpgr.alg.scoring.kernel;

import org.cpgr.alg.shortestpath.weighted.Phast;
import org.cpgr.alg.shortestpath.weighted.PhastPlan;
import org.cpgr.alg.shortestpath.weighted.RedundantArcs;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Brandes' algorithm by weight, with no heap. {@link Phast} finds the distances from a batch of up
 * to 128 sources, {@link TightArcs} selects the arcs on their shortest paths, and {@link
 * SingleSourceBrandes} scores each source along those. A batch takes memory for a distance for each
 * node and lane. Beyond the batched search, each source costs one vectorised pass over the arcs.
 */
public final class WeightedBrandes implements BrandesEngine {
  private static final int WIDEST_BATCH = 128;

  /** A batch has fewer lanes if its distances would take more memory than this. */
  private static final long MOST_BYTES_PER_BATCH = 1L << 28;

  /**
   * An arc is dropped only if a detour is shorter by this share of the longest possible distance. A
   * smaller lead might be lost to rounding when the weights are added up from a source.
   */
  private static final double DETOUR_MARGIN = 0x1p-40;

  private final int vertexCount;
  private final Adjacency arcs;
  private final PhastPlan plan;
  private final int[] sources;
  private final int lanes;
  private final double tolerance;

  /**
   * Takes a graph in the form for counting paths.
   *
   * @throws UnsuitableWeightsException if an edge other than a loop has no positive weight
   */
  public WeightedBrandes(ListGraph given, Parallel threads) {
    ListGraph graph = countable(given);
    boolean exact = graph.hubCount() > 0 || addsExactly(graph.arcs());
    vertexCount = graph.vertexCount();
    WeightedEngine engine = new WeightedEngine(graph, threads);
    engine.requireSummable();
    arcs =
        RedundantArcs.forPaths(
            graph.arcs(), exact ? 0 : DETOUR_MARGIN * engine.longestPossible(), threads);
    plan = engine.batches().plan();
    sources = engine.sourceOrder();
    lanes =
        (int)
            Math.max(
                1,
                Math.min(
                    WIDEST_BATCH, MOST_BYTES_PER_BATCH / (Double.BYTES * (arcs.nodeCount() + 1L))));
    tolerance = exact ? 0 : 0x1p-51 * arcs.nodeCount();
  }

  /** Returns the graph, expanded to G if its shortest paths cannot be counted through its hubs. */
  public static ListGraph countable(ListGraph given) {
    // A hub passes on only the least distance that enters it. With rounding, a slightly larger one
    // might tie with it after the next arc, and those paths would be lost.
    boolean keepsHubs =
        given.hubCount() > 0 && addsExactly(given.arcs()) && hasPositiveEdges(given);
    ListGraph graph = keepsHubs ? given : given.expand().lists();
    if (graph.hubCount() == 0) {
      requirePositive(graph.arcs());
    }
    return graph;
  }

  /** Returns whether no sum of the weights is rounded. */
  private static boolean addsExactly(Adjacency arcs) {
    return WeightSums.areMultiplesOf(WeightSums.exactUnit(arcs), arcs);
  }

  /** Returns whether no arc is negative and every edge of G has a positive weight. */
  private static boolean hasPositiveEdges(ListGraph graph) {
    Adjacency arcs = graph.arcs();
    boolean[] reachesVertexAtNoCost = new boolean[graph.nodeCount()];
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
        int head = arcs.heads()[arc];
        reachesVertexAtNoCost[node] |=
            arcs.weights()[arc] == 0 && (head < graph.vertexCount() || reachesVertexAtNoCost[head]);
        if (arcs.weights()[arc] < 0
            || (reachesVertexAtNoCost[node] && node < graph.vertexCount())) {
          return false;
        }
      }
    }
    return true;
  }

  private static void requirePositive(Adjacency arcs) {
    for (int tail = 0; tail < arcs.nodeCount(); tail++) {
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        double weight = arcs.weights()[arc];
        if (weight < 0 || (weight == 0 && arcs.heads()[arc] != tail)) {
          // The caller may have scaled the weights, so a negative one is not quoted.
          throw new UnsuitableWeightsException(
              "betweenness needs positive weights, but an edge weighs "
                  + (weight < 0 ? "less than 0" : "0.0"),
              tail,
              arcs.heads()[arc]);
        }
      }
    }
  }

  @Override
  public int batchCount() {
    return SourceRanges.batchCount(sources.length, lanes);
  }

  @Override
  public int indexOf(int vertex) {
    return vertex;
  }

  @Override
  public long leastBytesPerWorker() {
    long isVertexAndOfBatch = 2L * Double.BYTES * arcs.nodeCount();
    return plan.bytesPerSweep(lanes)
        + isVertexAndOfBatch
        + ReachableSubgraph.bytes(arcs, lanes)
        + TightArcs.bytes(arcs.arcCount(), lanes)
        + SingleSourceBrandes.bytes(arcs);
  }

  @Override
  public long mostBytesPerWorker() {
    return leastBytesPerWorker();
  }

  @Override
  public Worker newWorker() {
    Phast phast = new Phast(plan, lanes);
    ReachableSubgraph subgraph = new ReachableSubgraph(arcs, lanes);
    TightArcs tightArcs = new TightArcs(subgraph, lanes, tolerance);
    SingleSourceBrandes paths = new SingleSourceBrandes(subgraph, tightArcs);
    double[] isVertex = new double[arcs.nodeCount()];
    double[] ofBatch = new double[arcs.nodeCount()];
    return (batch, scores) -> {
      int first = batch * lanes;
      int count = Math.min(lanes, sources.length - first);
      subgraph.search(phast, sources, first, first + count);
      tightArcs.find();
      for (int place = 0; place < subgraph.size; place++) {
        isVertex[place] = subgraph.nodeAt[place] < vertexCount ? 1 : 0;
        ofBatch[place] = 0;
      }
      for (int lane = 0; lane < count; lane++) {
        paths.addDependencies(subgraph.placeOf[sources[first + lane]], lane, isVertex, ofBatch);
      }
      for (int place = 0; place < subgraph.size; place++) {
        if (subgraph.nodeAt[place] < vertexCount) {
          scores.add(subgraph.nodeAt[place], ofBatch[place]);
        }
      }
    };
  }
}
