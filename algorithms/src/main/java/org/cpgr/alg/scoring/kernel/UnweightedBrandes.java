package org.cpgr.alg.scoring.kernel;

import static org.cpgr.alg.scoring.kernel.MultiSourcePathDag.LANES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Brandes' algorithm for paths with the fewest edges. It reduces the graph to {@link FoldedBlocks},
 * and takes eight nearby sources in each batch. A {@link MultiSourcePathDag} finds their shortest
 * paths, and {@link DependencyAccumulation} scores them. The time is O(n m*) at worst, for m* arcs
 * of G*.
 *
 * <p>Two kinds of pair need no search: those that a cut vertex separates, and pairs of twins. Both
 * are added by formula.
 */
public final class UnweightedBrandes implements BrandesEngine {
  /** An entry has eight doubles and three ints, in arrays that have some room to grow. */
  private static final int BYTES_PER_ENTRY = 110;

  /** The search keeps two ints, a byte and a bit for a node, and the count of edges is one int. */
  private static final int BYTES_PER_NODE = 3 * Integer.BYTES + 2;

  private final FoldedBlocks graph;

  /** Takes a graph in the form for counting paths. */
  public UnweightedBrandes(ListGraph graph) {
    this.graph = new FoldedBlocks(graph);
  }

  /** There is always a first batch, because it also adds the pairs that cut vertices separate. */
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
    return (long) BYTES_PER_NODE * graph.arcs.nodeCount();
  }

  /**
   * In the worst case the lanes share no entry, and the array of tight arcs has just been enlarged.
   */
  @Override
  public long mostBytesPerWorker() {
    Adjacency arcs = graph.arcs;
    return leastBytesPerWorker()
        + LANES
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

  /**
   * Scores the paths between twins that are not adjacent. They have two edges, and a neighbour that
   * is joined to each twin by k parallel edges lies on k² of them.
   */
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
