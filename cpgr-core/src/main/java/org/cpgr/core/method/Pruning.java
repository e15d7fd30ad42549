package org.cpgr.core.method;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;

/** Dissolves the hubs that do not pay, and numbers the rest in topological order. Linear time. */
final class Pruning {
  /** A helper loop or two can undo the saving of a hub only if it has so few heads. */
  private static final int FEW_HEADS = 4;

  private static final int DISSOLVED = -1;

  private final Adjacency arcs;
  private final int[] offsets;
  private final int[] heads;
  private final int vertices;

  /** By node, the arcs that enter it; counted for hubs only. */
  private final int[] tails;

  private final int[] newNumber;

  /** By node, itself, or the end of the chain of dissolved one-head hubs that starts there. */
  private final int[] shortcut;

  private final IntArrayList pending = new IntArrayList();

  private Pruning(DraftGraph draft) {
    arcs = draft.arcs();
    offsets = arcs.offsets();
    heads = arcs.heads();
    vertices = draft.vertexCount();
    tails = new int[arcs.nodeCount()];
    newNumber = new int[arcs.nodeCount()];
    shortcut = new int[arcs.nodeCount()];
    for (int arc = 0, end = arcs.arcCount(); arc < end; arc++) {
      tails[heads[arc]]++;
    }
  }

  static Adjacency apply(DraftGraph draft, int hubPrice) {
    Pruning pruning = new Pruning(draft);
    int[] order = pruning.topologicalOrder();
    return pruning.rewrite(order, pruning.decide(order, draft.helperLoops(), hubPrice));
  }

  /** Returns the vertices as they are numbered, then each hub after all that point at it. */
  private int[] topologicalOrder() {
    int[] waiting = tails.clone();
    int[] order = new int[arcs.nodeCount()];
    int placed = 0;
    for (int node = 0; node < order.length; node++) {
      if (node < vertices || waiting[node] == 0) {
        order[placed++] = node;
      }
    }
    for (int i = 0; i < order.length; i++) {
      for (int arc = offsets[order[i]], end = offsets[order[i] + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (--waiting[head] == 0 && head >= vertices) {
          order[placed++] = head;
        }
      }
    }
    return order;
  }

  /** Numbers the nodes that stay, and returns how many they are. */
  private int decide(int[] order, BitSet helperLoops, int hubPrice) {
    byte[] loopsThrough = countHelperLoops(helperLoops);
    int kept = 0;
    for (int node : order) {
      long saving = HubPrice.saving(tails[node], arcs.degree(node)) - loopsThrough[node];
      if (node < vertices || saving > hubPrice) {
        newNumber[node] = kept++;
        continue;
      }
      newNumber[node] = DISSOLVED;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        tails[heads[arc]] += tails[node] - 1;
      }
    }
    return kept;
  }

  /** Counts for small hubs the helper loops that would vanish with them. */
  private byte[] countHelperLoops(BitSet helperLoops) {
    byte[] loops = new byte[arcs.nodeCount()];
    for (int v = helperLoops.nextSetBit(0); v >= 0; v = helperLoops.nextSetBit(v + 1)) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        int hub = heads[arc];
        if (hub >= vertices && arcs.degree(hub) <= FEW_HEADS && arcs.contains(hub, v)) {
          loops[hub]++;
        }
      }
    }
    return loops;
  }

  private Adjacency rewrite(int[] order, int keptNodes) {
    int[] newOffsets = new int[keptNodes + 1];
    int[] width = new int[order.length];
    for (int v = 0; v < vertices; v++) {
      shortcut[v] = v;
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        width[node] += newNumber[heads[arc]] == DISSOLVED ? width[heads[arc]] : 1;
      }
      if (newNumber[node] != DISSOLVED) {
        newOffsets[newNumber[node] + 1] = width[node];
      }
      boolean isLink = newNumber[node] == DISSOLVED && arcs.degree(node) == 1;
      shortcut[node] = isLink ? shortcut[heads[offsets[node]]] : node;
    }
    int[] newHeads = Adjacency.allocate(newOffsets);
    for (int node : order) {
      if (newNumber[node] != DISSOLVED) {
        writeList(node, newHeads, newOffsets[newNumber[node]]);
      }
    }
    return new Adjacency(newOffsets, newHeads);
  }

  private void writeList(int keptNode, int[] out, int start) {
    int next = start;
    pending.add(keptNode);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = shortcut[heads[arc]];
        if (newNumber[head] == DISSOLVED) {
          pending.add(head);
        } else {
          out[next++] = newNumber[head];
        }
      }
    }
  }
}
