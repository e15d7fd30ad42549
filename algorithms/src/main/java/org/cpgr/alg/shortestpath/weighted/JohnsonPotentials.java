package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Johnson's reweighting: with p the distances from a source that points at every node, each w +
 * p(tail) − p(head) is at least 0, and shortest paths stay what they were. It finds p by the method
 * of Bellman and Ford, or else a negative cycle.
 */
final class JohnsonPotentials {
  /** A gain below this share of the terms is rounding, as round the cycle 0.1, 0.2, −0.3. */
  private static final double ROUNDING = 0x1p-50;

  private final Adjacency arcs;
  private final double[] values;
  private final int[] parents;
  private int[] cycle = new int[0];

  JohnsonPotentials(Adjacency arcs) {
    this.arcs = arcs;
    values = new double[arcs.nodeCount()];
    parents = new int[values.length];
    Arrays.fill(parents, -1);
    relax();
  }

  private void relax() {
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue(values.length);
    boolean[] queued = new boolean[values.length];
    // In this order an acyclic graph needs one pass, whatever its numbering.
    for (int node : reversePostorder()) {
      queue.enqueue(node);
      queued[node] = true;
    }
    for (long scans = 1; !queue.isEmpty() && cycle.length == 0; scans++) {
      int tail = queue.dequeueInt();
      queued[tail] = false;
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        int head = arcs.heads()[arc];
        double weight = arcs.weights()[arc];
        double value = values[tail] + weight;
        if (value < values[head] - ROUNDING * (Math.abs(values[tail]) + Math.abs(weight))) {
          values[head] = value;
          parents[head] = tail;
          if (!queued[head]) {
            queued[head] = true;
            queue.enqueue(head);
          }
        }
      }
      if (scans % values.length == 0) {
        Parallel.checkInterrupt();
        cycle = cycleOfParents();
      }
    }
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

  /** Any cycle among the parents is negative, and a negative cycle makes one sooner or later. */
  private int[] cycleOfParents() {
    int[] walkOf = new int[parents.length];
    for (int start = 0; start < parents.length; start++) {
      int node = start;
      for (; node >= 0 && walkOf[node] == 0; node = parents[node]) {
        walkOf[node] = start + 1;
      }
      if (node >= 0 && walkOf[node] == start + 1) {
        IntArrayList backwards = IntArrayList.of(node);
        for (int other = parents[node]; other != node; other = parents[other]) {
          backwards.add(other);
        }
        return IntArrays.reverse(backwards.toIntArray());
      }
    }
    return new int[0];
  }

  /** Returns the nodes round a negative cycle, each once; empty if there is none. */
  int[] negativeCycle() {
    return cycle;
  }

  /** Returns the potential of each node. */
  double[] values() {
    return values;
  }

  /** Returns the arcs under weights that are not negative. */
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
