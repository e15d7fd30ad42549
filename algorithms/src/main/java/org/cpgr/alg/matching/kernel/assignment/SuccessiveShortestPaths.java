package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.core.parallel.Parallel;

/**
 * The cheapest flow that sends all supplies, one cheapest path after another; demands are only
 * upper bounds. Unless the supplies crowd each other, most paths are an arc or two, and this is
 * over before {@link CostScaling}, whose prices these are too, has done a round.
 */
final class SuccessiveShortestPaths extends ReducedCostSearch {

  /** It gives up after so many passes over the arcs, a fraction of what scaling costs. */
  private static final int MOST_PASSES = 48;

  /** Of those it gets so many at the start, and the rest in step with its progress. */
  private static final int FIRST_PASSES = 2;

  /** A place in the heap costs as much as reading so many arcs. */
  private static final int HEAP_WORK = 8;

  private final FlowNetwork network;
  private final double[] prices;

  private final int[] arcInto;

  /** The nearest demand so far. */
  private int end;

  private long work;

  private SuccessiveShortestPaths(FlowNetwork network) {
    super(network.nodeCount, network.nodeCount);
    this.network = network;
    prices = new double[network.nodeCount];
    arcInto = new int[network.nodeCount];
  }

  /**
   * Returns the prices, which are 0 where demand is left; or nothing if the paths grew too long.
   *
   * @param network has no flow yet, and no arc leaves a demand
   * @param hubs the nodes that are neither supply nor demand, each after those that it leads to
   */
  static Optional<double[]> solve(FlowNetwork network, int[] hubs, Parallel job) {
    SuccessiveShortestPaths flow = new SuccessiveShortestPaths(network);
    Arrays.stream(hubs).forEach(flow::priceByBestArc);
    return flow.sendAll(job) ? Optional.of(flow.prices) : Optional.empty();
  }

  /** A dead end gets an infinite price, and is never entered. */
  private void priceByBestArc(int node) {
    double best = FAR;
    for (int arc = network.offsets[node], last = network.offsets[node + 1]; arc < last; arc++) {
      double value = network.costs[arc] + prices[network.heads[arc]];
      best = network.room[arc] > 0 && value < best ? value : best;
    }
    prices[node] = best;
  }

  private boolean sendAll(Parallel job) {
    for (int root = 0; root < network.nodeCount; root++) {
      if (network.excess[root] > 0) {
        priceByBestArc(root);
      }
    }
    long supply = Arrays.stream(network.excess).filter(excess -> excess > 0).sum();
    long sent = 0;
    for (int root = 0; root < network.nodeCount; root++) {
      while (network.excess[root] > 0) {
        if (work > network.heads.length * (FIRST_PASSES + (double) MOST_PASSES * sent / supply)) {
          return false;
        }
        Parallel.checkInterrupt();
        search(root);
        sent += augment(root);
      }
      if (root % 1024 == 0) {
        job.report("assigning", sent, supply);
      }
    }
    return true;
  }

  private void search(int root) {
    endDistance = FAR;
    radius = 0;
    lower(root, 0);
    for (int next = 0; radius < endDistance; ) {
      if (next < settled.size()) {
        read(settled.getInt(next++));
      } else if (heap.leastKey() < endDistance) {
        double key = heap.leastKey();
        int node = heap.takeLeast();
        if (distances[node] == key) {
          radius = key;
          settled.add(node);
        }
      } else {
        break;
      }
    }
    for (int i = 0; i < settled.size(); i++) {
      prices[settled.getInt(i)] += endDistance - distances[settled.getInt(i)];
    }
    reset();
  }

  private void read(int node) {
    int[] heads = network.heads;
    int[] room = network.room;
    double[] costs = network.costs;
    double price = prices[node];
    int arc = network.offsets[node];
    for (int last = network.offsets[node + 1]; arc < last && radius < endDistance; arc++) {
      if (room[arc] > 0) {
        int head = heads[arc];
        double distance = radius + (costs[arc] + prices[head] - price);
        if (distance < endDistance && distance < distances[head] && distances[head] > radius) {
          reach(head, arc, distance < radius ? radius : distance);
        }
      }
    }
    work += arc - network.offsets[node];
  }

  private void reach(int node, int arc, double distance) {
    arcInto[node] = arc;
    if (network.excess[node] < 0) {
      endDistance = distance;
      end = node;
    } else if (lower(node, distance)) {
      work += HEAP_WORK;
    }
  }

  private int augment(int root) {
    long amount = Math.min(network.excess[root], -network.excess[end]);
    for (int node = end; node != root; node = network.tail(arcInto[node])) {
      amount = Math.min(amount, network.room[arcInto[node]]);
    }
    for (int node = end; node != root; node = network.tail(arcInto[node])) {
      network.push(network.tail(arcInto[node]), arcInto[node], (int) amount);
    }
    return (int) amount;
  }
}
