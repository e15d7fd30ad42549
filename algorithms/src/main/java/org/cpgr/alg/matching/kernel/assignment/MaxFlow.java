package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.core.parallel.Parallel;

/**
 * Sends as much of the supplies of a {@link FlowNetwork} as can reach the demands, by Dinitz'
 * algorithm (1970). A phase assigns levels breadth first from all supplies, and then saturates the
 * paths that follow the levels. The levels go on past the nearest demand, so that a phase finds
 * longer paths too. There are fewer phases than nodes, and usually very few.
 */
final class MaxFlow {
  private static final int NO_LEVEL = -1;

  private final FlowNetwork network;
  private final int[] levels;
  private final int[] currentArc;

  /** The queue while levels are assigned, and afterwards the nodes of the current path. */
  private final int[] nodes;

  private MaxFlow(FlowNetwork network) {
    this.network = network;
    levels = new int[network.nodeCount];
    currentArc = new int[network.nodeCount];
    nodes = new int[network.nodeCount];
  }

  /** Returns the amount sent. */
  static long send(FlowNetwork network) {
    MaxFlow search = new MaxFlow(network);
    long sent = 0;
    while (search.layer()) {
      Parallel.checkInterrupt();
      System.arraycopy(network.offsets, 0, search.currentArc, 0, network.nodeCount);
      for (int root = 0; root < network.nodeCount; root++) {
        while (network.excess[root] > 0 && search.levels[root] == 0) {
          sent += search.sendFrom(root);
        }
      }
    }
    return sent;
  }

  /** Assigns the levels, and returns whether a demand was reached. */
  private boolean layer() {
    int queued = 0;
    for (int node = 0; node < network.nodeCount; node++) {
      levels[node] = network.excess[node] > 0 ? 0 : NO_LEVEL;
      if (levels[node] == 0) {
        nodes[queued++] = node;
      }
    }
    boolean found = false;
    for (int next = 0; next < queued; next++) {
      int node = nodes[next];
      found |= network.excess[node] < 0;
      for (int arc = network.offsets[node], end = network.offsets[node + 1]; arc < end; arc++) {
        if (network.residual[arc] > 0 && levels[network.heads[arc]] == NO_LEVEL) {
          levels[network.heads[arc]] = levels[node] + 1;
          nodes[queued++] = network.heads[arc];
        }
      }
    }
    return found;
  }

  /** Augments along one path and returns the amount, or returns 0 if the root has no path left. */
  private int sendFrom(int root) {
    nodes[0] = root;
    for (int depth = 0; depth >= 0; ) {
      int node = nodes[depth];
      if (network.excess[node] < 0) {
        return augment(depth);
      }
      int arc = currentArc[node];
      int end = network.offsets[node + 1];
      while (arc < end && (network.residual[arc] == 0 || levels[network.heads[arc]] != depth + 1)) {
        arc++;
      }
      currentArc[node] = arc;
      if (arc < end) {
        nodes[++depth] = network.heads[arc];
      } else {
        levels[node] = NO_LEVEL;
        depth--;
      }
    }
    return 0;
  }

  private int augment(int length) {
    long amount = Math.min(network.excess[nodes[0]], -network.excess[nodes[length]]);
    for (int i = 0; i < length; i++) {
      amount = Math.min(amount, network.residual[currentArc[nodes[i]]]);
    }
    for (int i = 0; i < length; i++) {
      network.push(nodes[i], currentArc[nodes[i]], (int) amount);
    }
    return (int) amount;
  }
}
