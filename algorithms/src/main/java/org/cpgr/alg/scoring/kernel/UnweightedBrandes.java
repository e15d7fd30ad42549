package org.cpgr.alg.scoring.kernel;

import static org.cpgr.alg.scoring.kernel.MultiSourcePathDag.LANES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/** Brandes' method for paths with the fewest edges, eight nearby sources a batch. */
public final class UnweightedBrandes implements BrandesEngine {
  /** An entry has eight doubles and three ints, in arrays that grow in steps. */
  private static final int BYTES_PER_ENTRY = 110;

  private final FoldedBlocks graph;

  /** Takes a walkable graph without overlaps. */
  public UnweightedBrandes(ListGraph graph) {
    this.graph = new FoldedBlocks(graph);
  }

  /** The first batch also adds what needs no search, so there always is one. */
  @Override
  public int batchCount() {
    return Math.max(1, SourceRanges.batchCount(graph.vertexCount, LANES));
  }

  @Override
  public int indexOf(int vertex) {
    return graph.classOf[vertex];
  }

  @Override
  public long leastBytesPerWorker() {
    return 3L * Integer.BYTES * graph.arcs.nodeCount();
  }

  /** At worst the lanes share nothing, and every arc is a link in half of them. */
  @Override
  public long mostBytesPerWorker() {
    Adjacency arcs = graph.arcs;
    return LANES
        * ((long) BYTES_PER_ENTRY * arcs.nodeCount() + (long) Integer.BYTES * arcs.arcCount());
  }

  @Override
  public Worker newWorker() {
    MultiSourcePathDag paths = new MultiSourcePathDag(graph);
    DependencyAccumulation dependencies = new DependencyAccumulation(graph);
    int[] edgesTo = new int[graph.vertexCount];
    return (batch, scores) -> {
      for (int i = 0; batch == 0 && i < graph.separatedPairs.length; i++) {
        scores.add(i, (double) graph.separatedPairs[i]);
      }
      int from = batch * LANES;
      int to = Math.min(from + LANES, graph.vertexCount);
      paths.search(from, to);
      if (!dependencies.accumulate(paths, scores)) {
        ScaledDependencyAccumulation.accumulate(graph, paths, scores);
      }
      for (int i = from; i < to; i++) {
        if (graph.apart.get(graph.sources[i])) {
          addPathsAmongTwins(graph.sources[i], edgesTo, scores);
        }
      }
    };
  }

  /** Twins that are not adjacent are joined through each neighbour, by any two edges to it. */
  private void addPathsAmongTwins(int twins, int[] edgesTo, ExactSums scores) {
    Adjacency arcs = graph.arcs;
    IntArrayList neighbors = new IntArrayList();
    IntArrayList pending = IntArrayList.of(twins);
    while (!pending.isEmpty()) {
      for (int head : arcs.copyOfList(pending.popInt())) {
        if (head >= graph.vertexCount) {
          pending.add(head);
        } else if (head != twins && edgesTo[head]++ == 0) {
          neighbors.add(head);
        }
      }
    }
    double pairs = graph.sizes[twins] * (graph.sizes[twins] - 1);
    double paths = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      int neighbor = neighbors.getInt(i);
      paths += graph.sizes[neighbor] * edgesTo[neighbor] * edgesTo[neighbor];
    }
    for (int i = 0; i < neighbors.size(); i++) {
      int neighbor = neighbors.getInt(i);
      scores.add(graph.classes[neighbor], pairs * edgesTo[neighbor] * edgesTo[neighbor] / paths);
      edgesTo[neighbor] = 0;
    }
  }
}
