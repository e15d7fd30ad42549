package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Copies the lists of a G* under new vertex numbers, without expanding its hubs. A vertex may be
 * mapped differently as a tail and as a head, or dropped in either role. That gives induced
 * subgraphs, orientations and contractions alike.
 *
 * <p>A hub is kept if it lies on a path from a kept tail to a kept head. The kept hubs follow the
 * new vertices in their old order, and the kept arcs stay in their order and keep their weights.
 * The time is linear in G*.
 */
public final class VertexMapping {
  /** Stands for a vertex that is dropped. */
  public static final int NONE = -1;

  private final Adjacency arcs;
  private final int oldVertices;

  /** For each old node, the head that takes its place, or {@link #NONE}. */
  private final int[] newHead;

  /** For each old node, whether a copied list points at it. */
  private final boolean[] entered;

  private final int[] offsets;
  private final int[] heads;
  private final double @Nullable [] weights;
  private int size;

  private VertexMapping(Adjacency arcs, int[] oldTail, int[] newHeadOfVertex) {
    this.arcs = arcs;
    oldVertices = newHeadOfVertex.length;
    newHead = Arrays.copyOf(newHeadOfVertex, arcs.nodeCount());
    entered = new boolean[arcs.nodeCount()];
    long mostArcs = 0;
    for (int tail : oldTail) {
      mostArcs += tail == NONE ? 0 : arcs.degree(tail);
    }
    for (int hub = newHead.length - 1; hub >= oldVertices; hub--) {
      newHead[hub] = hasKeptHead(hub) ? 0 : NONE;
    }
    int nodes = oldTail.length;
    for (int hub = oldVertices; hub < newHead.length; hub++) {
      if (newHead[hub] != NONE) {
        newHead[hub] = nodes++;
        mostArcs += arcs.degree(hub);
      }
    }
    offsets = new int[nodes + 1];
    heads = Limits.newArcArray(mostArcs);
    weights = arcs.isWeighted() ? Limits.newWeightArray(mostArcs) : null;
  }

  /**
   * Returns the new lists. Each hub of the old ones must point only at later hubs.
   *
   * @param oldTail for each new vertex, the old vertex whose arcs it gets, or {@link #NONE}
   * @param newHead for each old vertex, the new vertex that gets the arcs into it, or {@link #NONE}
   */
  public static Adjacency apply(Adjacency arcs, int[] oldTail, int[] newHead) {
    return new VertexMapping(arcs, oldTail, newHead).copy(oldTail);
  }

  /** Returns the arcs among these distinct vertices, of which the i-th becomes vertex i. */
  public static Adjacency induced(Adjacency arcs, int vertexCount, int[] kept) {
    return apply(arcs, kept, inverse(kept, vertexCount));
  }

  /** Returns the lists without the hubs that lie on no path from a vertex to a vertex. */
  public static Adjacency withoutDeadHubs(Adjacency arcs, int vertexCount) {
    int[] all = CountingSort.indexes(vertexCount);
    return apply(arcs, all, all);
  }

  /** Returns for each number below {@code count} its place in the array, or {@link #NONE}. */
  public static int[] inverse(int[] distinctOrNone, int count) {
    int[] places = new int[count];
    Arrays.fill(places, NONE);
    for (int place = 0; place < distinctOrNone.length; place++) {
      if (distinctOrNone[place] != NONE) {
        places[distinctOrNone[place]] = place;
      }
    }
    return places;
  }

  private boolean hasKeptHead(int hub) {
    int[] oldHeads = arcs.heads();
    for (int arc = arcs.offsets()[hub], end = arcs.offsets()[hub + 1]; arc < end; arc++) {
      if (newHead[oldHeads[arc]] != NONE) {
        return true;
      }
    }
    return false;
  }

  private Adjacency copy(int[] oldTail) {
    int nodes = 0;
    for (int tail : oldTail) {
      if (tail != NONE) {
        copyList(tail);
      }
      offsets[++nodes] = size;
    }
    // All tails of a hub come before it, so it is known by now whether one of them was kept.
    int vertices = nodes;
    int[] finalNumber = new int[offsets.length - 1 - vertices];
    for (int hub = oldVertices; hub < newHead.length; hub++) {
      if (newHead[hub] != NONE && entered[hub]) {
        copyList(hub);
        finalNumber[newHead[hub] - vertices] = nodes;
        offsets[++nodes] = size;
      }
    }
    if (nodes + 1 < offsets.length) {
      for (int arc = 0; arc < size; arc++) {
        heads[arc] = heads[arc] < vertices ? heads[arc] : finalNumber[heads[arc] - vertices];
      }
    }
    return new Adjacency(
        IntArrays.trim(offsets, nodes + 1),
        IntArrays.trim(heads, size),
        weights == null ? null : DoubleArrays.trim(weights, size));
  }

  private void copyList(int node) {
    int[] oldHeads = arcs.heads();
    int from = arcs.offsets()[node];
    int to = arcs.offsets()[node + 1];
    for (int arc = from, next = size; weights != null && arc < to; arc++) {
      weights[next] = arcs.weights()[arc];
      next += oneIfKept(newHead[oldHeads[arc]]);
    }
    int next = size;
    for (int arc = from; arc < to; arc++) {
      int oldHead = oldHeads[arc];
      int head = newHead[oldHead];
      entered[oldHead] = true;
      heads[next] = head;
      next += oneIfKept(head);
    }
    size = next;
  }

  /** Lets a loop keep or drop an arc without a branch, which would often be mispredicted. */
  private static int oneIfKept(int head) {
    return ~head >>> 31;
  }
}
