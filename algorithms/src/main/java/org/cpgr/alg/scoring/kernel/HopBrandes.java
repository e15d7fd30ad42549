package org.cpgr.alg.scoring.kernel;

import static org.cpgr.alg.scoring.kernel.LayeredPaths.LANES;

import java.util.stream.IntStream;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.alg.internal.Shares;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.CountingSort;
import org.cpgr.core.internal.ListGraph;

/** Brandes' method for paths with the fewest edges, eight nearby sources a batch. */
public final class HopBrandes implements BrandesEngine {
  /** An entry has eight doubles and three ints, in arrays that grow in steps. */
  private static final int BYTES_PER_ENTRY = 110;

  private final int vertexCount;

  /** G* with its vertices renumbered by list length, which makes loop ends predictable. */
  private final Adjacency arcs;

  private final int[] newNumber;

  /** The sources that are searched, by new number, and how many each stands for. */
  private final int[] sources;

  private final double[] weights;

  /** By source: its own score from the leaves folded into it. */
  private final double[] leafScores;

  /** Takes a walkable graph without overlaps. */
  public HopBrandes(ListGraph graph) {
    this.vertexCount = graph.vertexCount();
    NearbyOrder nearby = new NearbyOrder(Explorer.ignoringDirection(graph));
    int[] order = nearby.siblings();
    int[] byLength = CountingSort.ascending(vertexCount, i -> graph.arcs().degree(order[i]));
    newNumber = IntStream.range(0, graph.nodeCount()).toArray();
    for (int i = 0; i < vertexCount; i++) {
      newNumber[order[byLength[i]]] = i;
    }
    arcs = graph.arcs().renumbered(newNumber);
    SourceFolding folding = new SourceFolding(graph);
    int[] kept =
        IntStream.range(0, vertexCount).filter(i -> folding.weight(order[i]) > 0).toArray();
    sources = new int[kept.length];
    weights = new double[kept.length];
    leafScores = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      int vertex = order[kept[i]];
      int componentSize = nearby.componentEnd(kept[i]) - nearby.componentStart(kept[i]);
      sources[i] = newNumber[vertex];
      weights[i] = folding.weight(vertex);
      leafScores[i] = folding.foldedLeaves(vertex) * (componentSize - 2.0);
    }
  }

  @Override
  public int batchCount() {
    return Shares.batchCount(sources.length, LANES);
  }

  @Override
  public int indexOf(int vertex) {
    return newNumber[vertex];
  }

  @Override
  public long leastBytesPerWorker() {
    return 2L * Integer.BYTES * arcs.nodeCount();
  }

  /** At worst the lanes share nothing, and every arc is a link in half of them. */
  @Override
  public long mostBytesPerWorker() {
    return LANES
        * ((long) BYTES_PER_ENTRY * arcs.nodeCount() + (long) Integer.BYTES * arcs.arcCount());
  }

  @Override
  public Worker newWorker() {
    LayeredPaths paths = new LayeredPaths(vertexCount, arcs);
    LaneDependencies dependencies = new LaneDependencies();
    double[] laneWeights = new double[LANES];
    return (batch, scores) -> {
      int first = batch * LANES;
      int count = Math.min(LANES, sources.length - first);
      for (int lane = 0; lane < count; lane++) {
        laneWeights[lane] = weights[first + lane];
        scores.add(sources[first + lane], leafScores[first + lane]);
      }
      paths.search(sources, first, first + count);
      if (!dependencies.accumulate(paths, count, laneWeights, scores)) {
        ScaledDependencies.accumulate(paths, count, laneWeights, scores);
      }
    };
  }
}
