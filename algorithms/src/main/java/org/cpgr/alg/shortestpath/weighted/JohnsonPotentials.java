package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The potentials for Johnson's reweighting (1977), or else a negative cycle. Let p be the distances
 * from a new root that has an arc of weight 0 to every node. Then no w + p(tail) − p(head) is
 * negative, and shortest paths under these weights are those under w.
 *
 * <p>The distances come from the Bellman–Ford algorithm with Tarjan's subtree disassembly (see
 * Cherkassky and Goldberg, "Negative-cycle detection algorithms", 1999). When a node improves, its
 * descendants leave the tree and are not scanned until the improvement reaches them. So each value
 * in the tree is the weight of its tree path, and a cycle is seen as soon as an arc would close it.
 * This takes O(nm) time at worst, and a few passes on most graphs.
 *
 * <p>A decimal weight is stored with a rounding error, so that the cycle −8.3, 8.2, 0.1 is slightly
 * negative. Paths are therefore compared as if each fractional weight were slightly higher, and
 * with compensated sums. Whole weights are compared exactly.
 */
final class JohnsonPotentials {
  /** The relative error that a fractional weight is allowed: that of a few operations. */
  private static final double WEIGHT_ERROR = 0x1p-48;

  private static final int SCANS_BETWEEN_INTERRUPT_CHECKS = 1 << 12;
  private static final int DETACHED = -1;

  private final Adjacency arcs;
  private final double weightError;
  private final double epsilon;

  /** For each node, the rounded sum of the weights on its tree path. */
  private final double[] values;

  /** For each node, what rounding took from that sum, plus the errors allowed to its weights. */
  private final double[] corrections;

  private final int[] parents;
  private final int[] parentArcs;

  /** The depth of each node in the tree, or {@link #DETACHED}. The root comes last. */
  private final int[] depths;

  /** The tree in preorder, as a circular list that is linked both ways. */
  private final int[] next;

  private final int[] previous;
  private final IntArrayFIFOQueue queue;
  private final boolean[] queued;
  private int[] cycle = new int[0];

  /**
   * Computes the potentials.
   *
   * @param addsExactly whether no sum of these weights is rounded, so that none is allowed an error
   * @param epsilon a cycle that weighs at least minus this counts as weighing 0
   */
  JohnsonPotentials(Adjacency arcs, boolean addsExactly, double epsilon) {
    this.arcs = arcs;
    this.weightError = addsExactly ? 0 : WEIGHT_ERROR;
    this.epsilon = epsilon;
    int root = arcs.nodeCount();
    values = new double[root];
    corrections = new double[root];
    parents = new int[root];
    parentArcs = new int[root];
    depths = new int[root + 1];
    next = new int[root + 1];
    previous = new int[root + 1];
    queue = new IntArrayFIFOQueue(root);
    queued = new boolean[root];
    link(root, root);
    // In this order an acyclic graph needs one pass, whatever its numbering.
    for (int node : reversePostorder()) {
      attach(node, root, -1);
    }
    for (int scans = 0; !queue.isEmpty() && cycle.length == 0; scans++) {
      if (scans % SCANS_BETWEEN_INTERRUPT_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      int tail = queue.dequeueInt();
      queued[tail] = false;
      if (depths[tail] != DETACHED) {
        scan(tail);
      }
    }
  }

  private void scan(int tail) {
    for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
      int head = arcs.heads()[arc];
      double value = values[tail] + arcs.weights()[arc];
      double correction = corrections[tail] + correction(values[tail], arcs.weights()[arc]);
      boolean improves = (values[head] - value) + (corrections[head] - correction) > 0;
      // A detached node must return, even if rounding has swallowed the gain of its ancestor.
      if (!improves && !(depths[head] == DETACHED && parentArcs[head] == arc)) {
        continue;
      }
      if (!isInSubtree(tail, head)) {
        detachSubtree(head);
        values[head] = value;
        corrections[head] = correction;
        attach(head, tail, arc);
      } else if (weightOfCycle(tail, arc) < -epsilon) {
        cycle = treePath(head, tail);
        return;
      }
    }
  }

  /** Returns the rounding error of sum + weight (Knuth's two-sum), plus that allowed the weight. */
  private double correction(double sum, double weight) {
    double rounded = sum + weight;
    double added = rounded - sum;
    double lost = (sum - (rounded - added)) + (weight - added);
    return weight == Math.rint(weight) ? lost : lost + weightError * Math.abs(weight);
  }

  private boolean isInSubtree(int node, int top) {
    if (node == top || depths[top] == DETACHED) {
      return node == top;
    }
    int other = next[top];
    while (other != node && depths[other] > depths[top]) {
      other = next[other];
    }
    return depths[other] > depths[top];
  }

  private void detachSubtree(int top) {
    if (depths[top] != DETACHED) {
      int after = next[top];
      for (; depths[after] > depths[top]; after = next[after]) {
        depths[after] = DETACHED;
      }
      link(previous[top], after);
    }
  }

  private void attach(int node, int parent, int arc) {
    parents[node] = parent;
    parentArcs[node] = arc;
    depths[node] = depths[parent] + 1;
    link(node, next[parent]);
    link(parent, node);
    if (!queued[node]) {
      queued[node] = true;
      queue.enqueue(node);
    }
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }

  /** Returns the most that the cycle may weigh which this arc closes in the tree. */
  private double weightOfCycle(int tail, int arc) {
    double sum = arcs.weights()[arc];
    double correction = correction(0, sum);
    for (int node = tail; node != arcs.heads()[arc]; node = parents[node]) {
      double weight = arcs.weights()[parentArcs[node]];
      correction += correction(sum, weight);
      sum += weight;
    }
    return sum + correction;
  }

  private int[] treePath(int top, int bottom) {
    IntArrayList backwards = IntArrayList.of(bottom);
    while (backwards.topInt() != top) {
      backwards.add(parents[backwards.topInt()]);
    }
    return IntArrays.reverse(backwards.toIntArray());
  }

  private int[] reversePostorder() {
    int[] order = new int[values.length];
    int[] nextArc = arcs.offsets().clone();
    boolean[] seen = new boolean[order.length];
    IntArrayList path = new IntArrayList();
    for (int root = 0, left = order.length; root < order.length; root++) {
      if (!seen[root]) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.topInt();
        seen[node] = true;
        if (nextArc[node] == arcs.offsets()[node + 1]) {
          order[--left] = path.popInt();
        } else if (!seen[arcs.heads()[nextArc[node]++]]) {
          path.add(arcs.heads()[nextArc[node] - 1]);
        }
      }
    }
    return order;
  }

  /** Returns the nodes round a negative cycle, each once; empty if there is none. */
  int[] negativeCycle() {
    return cycle;
  }

  /** Returns the potential of each node. */
  double[] values() {
    return values;
  }

  /** Returns the reweighted arcs. One that a tolerated cycle leaves below 0 is raised to 0. */
  Adjacency reweighted() {
    double[] weights = Limits.newWeightArray(arcs.arcCount());
    for (int tail = 0; tail < values.length; tail++) {
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        weights[arc] = Math.max(0, arcs.weights()[arc] + values[tail] - values[arcs.heads()[arc]]);
      }
    }
    return arcs.withWeights(weights);
  }
}
