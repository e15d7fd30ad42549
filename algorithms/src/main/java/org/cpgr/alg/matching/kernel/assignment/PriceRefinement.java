package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;

/**
 * Looks for prices at which no arc with room is negative, by Bellman and Ford's method from nearly
 * right ones. They exist only if the flow is the cheapest, so the search has a budget.
 */
final class PriceRefinement {
  /** Costs that were rounded may miss a tie by so much. */
  private static final long ROUNDING = 2;

  private final FlowNetwork network;
  private final long[] costs;
  private final long[] prices;

  /** The largest power of two that divides all costs. */
  private final long grain;

  private long lastTotal;

  PriceRefinement(FlowNetwork network, long[] costs, long[] prices) {
    this.network = network;
    this.costs = costs;
    this.prices = prices;
    grain = Long.lowestOneBit(Arrays.stream(costs).reduce(1L << 60, (a, b) -> a | b));
  }

  /**
   * Returns whether it has made the prices exact; if not, they are unchanged.
   *
   * @param step no arc with room is further below 0
   * @param lastWork the arcs that the last round read
   */
  boolean find(long step, long lastWork) {
    long total = total();
    boolean stable = total == lastTotal;
    lastTotal = total;
    if (step < grain / network.nodeCount) {
      // No cycle is long enough to be negative by a whole grain.
      return search(Long.MAX_VALUE);
    }
    return (stable || step < grain) && search(4L * costs.length + lastWork / 2);
  }

  /** Overflow does no harm, since totals are only compared for equality. */
  private long total() {
    long total = 0;
    for (int arc = 0; arc < costs.length; arc++) {
      total += costs[arc] * network.room[arc];
    }
    return total;
  }

  private boolean search(long allowed) {
    long[] exact = Arrays.stream(prices).map(price -> price & -grain).toArray();
    long slack = grain == 1 ? ROUNDING : 0;
    boolean[] queued = new boolean[exact.length];
    Arrays.fill(queued, true);
    IntArrayList pass = IntArrayList.wrap(CountingSort.indexes(exact.length));
    for (long work = 0; !pass.isEmpty(); ) {
      if (work > allowed) {
        return false;
      }
      Parallel.checkInterrupt();
      IntArrayList next = new IntArrayList();
      for (int i = 0; i < pass.size(); i++) {
        int node = pass.getInt(i);
        queued[node] = false;
        int end = network.offsets[node + 1];
        work += end - network.offsets[node];
        for (int arc = network.offsets[node]; arc < end; arc++) {
          int head = network.heads[arc];
          if (network.room[arc] > 0 && costs[arc] + exact[head] + slack < exact[node]) {
            exact[head] = exact[node] - costs[arc];
            if (!queued[head]) {
              queued[head] = true;
              next.add(head);
            }
          }
        }
      }
      pass = next;
    }
    System.arraycopy(exact, 0, prices, 0, exact.length);
    return true;
  }
}
