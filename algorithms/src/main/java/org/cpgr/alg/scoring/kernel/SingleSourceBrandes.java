package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.alg.util.ScaledCounts;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.storage.Adjacency;

/**
 * Counts paths and accumulates dependencies for one source whose {@link TightArcs} are known. These
 * are the two passes of Brandes' algorithm, with a topological sort of the tight arcs in place of a
 * heap. They take time linear in the nodes and the tight arcs. One instance serves one thread.
 *
 * <p>Two paths tie if their weights are equal when added up in order from the source, as in
 * JGraphT. The batched search adds in another order, so its tight arcs are only candidates. The
 * forward pass adds up the distances again along them, and counts only the arcs that are tight by
 * those sums.
 *
 * <p>A node has one or two tight arcs, unpredictably, so a loop over them would end in a
 * mispredicted branch. Each pass is therefore one flat loop over the arcs.
 */
final class SingleSourceBrandes {
  /** This many arcs of a node are copied without a loop. Any surplus is overwritten later. */
  private static final int USUAL_DEGREE = 4;

  private final ReachableSubgraph subgraph;
  private final TightArcs found;

  /** The tight arcs, grouped by tail. Each is packed as its head above its number. */
  private final long[] tightArcs;

  /** The same arcs in topological order. */
  private final long[] order;

  private final int[] tailsInOrder;

  // By place: the index of its first tight arc, the number of them, and the number of tight arcs
  // into it that the forward pass has still to follow.
  private final int[] firstTight;
  private final int[] tightCount;
  private final int[] waiting;

  private final double[] distances;

  /** By place: its number of shortest paths. */
  private final ScaledCounts counts;

  /** By place: its dependency divided by the mantissa of its path count. */
  private final double[] shares;

  SingleSourceBrandes(ReachableSubgraph subgraph, TightArcs found) {
    this.subgraph = subgraph;
    this.found = found;
    int nodes = subgraph.nodeAt.length;
    tightArcs = new long[subgraph.heads.length + USUAL_DEGREE];
    order = new long[tightArcs.length];
    tailsInOrder = new int[tightArcs.length];
    firstTight = new int[nodes];
    tightCount = new int[nodes];
    waiting = new int[nodes];
    distances = new double[nodes];
    counts = new ScaledCounts(nodes);
    shares = new double[nodes];
  }

  static long bytes(Adjacency arcs) {
    return 40L * arcs.nodeCount() + 20L * arcs.arcCount();
  }

  /**
   * Adds the dependencies of a source, by place.
   *
   * @param isTarget by place, 1 for a vertex and 0 for a hub
   */
  void addDependencies(int source, int lane, double[] isTarget, double[] scores) {
    Arrays.fill(tightCount, 0, subgraph.size, 0);
    Arrays.fill(distances, 0, subgraph.size, Double.POSITIVE_INFINITY);
    Arrays.fill(shares, 0, subgraph.size, 0);
    int count = listTightArcs(lane);
    indexByTail(count);

    if (waiting[source] > 0 || countPaths(source) < count) {
      throw new UnsuitableWeightsException(
          "some weights are so small beside the distances that adding them changes nothing, so the"
              + " shortest paths cannot be counted");
    }
    accumulateDependencies(count, isTarget);
    shares[source] = 0;
    for (int place = 0; place < subgraph.size; place++) {
      scores[place] += shares[place] * counts.mantissa(place);
    }
    counts.clear(subgraph.size);
  }

  private int listTightArcs(int lane) {
    int count = 0;
    for (int first = 0; first < subgraph.arcCount; first += TightArcs.ARCS_PER_WORD) {
      for (long bits = found.word(first, lane); bits != 0; bits &= bits - 1) {
        int arc = first + Long.numberOfTrailingZeros(bits);
        tightArcs[count++] = (long) subgraph.heads[arc] << Integer.SIZE | arc;
      }
    }
    return count;
  }

  private void indexByTail(int count) {
    for (int index = count - 1; index >= 0; index--) {
      int tail = subgraph.tails[(int) tightArcs[index]];
      firstTight[tail] = index;
      tightCount[tail]++;
      waiting[headOf(tightArcs[index])]++;
    }
  }

  private static int headOf(long index) {
    return (int) (index >>> Integer.SIZE);
  }

  /**
   * Follows the tight arcs in topological order, and returns how many it came to. That is fewer
   * than all only if they form a cycle.
   */
  private int countPaths(int source) {
    distances[source] = 0;
    counts.setOne(source);
    int length = enqueue(source, tightCount[source], 0);
    for (int i = 0; i < length; i++) {
      int arc = (int) order[i];
      int head = headOf(order[i]);
      int tail = subgraph.tails[arc];
      tailsInOrder[i] = tail;
      double distance = distances[tail] + subgraph.weights[arc];
      if (distance < distances[head]) {
        distances[head] = distance;
        counts.copy(tail, head);
      } else if (distance == distances[head]) {
        counts.add(tail, head);
      }
      int isComplete = (--waiting[head] - 1) >> 31;
      length = enqueue(head, tightCount[head] & isComplete, length);
    }
    return length;
  }

  /** Appends {@code count} tight arcs of a node to the order, and returns its new length. */
  private int enqueue(int node, int count, int length) {
    int first = firstTight[node];
    order[length + 3] = tightArcs[first + 3];
    order[length] = tightArcs[first];
    order[length + 1] = tightArcs[first + 1];
    order[length + 2] = tightArcs[first + 2];
    for (int i = USUAL_DEGREE; i < count; i++) {
      order[length + i] = tightArcs[first + i];
    }
    return length + count;
  }

  private void accumulateDependencies(int count, double[] isTarget) {
    for (int i = count - 1; i >= 0; i--) {
      int tail = tailsInOrder[i];
      int head = headOf(order[i]);
      if (distances[tail] + subgraph.weights[(int) order[i]] == distances[head]) {
        double carried = shares[head] + isTarget[head] / counts.mantissa(head);
        shares[tail] += counts.rescale(carried, tail, head);
      }
    }
  }
}
