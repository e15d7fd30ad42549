package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;

/**
 * Finds a minimum-cost flow by the cost scaling of Goldberg and Tarjan ("Finding minimum-cost
 * circulations by successive approximation", 1990). A flow that meets all supplies must exist.
 *
 * <p>A flow is ε-optimal if no residual arc has a reduced cost below −ε, and an arc is
 * <em>admissible</em> if its reduced cost is negative. Each round divides ε, saturates the
 * admissible arcs, and moves the excess that this creates to the deficits. It pushes along
 * admissible paths of a few arcs, and raises the price of a node that has no admissible arc. {@link
 * GlobalPriceUpdate} steers the excess, and after each round {@link PriceRefinement} tries to prove
 * the flow optimal.
 *
 * <p>There are O(log nC) rounds for whole costs up to C. A round takes O(n²m) time at worst, and
 * usually some tens of passes over the arcs. Costs are rounded to whole multiples of a power of
 * two, so that all sums are exact.
 */
final class CostScaling {
  /** The largest cost gets so many bits, and fewer only if the prices then overflow. */
  private static final int COST_BITS = 50;

  /** Above this, a sum of prices could overflow. */
  static final long HIGHEST_PRICE = 1L << 61;

  private static final int SCALING_FACTOR = 8;
  private static final int LONGEST_PATH = 4;

  /** Prices are updated globally after so many passes over the arcs. */
  private static final int PASSES_PER_UPDATE = 4;

  private final FlowNetwork network;
  private final int[] offsets;
  private final int[] heads;
  private final int[] residual;
  private final long[] excess;
  private final long[] costs;
  private final long[] prices;
  private final int[] currentArc;
  private final int[] path = new int[LONGEST_PATH];
  private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
  private final GlobalPriceUpdate update;
  private long epsilon;
  private long work;
  private boolean overflowed;

  private CostScaling(FlowNetwork network, double ceiling, int exponent) {
    this.network = network;
    offsets = network.offsets;
    heads = network.heads;
    residual = network.residual;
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
   * Finds the flow and returns the prices that prove it optimal. The last node has the price 0.
   *
   * @param ceiling a cost above this counts as this; no cost is below its negative
   */
  static double[] solve(FlowNetwork network, double ceiling, Parallel job, WorkLog log) {
    for (int bits = COST_BITS; ; bits -= 8) {
      int exponent = bits - 1 - Math.getExponent(ceiling);
      CostScaling scaling = new CostScaling(network, ceiling, exponent);
      if (scaling.scale(bits, job, log)) {
        long[] prices = scaling.prices;
        long base = prices[prices.length - 1];
        return Arrays.stream(prices)
            .mapToDouble(p -> Math.scalb((double) (p - base), -exponent))
            .toArray();
      }
    }
  }

  /** Returns false if the prices overflowed. */
  private boolean scale(int bits, Parallel job, WorkLog log) {
    PriceRefinement refinement = new PriceRefinement(network, costs, prices);
    epsilon = 1L << bits;
    do {
      epsilon = Math.max(1, epsilon / SCALING_FACTOR);
      work = 0;
      job.report("assigning", bits - Long.numberOfTrailingZeros(epsilon), bits);
      refine();
      log.costScaling += work + heads.length;
    } while (!overflowed && !refinement.makeExact(epsilon, work) && epsilon > 1);
    log.globalPriceUpdate += update.scannedArcs();
    log.priceRefinement += refinement.scannedArcs();
    return !overflowed;
  }

  /** Runs one round, which leaves an ε-optimal flow unless the prices overflow. */
  private void refine() {
    centrePrices();
    lowerTailsOfUnlimitedArcs();
    for (int node = 0; node < network.nodeCount; node++) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        if (residual[arc] > 0 && costs[arc] + prices[heads[arc]] < prices[node]) {
          network.push(node, arc, residual[arc]);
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
          overflowed |= update.raise(epsilon) > HIGHEST_PRICE;
          System.arraycopy(offsets, 0, currentArc, 0, currentArc.length);
          nextUpdate = work + (long) PASSES_PER_UPDATE * heads.length;
        }
      }
    }
  }

  /**
   * Moves each price to the middle of the range that the node's arcs allow. A round leaves prices
   * at the edge of that range, where the next round would undo even the clearest choice.
   */
  private void centrePrices() {
    for (int node = 0; node < network.nodeCount; node++) {
      long highest = Long.MAX_VALUE;
      long lowest = Long.MIN_VALUE;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        long value = costs[arc] + prices[heads[arc]];
        highest = residual[arc] > 0 ? Math.min(highest, value) : highest;
        lowest =
            residual[arc] == 0 || residual[network.reverses[arc]] > 0
                ? Math.max(lowest, value)
                : lowest;
      }
      prices[node] =
          lowest > Long.MIN_VALUE && highest < Long.MAX_VALUE
              ? (lowest + highest) >> 1
              : Math.max(lowest, Math.min(highest, prices[node]));
    }
  }

  /** An unlimited arc cannot be saturated, so its tail's price falls until it is not admissible. */
  private void lowerTailsOfUnlimitedArcs() {
    Parallel.checkInterrupt();
    for (int node = network.nodeCount - 1; node >= 0; node--) {
      for (int arc = offsets[node], end = network.ownEnds[node]; arc < end; arc++) {
        if (residual[arc] > FlowNetwork.UNLIMITED / 2 && heads[arc] > node) {
          prices[node] = Math.min(prices[node], costs[arc] + prices[heads[arc]]);
        }
      }
      overflowed |= prices[node] < -HIGHEST_PRICE;
    }
  }

  /** Follows a few admissible arcs, backing out of dead ends, and pushes the excess along them. */
  private void advanceFrom(int start) {
    int length = 0;
    for (int tip = start; length < LONGEST_PATH && excess[tip] >= 0 && !overflowed; ) {
      int arc = admissibleArcOrRelabel(tip, length == 0 ? -1 : network.reverses[path[length - 1]]);
      if (arc >= 0) {
        path[length++] = arc;
        tip = heads[arc];
      } else if (length > 0) {
        length--;
        tip = length == 0 ? start : heads[path[length - 1]];
      }
    }
    for (int i = 0, tail = start; i < length; tail = heads[path[i++]]) {
      int amount = (int) Math.max(0, Math.min(residual[path[i]], excess[tail]));
      int head = heads[path[i]];
      network.push(tail, path[i], amount);
      boolean keepsSome = i + 1 == length || excess[head] > residual[path[i + 1]];
      if (keepsSome && excess[head] > 0 && excess[head] <= amount) {
        active.enqueue(head);
      }
    }
  }

  /**
   * Returns an admissible residual arc of the node. If there is none, it raises the node's price as
   * far as ε-optimality allows, and returns -1.
   *
   * @param wayBack the reverse of the arc that led here, which counts as residual; or else -1
   */
  private int admissibleArcOrRelabel(int node, int wayBack) {
    long price = prices[node];
    long least = wayBack < 0 ? HIGHEST_PRICE : costs[wayBack] + prices[heads[wayBack]];
    int current = currentArc[node];
    int end = offsets[node + 1];
    for (int arc = current; arc < end; arc++) {
      if (residual[arc] > 0) {
        long value = costs[arc] + prices[heads[arc]];
        if (value < price) {
          currentArc[node] = arc;
          return arc;
        }
        least = Math.min(least, value);
      }
    }
    for (int arc = offsets[node]; arc < current; arc++) {
      if (residual[arc] > 0) {
        least = Math.min(least, costs[arc] + prices[heads[arc]]);
      }
    }
    work += end - offsets[node];
    prices[node] = least + epsilon;
    overflowed |= prices[node] > HIGHEST_PRICE;
    currentArc[node] = offsets[node];
    return -1;
  }
}
