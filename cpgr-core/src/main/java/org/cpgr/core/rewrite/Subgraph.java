package org.cpgr.core.rewrite;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.method.Draft;
import org.cpgr.core.method.HubPrice;

/**
 * The lists of G* among some of its vertices, for a kernel that minds neither loops nor the order
 * of a list. Weights are left out. Every hub has tails and heads, and still pays at run time.
 */
public final class Subgraph {
  /** The number of a vertex that is left out. */
  public static final int ABSENT = -1;

  private final int[] numbers;
  private final int vertexCount;
  private final Adjacency arcs;

  /** Keeps the chosen vertices, in their order. Linear in G*. */
  public Subgraph(ListGraph graph, IntPredicate keeps) {
    numbers = new int[graph.nodeCount()];
    int kept = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      numbers[v] = keeps.test(v) ? kept++ : ABSENT;
    }
    vertexCount = kept;
    if (kept == graph.nodeCount()) {
      arcs = graph.arcs().withoutWeights();
    } else {
      Adjacency copy = copy(graph.arcs(), numberHubs(graph));
      arcs =
          graph.hubCount() == 0
              ? copy
              : new Draft(kept, copy, new BitSet()).pruned(HubPrice.AT_RUN_TIME).arcs();
    }
  }

  /** Numbers the hubs that still lead to a vertex, and returns the number of all nodes. */
  private int numberHubs(ListGraph graph) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    for (int hub = numbers.length - 1; hub >= graph.vertexCount(); hub--) {
      int arc = offsets[hub];
      while (arc < offsets[hub + 1] && numbers[heads[arc]] == ABSENT) {
        arc++;
      }
      numbers[hub] = arc < offsets[hub + 1] ? 0 : ABSENT;
    }
    int nodes = vertexCount;
    for (int hub = graph.vertexCount(); hub < numbers.length; hub++) {
      numbers[hub] = numbers[hub] == ABSENT ? ABSENT : nodes++;
    }
    return nodes;
  }

  private Adjacency copy(Adjacency all, int nodeCount) {
    int[] heads = all.heads();
    int[] newOffsets = new int[nodeCount + 1];
    int[] newHeads = Limits.newArcArray(all.arcCount());
    int size = 0;
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] != ABSENT) {
        for (int arc = all.offsets()[node], end = all.offsets()[node + 1]; arc < end; arc++) {
          int head = numbers[heads[arc]];
          newHeads[size] = head;
          size += ~head >>> 31; // Unless it is absent, without a branch.
        }
        newOffsets[numbers[node] + 1] = size;
      }
    }
    return new Adjacency(newOffsets, newHeads);
  }

  /** Returns the number here of a vertex of the graph, or {@link #ABSENT}. */
  public int numberOf(int vertex) {
    return numbers[vertex];
  }

  /** Returns the number of vertices kept. The hubs come after them. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the lists. */
  public Adjacency arcs() {
    return arcs;
  }
}
