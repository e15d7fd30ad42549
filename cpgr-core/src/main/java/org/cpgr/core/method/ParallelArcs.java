package org.cpgr.core.method;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Limits;

/**
 * Lets a method for simple graphs take a graph with parallel arcs. The method sees one copy of each
 * arc, and the other copies stay direct arcs.
 */
public final class ParallelArcs {
  private final StoredGraph graph;
  private final EdgeBuffer repeats = new EdgeBuffer();
  private final StoredGraph simple;

  /** Splits a graph without hubs. */
  public ParallelArcs(StoredGraph graph) {
    this.graph = graph;
    this.simple = graph.byForm(this::withoutRepeats, bits -> bits);
  }

  /** Returns the graph with one copy of each arc. */
  public StoredGraph simple() {
    return simple;
  }

  /** Returns G* for the whole graph, given one for {@link #simple}. */
  public StoredGraph restoreIn(StoredGraph restructured) {
    if (restructured.hubCount() == 0) {
      return graph;
    }
    if (repeats.size() == 0) {
      return restructured;
    }
    Adjacency arcs = restructured.lists().arcs();
    Adjacency all = arcs.followedBy(repeats.toLists(arcs.nodeCount(), false));
    return ListGraph.restructured(graph, all, restructured.lists().helperLoops());
  }

  private StoredGraph withoutRepeats(ListGraph lists) {
    return lists.arcs().isStrictlySorted()
        ? lists
        : ListGraph.withoutHubs(lists.shape(), split(lists.arcs()));
  }

  private Adjacency split(Adjacency sorted) {
    int[] heads = sorted.heads();
    int[] offsets = new int[sorted.nodeCount() + 1];
    int[] distinct = Limits.newArcArray(sorted.arcCount());
    int kept = 0;
    for (int v = 0; v < sorted.nodeCount(); v++) {
      for (int arc = sorted.offsets()[v]; arc < sorted.offsets()[v + 1]; arc++) {
        if (kept > offsets[v] && distinct[kept - 1] == heads[arc]) {
          repeats.add(v, heads[arc]);
        } else {
          distinct[kept++] = heads[arc];
        }
      }
      offsets[v + 1] = kept;
    }
    return new Adjacency(offsets, Arrays.copyOf(distinct, kept));
  }
}
