package org.cpgr.core.rewrite;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.VertexMapping;

/**
 * The lists of G* among some of its vertices, for a kernel that minds neither loops nor the order
 * of a list. Weights are left out. Hubs that no longer repay their cost at run time are dissolved.
 * {@link InducedGraphs} gives a whole graph instead.
 */
public final class Subgraph {
  /** The number of a vertex that is left out. */
  public static final int ABSENT = VertexMapping.NONE;

  private final int[] numbers;
  private final int vertexCount;
  private final Adjacency arcs;

  /** Keeps the chosen vertices, in their order, in time linear in G*. */
  public Subgraph(ListGraph graph, IntPredicate keeps) {
    numbers = new int[graph.vertexCount()];
    int kept = 0;
    for (int v = 0; v < numbers.length; v++) {
      numbers[v] = keeps.test(v) ? kept++ : ABSENT;
    }
    vertexCount = kept;
    Adjacency lists = graph.arcs().withoutWeights();
    if (kept < graph.nodeCount()) {
      lists = VertexMapping.apply(lists, VertexMapping.inverse(numbers, kept), numbers);
    }
    arcs =
        lists.nodeCount() == kept
            ? lists
            : new DraftGraph(kept, lists, new BitSet()).pruned(HubPrice.AT_RUN_TIME).arcs();
  }

  /** Returns the new number of a vertex of the graph, or {@link #ABSENT}. */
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
