package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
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

  /** Returns where each list starts, and last where the final one ends. */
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
   * Returns the arcs among some of the nodes.
   *
   * @param newNumber counts up from 0 over the nodes that stay, and is -1 for the others
   */
  public Adjacency among(int[] newNumber) {
    int[] starts = new int[Arrays.stream(newNumber).max().orElse(-1) + 2];
    int most =
        IntStream.range(0, newNumber.length).map(v -> newNumber[v] < 0 ? 0 : degree(v)).sum();
    int[] kept = Limits.newArcArray(most);
    double[] keptWeights = Limits.newWeightArray(weights == null ? 0 : kept.length);
    int size = 0;
    for (int node = 0; node < newNumber.length; node++) {
      if (newNumber[node] >= 0) {
        for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
          int head = newNumber[heads[arc]];
          kept[size] = head;
          if (weights != null) {
            keptWeights[size] = weights[arc];
          }
          size += ~head >>> 31; // Unless it is negative, without a branch.
        }
        starts[newNumber[node] + 1] = size;
      }
    }
    return new Adjacency(
        starts,
        IntArrays.trim(kept, size),
        weights == null ? null : DoubleArrays.trim(keptWeights, size));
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

  /** Returns whether a list has this head, by reading it through. */
  public boolean contains(int node, int head) {
    for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (heads[arc] == head) {
        return true;
      }
    }
    return false;
  }

  /** Returns each list followed by that of {@code other}, which has as many, weighted alike. */
  public Adjacency followedBy(Adjacency other) {
    int[] starts = new int[nodeCount() + 1];
    for (int node = 0; node < nodeCount(); node++) {
      starts[node + 1] = degree(node) + other.degree(node);
    }
    int[] joined = allocate(starts);
    double[] joinedWeights = weights == null ? null : Limits.newWeightArray(joined.length);
    for (int node = 0; node < nodeCount(); node++) {
      copyList(node, joined, joinedWeights, starts[node]);
      other.copyList(node, joined, joinedWeights, starts[node] + degree(node));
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
