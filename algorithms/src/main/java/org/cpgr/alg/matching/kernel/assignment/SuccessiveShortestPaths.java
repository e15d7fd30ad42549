package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import org.cpgr.core.parallel.Parallel;

/**
 * Finds a minimum-cost flow by successive shortest paths (see Ahuja, Magnanti and Orlin, "Network
 * Flows", chapter 9). All supplies are sent, and demands are only upper bounds.
 *
 * <p>The invariant is that no residual arc has a negative reduced cost, as {@link FlowNetwork}
 * defines it. Dijkstra's algorithm finds a shortest path from one supply to the nearest demand, and
 * the prices of the settled nodes rise so that the path is tight. A path takes O(m log n) time at
 * worst. Unless the supplies compete, most paths have an arc or two, and the method ends before
 * {@link CostScaling} would finish a round. It gives up if they grow long.
 */
final class SuccessiveShortestPaths extends ReducedCostSearch {
  /** The budget, in passes over the arcs. It is a fraction of what cost scaling takes. */
  private static final int MOST_PASSES = 48;

  /**
   * So many more are granted at the start. The budget itself is granted as the supplies are sent.
   */
  private static final int FIRST_PASSES = 2;

  /** A place in the heap costs as much as reading so many arcs. */
  private static final int HEAP_WORK = 8;

  /** A pass counts as at least so many arcs, since scaling has a fixed cost too. */
  private static final int SMALLEST_PASS = 256;

  private final FlowNetwork network;
  private final double[] prices;

  /** The nearest demand so far. */
  private int end;

  private long work;

  private SuccessiveShortestPaths(FlowNetwork network) {
    super(network.nodeCount, network.nodeCount);
    this.network = network;
    prices = new double[network.nodeCount];
  }

  /**
   * Returns the prices, which are 0 where demand is left; or nothing if the paths grew too long.
   *
   * @param network has no flow yet, and no arc leaves a demand
   * @param hubs the nodes that are neither supply nor demand, each after those that it leads to
   */
  static Optional<double[]> solve(FlowNetwork network, int[] hubs, Parallel job, WorkLog log) {
    SuccessiveShortestPaths flow = new SuccessiveShortestPaths(network);
    for (int hub : hubs) {
      flow.priceByBestArc(hub);
    }
    boolean finished = flow.sendAll(job);
    log.successiveShortestPaths += flow.work;
    return finished ? Optional.of(flow.prices) : Optional.empty();
  }

  /**
   * Gives the node the highest price that its arcs allow. That of a dead end is infinite, so that
   * no search enters it.
   */
  private void priceByBestArc(int node) {
    double best = INFINITY;
    for (int arc = network.offsets[node], last = network.offsets[node + 1]; arc < last; arc++) {
      double value = network.costs[arc] + prices[network.heads[arc]];
      best = network.residual[arc] > 0 && value < best ? value : best;
    }
    prices[node] = best;
  }

  private boolean sendAll(Parallel job) {
    IntArrayList roots = new IntArrayList();
    long supply = 0;
    for (int node = 0; node < network.nodeCount; node++) {
      if (network.excess[node] > 0) {
        priceByBestArc(node);
        roots.add(node);
        supply += network.excess[node];
      }
    }
    long pass = Math.max(SMALLEST_PASS, network.heads.length);
    long sent = 0;
    for (int root : spreadOut(roots.toIntArray())) {
      while (network.excess[root] > 0) {
        if (work > pass * (FIRST_PASSES + (double) MOST_PASSES * sent / supply)) {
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
    endDistance = INFINITY;
    radius = 0;
    lower(root, 0, -1);
    for (int next = 0; radius < endDistance; ) {
      if (next < settled.size()) {
        scan(settled.getInt(next++));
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

  private void scan(int node) {
    int[] heads = network.heads;
    int[] residual = network.residual;
    double[] costs = network.costs;
    double price = prices[node];
    int arc = network.offsets[node];
    for (int last = network.offsets[node + 1]; arc < last && radius < endDistance; arc++) {
      if (residual[arc] > 0) {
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
    if (network.excess[node] < 0) {
      labels.via[node] = arc;
      endDistance = distance;
      end = node;
    } else if (lower(node, distance, arc)) {
      work += HEAP_WORK;
    }
  }

  private int augment(int root) {
    int[] arcInto = labels.via;
    long amount = Math.min(network.excess[root], -network.excess[end]);
    for (int node = end; node != root; node = network.tail(arcInto[node])) {
      amount = Math.min(amount, network.residual[arcInto[node]]);
    }
    for (int node = end; node != root; node = network.tail(arcInto[node])) {
      network.push(network.tail(arcInto[node]), arcInto[node], (int) amount);
    }
    return (int) amount;
  }
}
