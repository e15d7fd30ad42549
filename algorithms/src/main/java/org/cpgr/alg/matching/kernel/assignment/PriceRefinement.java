package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;

/**
 * Ends {@link CostScaling} early, by finding prices at which no residual arc has a negative reduced
 * cost. Such prices exist exactly if the flow is optimal.
 *
 * <p>This is the Bellman–Ford algorithm with Tarjan's subtree disassembly (see Cherkassky and
 * Goldberg, "Negative-cycle detection algorithms", 1999), started from the ε-optimal prices. The
 * arcs that last raised each price form a forest. When a price rises, the node's descendants leave
 * the forest and are not scanned until their own prices have risen. So a correction runs along a
 * path once, not once for each node, and a negative cycle shows as soon as it closes. The worst
 * case is O(nm), but a few passes over the arcs are usual.
 */
final class PriceRefinement {
  /** The depth of a node that is not in the forest. */
  private static final int DETACHED = -1;

  private final FlowNetwork network;
  private final long[] costs;
  private final long[] prices;

  /** The largest power of two that divides all costs. */
  private final long costUnit;

  /** What rounding may have taken off a cost. It is 0 if no cost needs its last bit. */
  private final long roundingError;

  /** The forest in preorder, as a circular list whose head is {@code nodeCount}. */
  private final int[] next;

  private final int[] previous;
  private final int[] depths;

  private long lastTotal;
  private long scannedArcs;

  PriceRefinement(FlowNetwork network, long[] costs, long[] prices) {
    this.network = network;
    this.costs = costs;
    this.prices = prices;
    costUnit = Long.lowestOneBit(Arrays.stream(costs).reduce(1L << 60, (a, b) -> a | b));
    roundingError = costUnit == 1 ? 1 : 0;
    next = new int[network.nodeCount + 1];
    previous = new int[next.length];
    depths = new int[next.length];
  }

  long scannedArcs() {
    return scannedArcs;
  }

  /**
   * Returns whether it has made the prices exact. If not, they are unchanged. It tries only if the
   * flow is likely to be optimal: ε is small, or the last round did not lower the cost.
   *
   * @param epsilon no residual arc has a reduced cost below its negative
   * @param roundWork the arcs that the last round scanned, which bounds what an attempt is worth
   */
  boolean makeExact(long epsilon, long roundWork) {
    long total = total();
    boolean unchanged = Math.abs(total - lastTotal) <= roundingError * costs.length;
    lastTotal = total;
    if (epsilon < costUnit / network.nodeCount) {
      // No cycle is long enough to be negative by a whole unit, so the flow is optimal.
      return search(Long.MAX_VALUE);
    }
    return (unchanged || epsilon < costUnit) && search(4L * costs.length + roundWork / 2);
  }

  /** Returns a number that changes with the cost of the flow. It may overflow without harm. */
  private long total() {
    long total = 0;
    for (int arc = 0; arc < costs.length; arc++) {
      total += costs[arc] * network.residual[arc];
    }
    return total;
  }

  private boolean search(long budget) {
    int count = network.nodeCount;
    long[] exact = Arrays.stream(prices).map(price -> price & -costUnit).toArray();
    boolean[] queued = new boolean[count];
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue(count);
    for (int node = 0; node < count; node++) {
      queued[node] = true;
      queue.enqueue(node);
      depths[node] = 0;
      link(node, node + 1);
    }
    depths[count] = DETACHED;
    link(count, 0);
    for (long start = scannedArcs; !queue.isEmpty(); ) {
      Parallel.checkInterrupt();
      int node = queue.dequeueInt();
      queued[node] = false;
      if (depths[node] == DETACHED) {
        continue;
      }
      if (scannedArcs - start > budget || exact[node] > CostScaling.HIGHEST_PRICE) {
        return false;
      }
      int end = network.offsets[node + 1];
      scannedArcs += end - network.offsets[node];
      for (int arc = network.offsets[node]; arc < end; arc++) {
        int head = network.heads[arc];
        long needed = exact[node] - costs[arc] - roundingError;
        if (network.residual[arc] > 0 && exact[head] < needed) {
          if (!makeChild(head, node)) {
            return false;
          }
          exact[head] = needed;
          if (!queued[head]) {
            queued[head] = true;
            queue.enqueue(head);
          }
        }
      }
    }
    System.arraycopy(exact, 0, prices, 0, count);
    return true;
  }

  /**
   * Detaches the descendants of a node, and hangs it under a new parent. Returns false if the
   * parent was one of them, which closes a negative cycle.
   */
  private boolean makeChild(int node, int parent) {
    if (depths[node] != DETACHED) {
      int after = next[node];
      for (; depths[after] > depths[node]; after = next[after]) {
        depths[after] = DETACHED;
      }
      if (depths[parent] == DETACHED) {
        return false;
      }
      link(previous[node], after);
    }
    depths[node] = depths[parent] + 1;
    link(node, next[parent]);
    link(parent, node);
    return true;
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
