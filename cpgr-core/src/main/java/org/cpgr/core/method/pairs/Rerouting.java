package org.cpgr.core.method.pairs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Rebuilds the list of each node from the hubs that exist now. It covers the node's targets
 * greedily with disjoint hubs, largest first, and keeps that cover unless it is longer than the old
 * list. Merging cannot find such covers, because it commits a row to a hub before better hubs
 * exist.
 */
final class Rerouting {
  private final int vertices;
  private final Adjacency arcs;

  /**
   * For each node, the nodes that point at it: first vertices, and from {@link #firstHubTail} on,
   * hubs.
   */
  private final Adjacency tails;

  private final int[] firstHubTail;

  /** For each node, how many targets it leads to. That is 1 for a target itself. */
  private final int[] width;

  /** For each hub, how many of its heads lead only to targets of the current node. */
  private final int[] headsInside;

  /**
   * For each node, whether it leads only to targets of the current node that are not yet covered.
   */
  private final boolean[] available;

  private final IntArrayList inside = new IntArrayList();
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();
  private final IntArrayList cover = new IntArrayList();
  private final LongArrayList byWidth = new LongArrayList();
  private long steps;

  private Rerouting(DraftGraph draft) {
    vertices = draft.vertexCount();
    arcs = draft.arcs();
    tails = arcs.reversed();
    firstHubTail = Arrays.copyOfRange(tails.offsets(), 1, arcs.nodeCount() + 1);
    width = new int[arcs.nodeCount()];
    headsInside = new int[arcs.nodeCount()];
    available = new boolean[arcs.nodeCount()];
    Arrays.fill(width, 0, vertices, 1);
    for (int hub = arcs.nodeCount() - 1; hub >= vertices; hub--) {
      for (int arc = arcs.offsets()[hub]; arc < arcs.offsets()[hub + 1]; arc++) {
        width[hub] += width[arcs.heads()[arc]];
        firstHubTail[arcs.heads()[arc]]--;
      }
    }
  }

  /**
   * Returns the new lists of a pruned draft. Once the steps run out, the remaining nodes keep their
   * lists.
   */
  static Adjacency run(DraftGraph draft, long mostSteps) {
    Rerouting pass = new Rerouting(draft);
    Adjacency old = draft.arcs();
    int[] offsets = new int[old.nodeCount() + 1];
    int[] heads = Limits.newArcArray(old.arcCount());
    for (int node = 0; node < old.nodeCount(); node++) {
      int length = old.degree(node);
      if (length > 1 && pass.steps < mostSteps && pass.findCover(node) <= length) {
        length = pass.cover.size();
        pass.cover.getElements(0, heads, offsets[node], length);
      } else {
        System.arraycopy(old.heads(), old.offsets()[node], heads, offsets[node], length);
      }
      offsets[node + 1] = offsets[node] + length;
    }
    return new Adjacency(offsets, heads);
  }

  private int findCover(int node) {
    Parallel.checkInterrupt();
    inside.clear();
    addTargetsBelow(node, inside);
    int targets = inside.size();
    addHubsInside();
    byWidth.clear();
    for (int i = targets; i < inside.size(); i++) {
      int hub = inside.getInt(i);
      // Of two hubs with the same targets only one may point at the other.
      if (node < vertices || width[hub] < width[node] || hub > node) {
        byWidth.add((long) -width[hub] << Integer.SIZE | hub);
      }
    }
    Arrays.sort(byWidth.elements(), 0, byWidth.size());
    cover.clear();
    for (int i = 0; i < byWidth.size(); i++) {
      take((int) byWidth.getLong(i));
    }
    for (int i = 0; i < inside.size(); i++) {
      if (i < targets && available[inside.getInt(i)]) {
        cover.add(inside.getInt(i));
      }
      available[inside.getInt(i)] = false;
    }
    return cover.size();
  }

  private void addTargetsBelow(int top, IntArrayList targets) {
    stack.add(top);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = arcs.heads()[arc];
        (head < vertices ? targets : stack).add(head);
      }
    }
  }

  /** Climbs from the current node's targets to every hub that leads to no other target. */
  private void addHubsInside() {
    int[] hubs = tails.heads();
    touched.clear();
    for (int i = 0; i < inside.size(); i++) {
      int node = inside.getInt(i);
      int end = tails.offsets()[node + 1];
      available[node] = true;
      steps += 1 + end - firstHubTail[node];
      for (int arc = firstHubTail[node]; arc < end; arc++) {
        int hub = hubs[arc];
        if (headsInside[hub]++ == 0) {
          touched.add(hub);
        }
        if (headsInside[hub] == arcs.degree(hub)) {
          inside.add(hub);
        }
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      headsInside[touched.getInt(i)] = 0;
    }
  }

  /**
   * Adds a hub to the cover if it is available. Every node that shares a target with it is then
   * unavailable.
   */
  private void take(int hub) {
    if (!available[hub]) {
      return;
    }
    cover.add(hub);
    touched.clear();
    addTargetsBelow(hub, touched);
    int[] hubs = tails.heads();
    while (!touched.isEmpty()) {
      int node = touched.popInt();
      available[node] = false;
      for (int arc = firstHubTail[node], end = tails.offsets()[node + 1]; arc < end; arc++) {
        if (available[hubs[arc]]) {
          available[hubs[arc]] = false;
          touched.add(hubs[arc]);
        }
      }
    }
  }
}
