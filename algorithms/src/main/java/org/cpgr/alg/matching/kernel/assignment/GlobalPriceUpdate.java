package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The global price update of {@link CostScaling} (Goldberg, "An efficient implementation of a
 * scaling minimum-cost flow algorithm", 1997).
 *
 * <p>The length of a residual arc is the number of times that its tail's price must rise by ε to
 * make the arc admissible. Dial's algorithm searches backwards from all deficits until it has
 * reached every excess, and each price rises by ε times the node's distance. The flow stays
 * ε-optimal. An update takes time linear in the arcs and in the greatest distance.
 *
 * <p>The distances must not be capped: on a long graph they grow with its length, and relabelling
 * would make up the rest in quadratic time. Only the length of a single arc is capped, so that the
 * buckets can form a ring.
 */
final class GlobalPriceUpdate {
  private static final int BUCKETS = 1 << 10;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final FlowNetwork network;
  private final long[] costs;
  private final long[] prices;
  private final int[] distances;
  private final IntArrayList[] buckets = new IntArrayList[BUCKETS];

  /** The entries in all buckets, including those of nodes that have since come nearer. */
  private int queued;

  private long scannedArcs;

  GlobalPriceUpdate(FlowNetwork network, long[] costs, long[] prices) {
    this.network = network;
    this.costs = costs;
    this.prices = prices;
    distances = new int[network.nodeCount];
    Arrays.setAll(buckets, bucket -> new IntArrayList());
  }

  long scannedArcs() {
    return scannedArcs;
  }

  /** Raises the prices by multiples of ε, which is a power of two, and returns the highest. */
  long raise(long epsilon) {
    Arrays.fill(distances, UNREACHED);
    long unreachedExcess = 0;
    for (int node = 0; node < distances.length; node++) {
      if (network.excess[node] < 0) {
        enqueue(node, 0);
      } else {
        unreachedExcess += network.excess[node];
      }
    }
    long largestRadius = Math.min(UNREACHED - BUCKETS, CostScaling.HIGHEST_PRICE / epsilon);
    int radius = 0;
    while (unreachedExcess > 0 && queued > 0 && radius < largestRadius) {
      IntArrayList bucket = buckets[radius % BUCKETS];
      if (bucket.isEmpty()) {
        radius++;
        continue;
      }
      int node = bucket.popInt();
      queued--;
      if (distances[node] == radius) {
        unreachedExcess -= Math.max(0, network.excess[node]);
        relaxArcsInto(node, Long.numberOfTrailingZeros(epsilon));
      }
    }
    Arrays.stream(buckets).forEach(IntArrayList::clear);
    queued = 0;
    long highest = 0;
    for (int node = 0; node < distances.length; node++) {
      prices[node] += epsilon * Math.min(radius, distances[node]);
      highest = Math.max(highest, prices[node]);
    }
    return highest;
  }

  private void relaxArcsInto(int node, int epsilonBits) {
    int radius = distances[node];
    int end = network.offsets[node + 1];
    scannedArcs += end - network.offsets[node];
    for (int arc = network.offsets[node]; arc < end; arc++) {
      int tail = network.heads[arc];
      if (distances[tail] > radius) {
        long reducedCost = prices[node] - costs[arc] - prices[tail];
        int length = (int) Math.min(BUCKETS - 1, Math.max(0, (reducedCost >> epsilonBits) + 1));
        if (radius + length < distances[tail] && network.residual[network.reverses[arc]] > 0) {
          enqueue(tail, radius + length);
        }
      }
    }
  }

  private void enqueue(int node, int distance) {
    distances[node] = distance;
    buckets[distance % BUCKETS].add(node);
    queued++;
  }
}
