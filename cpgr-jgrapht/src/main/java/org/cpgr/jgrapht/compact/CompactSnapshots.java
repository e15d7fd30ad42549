package org.cpgr.jgrapht.compact;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;

/**
 * Takes the snapshots of a compact graph. The last one is shared until the graph changes. It is
 * held weakly, because keeping it would double the graph's memory.
 */
final class CompactSnapshots<V> {
  private final DefaultCompactGraph<V> graph;
  private final InterruptibleLock lock = new InterruptibleLock();
  private Reference<Snapshot<V, ImpliedEdge<V>>> last = new WeakReference<>(null);
  private long vertexChanges;

  CompactSnapshots(DefaultCompactGraph<V> graph) {
    this.graph = graph;
  }

  Snapshot<V, ImpliedEdge<V>> current() {
    return lock.holding(this::lastOrNew);
  }

  /** Drops the last snapshot, because the same G now has another G*. */
  void forget() {
    last.clear();
  }

  private Snapshot<V, ImpliedEdge<V>> lastOrNew() {
    Snapshot<V, ImpliedEdge<V>> known = last.get();
    if (known != null && !known.edges().areOutdated()) {
      return known;
    }
    VertexIndex<V> vertices =
        known != null && vertexChanges == graph.vertexChanges
            ? known.vertices()
            : new VertexIndex<>(graph.vertices.toList(), null);
    ListGraph lists = graph.numbered.snapshot();
    ListGraph hubGraph = lists.isWeighted() && allWeighOne(lists) ? lists.withoutWeights() : lists;
    CompactEdges<V> edges = new CompactEdges<>(vertices, hubGraph, graph);
    Snapshot<V, ImpliedEdge<V>> taken = new Snapshot<>(graph, vertices, null, hubGraph, edges);
    last = new WeakReference<>(taken);
    vertexChanges = graph.vertexChanges;
    return taken;
  }

  /**
   * A graph whose weights are all 1 gets the quicker unweighted kernels, as any other JGraphT graph
   * does.
   */
  private static boolean allWeighOne(ListGraph graph) {
    Adjacency arcs = graph.arcs();
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (arcs.weights()[arc] != (arcs.heads()[arc] < graph.vertexCount() ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }
}
