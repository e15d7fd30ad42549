package org.cpgr.alg.scoring.kernel;

import org.cpgr.alg.shortestpath.weighted.Phast;
import org.cpgr.core.storage.Adjacency;

/**
 * The subgraph that a batch of sources reaches, with the distance of each node from each source.
 * Its nodes are numbered from 0, and such a number is called a <em>place</em>. All later passes run
 * over places, so a source in a small component costs only as much as that component. One instance
 * serves one thread.
 */
final class ReachableSubgraph implements Phast.Visitor {
  /**
   * Stands for an infinite distance, as subtracting infinities gives NaN. Real distances are far
   * smaller.
   */
  static final double UNREACHED = 0x1p1000;

  /** The memory of an array's header and of the reference to it. */
  private static final int BYTES_PER_ROW = 24;

  /** The distances, by place and then by lane. */
  final double[][] distances;

  final int[] nodeAt;
  final int[] placeOf;
  int size;

  /** The arcs, grouped by tail. Their ends are places. */
  final int[] tails;

  final int[] heads;
  final double[] weights;
  int arcCount;

  private final Adjacency graph;

  ReachableSubgraph(Adjacency graph, int lanes) {
    this.graph = graph;
    distances = new double[graph.nodeCount()][lanes];
    nodeAt = new int[graph.nodeCount()];
    placeOf = new int[graph.nodeCount()];
    tails = new int[graph.arcCount()];
    heads = new int[graph.arcCount()];
    weights = new double[graph.arcCount()];
  }

  static long bytes(Adjacency graph, int lanes) {
    long perNode = BYTES_PER_ROW + (long) Double.BYTES * lanes + 2 * Integer.BYTES;
    long perArc = 2 * Integer.BYTES + Double.BYTES;
    return perNode * graph.nodeCount() + perArc * graph.arcCount();
  }

  /**
   * Searches from {@code sources[from .. to - 1]}, and replaces the subgraph with what they reach.
   */
  void search(Phast phast, int[] sources, int from, int to) {
    size = 0;
    arcCount = 0;
    phast.run(sources, from, to, this);
    for (int place = 0; place < size; place++) {
      for (int arc = graph.offsets()[nodeAt[place]];
          arc < graph.offsets()[nodeAt[place] + 1];
          arc++) {
        tails[arcCount] = place;
        heads[arcCount] = placeOf[graph.heads()[arc]];
        weights[arcCount++] = graph.weights()[arc];
      }
    }
  }

  @Override
  public void visit(int node, double[] byLane) {
    double[] row = distances[size];
    for (int lane = 0; lane < row.length; lane++) {
      row[lane] = Math.min(byLane[lane], UNREACHED);
    }
    nodeAt[size] = node;
    placeOf[node] = size++;
  }
}
