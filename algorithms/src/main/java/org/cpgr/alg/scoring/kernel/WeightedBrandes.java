package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.alg.shortestpath.weighted.Phast;
import org.cpgr.alg.shortestpath.weighted.PhastPlan;
import org.cpgr.alg.shortestpath.weighted.RedundantArcs;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Brandes' method by weight. The weighted engine finds the distances of a batch, so no source needs
 * a heap; {@link SingleSourceBrandes} then counts the paths of each.
 */
public final class WeightedBrandes implements BrandesEngine {
  private static final int WIDEST_BATCH = 128;

  /** A batch is narrower than that where its distances would take more. */
  private static final long MOST_BYTES_PER_BATCH = 1L << 28;

  /** Detours are added up from another start than paths are, so they must win by this share. */
  private static final double DETOUR_MARGIN = 0x1p-40;

  private final int vertexCount;
  private final Adjacency arcs;
  private final PhastPlan plan;
  private final int[] sources;
  private final int lanes;
  private final double tolerance;

  /**
   * Takes a walkable graph without overlaps.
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

  /** Returns the graph, without its hubs if its shortest paths cannot be counted through them. */
  public static ListGraph countable(ListGraph given) {
    // A hub passes on the least of its tails' sums; rounding may have made another one tie.
    boolean keepsHubs =
        given.hubCount() > 0 && addsExactly(given.arcs()) && hasPositiveEdges(given);
    ListGraph graph = keepsHubs ? given : given.expand().lists();
    if (graph.hubCount() == 0) {
      requirePositive(graph.arcs());
    }
    return graph;
  }

  /**
   * Returns whether the weights are multiples of one power of two, and no sum of them is rounded.
   */
  private static boolean addsExactly(Adjacency arcs) {
    double total = Arrays.stream(arcs.weights(), 0, arcs.arcCount()).map(Math::abs).sum();
    double unit = Math.ulp(2 * total);
    return Arrays.stream(arcs.weights(), 0, arcs.arcCount())
        .allMatch(weight -> Math.rint(weight / unit) * unit == weight);
  }

  /**
   * Returns whether no arc is negative, and every path from vertex to vertex has a positive one.
   */
  private static boolean hasPositiveEdges(ListGraph graph) {
    Adjacency arcs = graph.arcs();
    boolean[] freeWayOut = new boolean[graph.nodeCount()];
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
        int head = arcs.heads()[arc];
        freeWayOut[node] |=
            arcs.weights()[arc] == 0 && (head < graph.vertexCount() || freeWayOut[head]);
        if (arcs.weights()[arc] < 0 || (freeWayOut[node] && node < graph.vertexCount())) {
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
          throw new UnsuitableWeightsException(
              "betweenness needs positive weights, but an edge weighs " + weight,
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
    Phast sweep = new Phast(plan, lanes);
    ReachableSubgraph part = new ReachableSubgraph(arcs, lanes);
    TightArcs links = new TightArcs(part, lanes, tolerance);
    SingleSourceBrandes paths = new SingleSourceBrandes(part, links);
    double[] isVertex = new double[arcs.nodeCount()];
    double[] ofBatch = new double[arcs.nodeCount()];
    return (batch, scores) -> {
      int first = batch * lanes;
      int count = Math.min(lanes, sources.length - first);
      part.search(sweep, sources, first, first + count);
      links.find();
      for (int place = 0; place < part.size; place++) {
        isVertex[place] = part.nodeAt[place] < vertexCount ? 1 : 0;
        ofBatch[place] = 0;
      }
      for (int lane = 0; lane < count; lane++) {
        paths.addDependencies(part.placeOf[sources[first + lane]], lane, isVertex, ofBatch);
      }
      for (int place = 0; place < part.size; place++) {
        if (part.nodeAt[place] < vertexCount) {
          scores.add(part.nodeAt[place], ofBatch[place]);
        }
      }
    };
  }
}
