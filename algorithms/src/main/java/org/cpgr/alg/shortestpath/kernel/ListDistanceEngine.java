package org.cpgr.alg.shortestpath.kernel;

import java.util.function.Supplier;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;

/**
 * Searches from many sources of a graph that is held as lists. Rows of distances come from a {@link
 * MultiSourceBfs} on the graph itself. Sums of distances come from the {@link FoldedGraph}, whose
 * batches are followed by one task for each chain. What it prepares for one call, it keeps for the
 * next.
 */
public final class ListDistanceEngine implements DistanceEngine {
  private final ListGraph graph;
  private final Lazy<FoldedGraph> folded;
  private final Lazy<int[]> sourceOrder;
  private final Lazy<Adjacency> inLists;

  /** Takes a graph in the form for searching, and prepares nothing yet. */
  public ListDistanceEngine(ListGraph graph) {
    this.graph = graph;
    this.folded = new Lazy<>(() -> new FoldedGraph(graph));
    this.inLists = new Lazy<>(graph::reversedArcs);
    this.sourceOrder =
        new Lazy<>(() -> new LocalityOrder(graph.vertexCount(), inLists.get()).largeBatches(BATCH));
  }

  @Override
  public int batchCount() {
    return folded.get().batchCount() + folded.get().chains.nodeCount();
  }

  @Override
  public Supplier<SumWorker> sumWorkers() {
    FoldedGraph anchors = folded.get();
    return () -> {
      Lazy<FoldedDistanceSums> inLanes = new Lazy<>(() -> new FoldedDistanceSums(anchors));
      Lazy<ChainDistanceSums> alongChains = new Lazy<>(() -> new ChainDistanceSums(anchors));
      return (batch, sums) -> {
        int chain = batch - anchors.batchCount();
        if (chain < 0) {
          inLanes.get().addBatch(batch, sums);
        } else {
          alongChains.get().addChain(anchors.chains.copyOfList(chain), sums);
        }
      };
    };
  }

  @Override
  public Supplier<RowWorker> rowWorkers() {
    Adjacency in = inLists.get();
    return () -> {
      MultiSourceBfs search = new MultiSourceBfs(graph.vertexCount(), graph.arcs(), in);
      return (sources, rows) ->
          search.run(
              sources,
              0,
              graph.vertexCount(),
              (level, vertices, lanes, size) -> writeLevel(rows, level, vertices, lanes, size));
    };
  }

  private static void writeLevel(int[][] rows, int level, int[] vertices, long[] lanes, int size) {
    // Writing 64 rows at a time keeps them in the cache, which 256 would not fit.
    for (int word = 0; word < MultiSourceBfs.WORDS; word++) {
      for (int i = 0; i < size; i++) {
        int vertex = vertices[i];
        for (long bits = lanes[MultiSourceBfs.WORDS * i + word]; bits != 0; bits &= bits - 1) {
          rows[word * Long.SIZE + Long.numberOfTrailingZeros(bits)][vertex] = level;
        }
      }
    }
  }

  @Override
  public int[] sourceOrder() {
    return sourceOrder.get();
  }

  @Override
  public long bytesPerWorker() {
    boolean hasChains = folded.ifKnown().filter(known -> known.chains.arcCount() > 0).isPresent();
    return MultiSourceBfs.bytesNeeded(graph.nodeCount())
        + FoldedDistanceSums.BYTES
        + (hasChains ? (long) ChainDistanceSums.BYTES_PER_NODE * graph.nodeCount() : 0);
  }
}
