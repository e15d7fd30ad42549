package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * A residual network with supplies and demands. The list of a node has its own arcs first, and then
 * the reverses of the arcs that enter it. The flow on an arc is the residual capacity of its
 * reverse.
 *
 * <p>The solvers give each node a price. The <em>reduced cost</em> of an arc is its cost, plus the
 * price of its head, less the price of its tail.
 */
final class FlowNetwork {
  /** The capacity of an arc that no flow can fill. Such arcs must lead to higher nodes. */
  static final int UNLIMITED = Integer.MAX_VALUE;

  /** The memory for an arc and its reverse, with their costs both as given and as scaled. */
  private static final int BYTES_PER_ARC = 2 * (3 * Integer.BYTES + Double.BYTES + Long.BYTES);

  final int nodeCount;
  final int[] offsets;

  /** By node: where its own arcs end. */
  final int[] ownEnds;

  final int[] heads;
  final int[] reverses;
  final int[] residual;
  final double[] costs;

  /** By node: what it has yet to send, or if negative, what it has yet to receive. */
  final long[] excess;

  /** Receives arcs. */
  interface ArcSink {
    void add(int tail, int head, int capacity, double cost);
  }

  /** Takes over the supplies. It asks for the arcs twice, to count and to place them. */
  FlowNetwork(long[] supplies, Consumer<ArcSink> arcs) {
    excess = supplies;
    nodeCount = supplies.length;
    offsets = new int[nodeCount + 1];
    int[] nextReverse = new int[nodeCount];
    arcs.accept(
        (tail, head, capacity, cost) -> {
          offsets[tail + 1]++;
          offsets[head + 1]++;
          nextReverse[tail]++;
        });
    heads = Adjacency.allocate(offsets);
    Limits.requireHeap((long) BYTES_PER_ARC * heads.length / 2, "the network of the assignment");
    reverses = new int[heads.length];
    residual = new int[heads.length];
    costs = new double[heads.length];
    ownEnds = Arrays.copyOf(offsets, nodeCount);
    Arrays.setAll(nextReverse, node -> offsets[node] + nextReverse[node]);
    arcs.accept(
        (tail, head, capacity, cost) -> {
          int arc = ownEnds[tail]++;
          int reverse = nextReverse[head]++;
          heads[arc] = head;
          heads[reverse] = tail;
          reverses[arc] = reverse;
          reverses[reverse] = arc;
          residual[arc] = capacity;
          costs[arc] = cost;
          costs[reverse] = -cost;
        });
  }

  /** Returns whether the network of a graph without hubs takes at most half of the largest heap. */
  static boolean fits(Adjacency arcs) {
    long size = (long) arcs.arcCount() + 2L * arcs.nodeCount();
    return size < Limits.MAX_ARRAY / 2
        && 2 * BYTES_PER_ARC * size < Runtime.getRuntime().maxMemory();
  }

  /**
   * Reverses all arcs with their flow, and exchanges supplies and demands. A second call undoes it.
   */
  void reverse() {
    for (int node = 0; node < nodeCount; node++) {
      excess[node] = -excess[node];
      for (int arc = offsets[node]; arc < ownEnds[node]; arc++) {
        IntArrays.swap(residual, arc, reverses[arc]);
        DoubleArrays.swap(costs, arc, reverses[arc]);
      }
    }
  }

  int tail(int arc) {
    return heads[reverses[arc]];
  }

  int flow(int ownArc) {
    return residual[reverses[ownArc]];
  }

  void push(int tail, int arc, int amount) {
    residual[arc] -= amount;
    residual[reverses[arc]] += amount;
    excess[tail] -= amount;
    excess[heads[arc]] += amount;
  }
}
