package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;

/**
 * The cheapest flow that meets all supplies, by Goldberg and Tarjan's cost scaling with short
 * augmenting paths and global price updates. Such a flow must exist.
 *
 * <p>An arc's reduced cost is its cost, plus the price of its head, less that of its tail. A round
 * leaves no arc with room below −ε; after each, {@link PriceRefinement} tries to prove the flow the
 * cheapest. Costs are held as whole multiples of a power of two, so that all sums are exact.
 */
final class CostScaling {
  /** The largest cost gets so many bits, and fewer only if the prices then overflow. */
  private static final int COST_BITS = 50;

  private static final long HIGHEST_PRICE = 1L << 61;
  private static final int STEP_RATIO = 8;
  private static final int LONGEST_PATH = 4;

  /** Prices are updated globally after so many passes over the arcs. */
  private static final int PASSES_PER_UPDATE = 4;

  private final FlowNetwork network;
  private final int[] offsets;
  private final int[] heads;
  private final int[] room;
  private final long[] excess;
  private final long[] costs;
  private final long[] prices;
  private final int[] currentArc;
  private final int[] path = new int[LONGEST_PATH];
  private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
  private final GlobalPriceUpdate update;
  private long step;
  private long work;
  private boolean overflowed;

  private CostScaling(FlowNetwork network, double ceiling, int exponent) {
    this.network = network;
    offsets = network.offsets;
    heads = network.heads;
    room = network.room;
    excess = network.excess;
    costs = new long[heads.length];
    for (int arc = 0; arc < costs.length; arc++) {
      double cost = Math.max(-ceiling, Math.min(ceiling, network.costs[arc]));
      costs[arc] = (long) Math.rint(Math.scalb(cost, exponent));
    }
    prices = new long[network.nodeCount];
    currentArc = new int[network.nodeCount];
    update = new GlobalPriceUpdate(network, costs, prices);
  }

  /**
   * Finds the flow and returns the prices that prove it, less that of the last node.
   *
   * @param ceiling a cost above this counts as this; no cost is below its negative
   */
  static double[] solve(FlowNetwork network, double ceiling, Parallel job) {
    for (int bits = COST_BITS; ; bits -= 8) {
      int exponent = bits - 1 - Math.getExponent(ceiling);
      CostScaling scaling = new CostScaling(network, ceiling, exponent);
      if (scaling.scale(bits, job)) {
        long[] prices = scaling.prices;
        long base = prices[prices.length - 1];
        return Arrays.stream(prices)
            .mapToDouble(p -> Math.scalb((double) (p - base), -exponent))
            .toArray();
      }
    }
  }

  /** Returns false if the prices overflowed. */
  private boolean scale(int bits, Parallel job) {
    PriceRefinement proof = new PriceRefinement(network, costs, prices);
    step = 1L << bits;
    do {
      step = Math.max(1, step / STEP_RATIO);
      work = 0;
      job.report("assigning", bits - Long.numberOfTrailingZeros(step), bits);
      refine();
    } while (!overflowed && !proof.find(step, work) && step > 1);
    return !overflowed;
  }

  private void refine() {
    centrePrices();
    lowerTailsOfUnlimitedArcs();
    for (int node = 0; node < network.nodeCount; node++) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        if (room[arc] > 0 && costs[arc] + prices[heads[arc]] < prices[node]) {
          network.push(node, arc, room[arc]);
        }
      }
    }
    for (int node = 0; node < network.nodeCount; node++) {
      currentArc[node] = offsets[node];
      if (excess[node] > 0) {
        active.enqueue(node);
      }
    }
    long nextUpdate = (long) PASSES_PER_UPDATE * heads.length;
    while (!active.isEmpty() && !overflowed) {
      int node = active.dequeueInt();
      while (excess[node] > 0 && !overflowed) {
        advanceFrom(node);
        if (work > nextUpdate) {
          Parallel.checkInterrupt();
          overflowed |= update.raise(step) > HIGHEST_PRICE;
          System.arraycopy(offsets, 0, currentArc, 0, currentArc.length);
          nextUpdate = work + (long) PASSES_PER_UPDATE * heads.length;
        }
      }
    }
  }

  /**
   * Moves each price to the middle of what the node's arcs allow. A round leaves prices at the edge
   * of that range, where the next would undo even the clearest choice.
   */
  private void centrePrices() {
    for (int node = 0; node < network.nodeCount; node++) {
      long highest = Long.MAX_VALUE;
      long lowest = Long.MIN_VALUE;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        long value = costs[arc] + prices[heads[arc]];
        highest = room[arc] > 0 ? Math.min(highest, value) : highest;
        lowest =
            room[arc] == 0 || room[network.reverses[arc]] > 0 ? Math.max(lowest, value) : lowest;
      }
      prices[node] =
          lowest > Long.MIN_VALUE && highest < Long.MAX_VALUE
              ? (lowest + highest) >> 1
              : Math.max(lowest, Math.min(highest, prices[node]));
    }
  }

  /** Such an arc cannot be filled to get it out of the way, so it must not be negative. */
  private void lowerTailsOfUnlimitedArcs() {
    Parallel.checkInterrupt();
    for (int node = network.nodeCount - 1; node >= 0; node--) {
      for (int arc = offsets[node], end = network.ownEnds[node]; arc < end; arc++) {
        if (room[arc] > FlowNetwork.UNLIMITED / 2 && heads[arc] > node) {
          prices[node] = Math.min(prices[node], costs[arc] + prices[heads[arc]]);
        }
      }
      overflowed |= prices[node] < -HIGHEST_PRICE;
    }
  }

  /** Follows negative arcs for a few steps, backing out of dead ends, and pushes along them. */
  private void advanceFrom(int start) {
    int length = 0;
    for (int tip = start; length < LONGEST_PATH && excess[tip] >= 0 && !overflowed; ) {
      int arc = negativeArcOrRaise(tip, length == 0 ? -1 : network.reverses[path[length - 1]]);
      if (arc >= 0) {
        path[length++] = arc;
        tip = heads[arc];
      } else if (length > 0) {
        length--;
        tip = length == 0 ? start : heads[path[length - 1]];
      }
    }
    for (int i = 0, tail = start; i < length; tail = heads[path[i++]]) {
      int amount = (int) Math.max(0, Math.min(room[path[i]], excess[tail]));
      int head = heads[path[i]];
      network.push(tail, path[i], amount);
      boolean keepsSome = i + 1 == length || excess[head] > room[path[i + 1]];
      if (keepsSome && excess[head] > 0 && excess[head] <= amount) {
        active.enqueue(head);
      }
    }
  }

  /**
   * Returns a negative arc with room; or else raises the node's price as far as it may, counting
   * the way back as open, and returns -1.
   */
  private int negativeArcOrRaise(int node, int wayBack) {
    long price = prices[node];
    long least = wayBack < 0 ? HIGHEST_PRICE : costs[wayBack] + prices[heads[wayBack]];
    int current = currentArc[node];
    int end = offsets[node + 1];
    for (int arc = current; arc < end; arc++) {
      if (room[arc] > 0) {
        long value = costs[arc] + prices[heads[arc]];
        if (value < price) {
          currentArc[node] = arc;
          return arc;
        }
        least = Math.min(least, value);
      }
    }
    for (int arc = offsets[node]; arc < current; arc++) {
      if (room[arc] > 0) {
        least = Math.min(least, costs[arc] + prices[heads[arc]]);
      }
    }
    work += end - offsets[node];
    prices[node] = least + step;
    overflowed |= prices[node] > HIGHEST_PRICE;
    currentArc[node] = offsets[node];
    return -1;
  }
}
