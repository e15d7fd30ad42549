package org.cpgr.core.rewrite;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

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
      numberHubs(graph);
      Adjacency copy = graph.arcs().withoutWeights().among(numbers);
      arcs =
          graph.hubCount() == 0
              ? copy
              : new DraftGraph(kept, copy, new BitSet()).pruned(HubPrice.AT_RUN_TIME).arcs();
    }
  }

  /** Numbers the hubs that still lead to a vertex. */
  private void numberHubs(ListGraph graph) {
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
