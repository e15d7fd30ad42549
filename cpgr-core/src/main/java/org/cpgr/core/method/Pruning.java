package org.cpgr.core.method;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;

/**
 * Dissolves the hubs that save no more than their price, and numbers the rest in topological order.
 * The tails of a dissolved hub point at its heads instead. The time is linear in the draft and the
 * result.
 */
final class Pruning {
  /** Helper loops can cancel the saving of a hub only if it has at most this many heads. */
  private static final int FEW_HEADS = 4;

  private static final int DISSOLVED = -1;

  private final Adjacency arcs;
  private final int[] offsets;
  private final int[] heads;
  private final int vertices;

  /** For each node, the number of arcs that enter it, as the hubs before it are dissolved. */
  private final int[] tails;

  private final int[] newNumber;

  /**
   * For each node, the end of the chain of dissolved hubs with one head that starts there, or else
   * the node itself.
   */
  private final int[] shortcut;

  private final IntArrayList pending = new IntArrayList();

  private Pruning(DraftGraph draft) {
    arcs = draft.arcs();
    offsets = arcs.offsets();
    heads = arcs.heads();
    vertices = draft.vertexCount();
    tails = arcs.inDegrees();
    newNumber = new int[arcs.nodeCount()];
    shortcut = new int[arcs.nodeCount()];
  }

  static Adjacency apply(DraftGraph draft, int hubPrice) {
    Pruning pruning = new Pruning(draft);
    int[] order = draft.arcs().topologicalOrder(draft.vertexCount());
    return pruning.rewrite(order, pruning.decide(order, draft.helperLoops(), hubPrice));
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

  /** Counts for each small hub the helper loops that pass through it, since those are no saving. */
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
      boolean hasOneHead = newNumber[node] == DISSOLVED && arcs.degree(node) == 1;
      shortcut[node] = hasOneHead ? shortcut[heads[offsets[node]]] : node;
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
