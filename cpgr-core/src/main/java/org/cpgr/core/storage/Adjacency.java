package org.cpgr.core.storage;

import java.util.Arrays;
import java.util.Objects;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/** Compressed sparse rows: list {@code v} is {@code heads[offsets[v] .. offsets[v + 1] - 1]}. */
public final class Adjacency {
  private final int[] offsets;
  private final int[] heads;
  private final double @Nullable [] weights;

  /** Takes over the arrays. {@code heads} may be longer than the last offset. */
  public Adjacency(int[] offsets, int[] heads) {
    this(offsets, heads, null);
  }

  /** Takes over the arrays, with a weight beside each head or none at all. */
  public Adjacency(int[] offsets, int[] heads, double @Nullable [] weights) {
    this.offsets = offsets;
    this.heads = heads;
    this.weights = weights;
  }

  /**
   * Turns list lengths into offsets, in place. On entry {@code lengths[v + 1]} is the length of
   * list v and {@code lengths[0]} is 0.
   *
   * @return an array with room for all the lists
   */
  public static int[] allocate(int[] lengths) {
    long total = 0;
    for (int i = 1; i < lengths.length; i++) {
      total += lengths[i];
      lengths[i] = (int) total;
    }
    return Limits.newArcArray(total);
  }

  /** Returns the index at which each list starts, followed by the end of the last one. */
  public int[] offsets() {
    return offsets;
  }

  /** Returns the lists, end to end. */
  public int[] heads() {
    return heads;
  }

  /** Returns whether the arcs have weights. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** Returns the weight beside each head. There must be weights. */
  public double[] weights() {
    return Objects.requireNonNull(weights, "the lists have no weights");
  }

  /** Returns the same lists with these weights. */
  public Adjacency withWeights(double[] newWeights) {
    return new Adjacency(offsets, heads, newWeights);
  }

  /** Returns the same lists without weights. */
  public Adjacency withoutWeights() {
    return new Adjacency(offsets, heads);
  }

  /** Returns the number of lists. */
  public int nodeCount() {
    return offsets.length - 1;
  }

  /** Returns the total length of the lists. */
  public int arcCount() {
    return offsets[offsets.length - 1];
  }

  /** Returns the length of one list. */
  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** Returns a copy of one list. */
  public int[] copyOfList(int node) {
    return Arrays.copyOfRange(heads, offsets[node], offsets[node + 1]);
  }

  /** Returns the lists of in-neighbours, each ascending. Nodes keep their numbers. */
  public Adjacency reversed() {
    int nodes = nodeCount();
    int[] starts = new int[nodes + 1];
    for (int arc = 0, arcs = arcCount(); arc < arcs; arc++) {
      starts[heads[arc] + 1]++;
    }
    int[] tails = allocate(starts);
    int[] next = Arrays.copyOf(starts, nodes);
    for (int node = 0; node < nodes; node++) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        tails[next[heads[arc]]++] = node;
      }
    }
    if (weights == null) {
      return new Adjacency(starts, tails);
    }
    double[] moved = Limits.newWeightArray(tails.length);
    System.arraycopy(starts, 0, next, 0, nodes);
    for (int arc = 0; arc < moved.length; arc++) {
      moved[next[heads[arc]]++] = weights[arc];
    }
    return new Adjacency(starts, tails, moved);
  }

  /** Returns the same arcs with node v renamed {@code newNumber[v]}, a permutation. */
  public Adjacency renumbered(int[] newNumber) {
    int nodes = nodeCount();
    int[] starts = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      starts[newNumber[node] + 1] = degree(node);
    }
    int[] renamed = allocate(starts);
    for (int node = 0; node < nodes; node++) {
      int shift = starts[newNumber[node]] - offsets[node];
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        renamed[arc + shift] = newNumber[heads[arc]];
      }
    }
    if (weights == null) {
      return new Adjacency(starts, renamed);
    }
    double[] moved = Limits.newWeightArray(renamed.length);
    for (int node = 0; node < nodes; node++) {
      System.arraycopy(weights, offsets[node], moved, starts[newNumber[node]], degree(node));
    }
    return new Adjacency(starts, renamed, moved);
  }

  /**
   * Returns the nodes in an order in which the vertices come first, as they are numbered, and each
   * hub comes after all hubs that point at it. This is Kahn's algorithm.
   *
   * @throws IllegalStateException if some hubs form a cycle
   */
  public int[] topologicalOrder(int vertexCount) {
    int[] order = new int[nodeCount()];
    if (placeInOrder(vertexCount, order) < order.length) {
      throw new IllegalStateException("some hubs form a cycle");
    }
    return order;
  }

  /** Returns whether some path leads from a node back to itself. */
  public boolean hasCycle() {
    return placeInOrder(0, new int[nodeCount()]) < nodeCount();
  }

  /** Runs Kahn's algorithm, and returns how many nodes it placed. Only a cycle leaves any out. */
  private int placeInOrder(int vertexCount, int[] order) {
    int[] waiting = inDegrees();
    int placed = 0;
    for (int node = 0; node < order.length; node++) {
      if (node < vertexCount || waiting[node] == 0) {
        order[placed++] = node;
      }
    }
    for (int i = 0; i < placed; i++) {
      for (int arc = offsets[order[i]], end = offsets[order[i] + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (--waiting[head] == 0 && head >= vertexCount) {
          order[placed++] = head;
        }
      }
    }
    return placed;
  }

  /** Returns for each node the number of arcs that enter it. */
  public int[] inDegrees() {
    int[] degrees = new int[nodeCount()];
    for (int arc = 0, arcs = arcCount(); arc < arcs; arc++) {
      degrees[heads[arc]]++;
    }
    return degrees;
  }

  /** Chooses among arcs by their ends. */
  @FunctionalInterface
  public interface ArcFilter {
    /** Returns whether an arc is kept. */
    boolean keeps(int tail, int head);
  }

  /** Returns the arcs that the filter keeps, in their order. Nodes keep their numbers. */
  public Adjacency filtered(ArcFilter filter) {
    boolean[] dropped = new boolean[arcCount()];
    for (int node = 0, nodes = nodeCount(); node < nodes; node++) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        dropped[arc] = !filter.keeps(node, heads[arc]);
      }
    }
    return without(dropped);
  }

  /** As {@link #filtered}, given for each arc whether it is dropped. */
  public Adjacency without(boolean[] dropped) {
    int[] starts = new int[offsets.length];
    for (int node = 0, nodes = nodeCount(); node < nodes; node++) {
      int length = 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        length += dropped[arc] ? 0 : 1;
      }
      starts[node + 1] = length;
    }
    int[] keptHeads = allocate(starts);
    double[] keptWeights = weights == null ? null : Limits.newWeightArray(keptHeads.length);
    for (int arc = 0, kept = 0; kept < keptHeads.length; arc++) {
      keptHeads[kept] = heads[arc];
      if (keptWeights != null) {
        keptWeights[kept] = weights()[arc];
      }
      kept += dropped[arc] ? 0 : 1;
    }
    return new Adjacency(starts, keptHeads, keptWeights);
  }

  /** Returns whether no list has a head below the one before it. */
  public boolean isSorted() {
    return ascendsBy(0);
  }

  /** Returns whether every list is sorted and free of repeats. */
  public boolean isStrictlySorted() {
    return ascendsBy(1);
  }

  private boolean ascendsBy(int leastStep) {
    for (int node = 0, nodes = nodeCount(); node < nodes; node++) {
      for (int arc = offsets[node] + 1, end = offsets[node + 1]; arc < end; arc++) {
        if (heads[arc] - heads[arc - 1] < leastStep) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a list has this head, by a linear scan. */
  public boolean contains(int node, int head) {
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (heads[arc] == head) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns each list followed by the same node's list in {@code other}. Both must have the same
   * nodes, and both weights or neither.
   */
  public Adjacency followedBy(Adjacency other) {
    return union(other, nodeCount());
  }

  /**
   * Returns the arcs of two hub graphs over the same vertices together. Each keeps its own hubs,
   * and those of {@code other} come last. Both must have weights, or neither.
   */
  public Adjacency union(Adjacency other, int vertexCount) {
    int shift = nodeCount() - vertexCount;
    int[] starts = new int[Limits.checkNodes((long) other.nodeCount() + shift) + 1];
    int[] joined = Limits.newArcArray((long) arcCount() + other.arcCount());
    double[] joinedWeights = weights == null ? null : Limits.newWeightArray(joined.length);
    int next = 0;
    for (int node = 0; node + 1 < starts.length; node++) {
      if (node < nodeCount() && degree(node) > 0) {
        copyList(node, joined, joinedWeights, next);
        next += degree(node);
      }
      int list = node < vertexCount ? node : node - shift;
      if ((node < vertexCount || node >= nodeCount()) && other.degree(list) > 0) {
        other.copyList(list, joined, joinedWeights, next);
        int end = next + other.degree(list);
        for (int arc = next; shift > 0 && arc < end; arc++) {
          joined[arc] += joined[arc] < vertexCount ? 0 : shift;
        }
        next = end;
      }
      starts[node + 1] = next;
    }
    return new Adjacency(starts, joined, joinedWeights);
  }

  private void copyList(int node, int[] toHeads, double @Nullable [] toWeights, int at) {
    System.arraycopy(heads, offsets[node], toHeads, at, degree(node));
    if (toWeights != null) {
      System.arraycopy(weights(), offsets[node], toWeights, at, degree(node));
    }
  }
}
