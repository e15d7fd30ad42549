package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The global update of {@link CostScaling}: raises each price by the steps that part the node from
 * a demand, so that every excess has a way of negative arcs again.
 */
final class GlobalPriceUpdate {
  /** Nodes that are further count as this far. */
  private static final int MOST_STEPS = 1 << 10;

  private final FlowNetwork network;
  private final long[] costs;
  private final long[] prices;
  private final int[] distances;
  private final List<IntArrayList> buckets =
      Stream.generate(IntArrayList::new).limit(MOST_STEPS).toList();

  GlobalPriceUpdate(FlowNetwork network, long[] costs, long[] prices) {
    this.network = network;
    this.costs = costs;
    this.prices = prices;
    distances = new int[network.nodeCount];
  }

  /** Raises the prices by multiples of a step, which is a power of two, and returns the highest. */
  long raise(long step) {
    long unreached = 0;
    for (int node = 0; node < distances.length; node++) {
      distances[node] = network.excess[node] < 0 ? 0 : MOST_STEPS;
      if (network.excess[node] < 0) {
        buckets.get(0).add(node);
      } else {
        unreached += network.excess[node];
      }
    }
    int radius = 0;
    while (unreached > 0 && radius < MOST_STEPS) {
      if (buckets.get(radius).isEmpty()) {
        radius++;
        continue;
      }
      int node = buckets.get(radius).popInt();
      if (distances[node] == radius) {
        unreached -= Math.max(0, network.excess[node]);
        reachTails(node, Long.numberOfTrailingZeros(step));
      }
    }
    buckets.forEach(IntArrayList::clear);
    long highest = 0;
    for (int node = 0; node < distances.length; node++) {
      prices[node] += step * Math.min(radius, distances[node]);
      highest = Math.max(highest, prices[node]);
    }
    return highest;
  }

  private void reachTails(int node, int stepBits) {
    int radius = distances[node];
    for (int arc = network.offsets[node], end = network.offsets[node + 1]; arc < end; arc++) {
      int tail = network.heads[arc];
      if (distances[tail] > radius) {
        long reduced = prices[node] - costs[arc] - prices[tail];
        long distance = radius + Math.max(0, (reduced >> stepBits) + 1);
        if (distance < distances[tail] && network.room[network.reverses[arc]] > 0) {
          distances[tail] = (int) distance;
          buckets.get((int) distance).add(tail);
        }
      }
    }
  }
}
