package org.cpgr.core.method;

import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * G* between the passes of a method. Its hubs may be in any order. A helper loop may still be a
 * direct arc, which a later pass may move into a hub.
 */
public record DraftGraph(int vertexCount, Adjacency arcs, BitSet helperLoops) {
  /** Returns the draft of a graph as it is. */
  public static DraftGraph of(ListGraph graph) {
    return new DraftGraph(graph.vertexCount(), graph.arcs(), graph.helperLoops());
  }

  /** Returns the draft of {@code graph} with a helper loop wherever {@code simple} has no loop. */
  public static DraftGraph withHelperLoops(ListGraph graph, StoredGraph simple) {
    if (simple.shape().isBipartite()) {
      return of(graph);
    }
    BitSet loopless = new BitSet();
    EdgeBuffer added = new EdgeBuffer();
    for (int v = 0; v < simple.vertexCount(); v++) {
      if (simple.loopCount() == 0 || !simple.hasDirectLoop(v)) {
        loopless.set(v);
        if (!graph.helperLoops().get(v)) {
          added.add(v, v);
        }
      }
    }
    Adjacency arcs = graph.arcs().followedBy(added.toLists(graph.nodeCount(), false));
    return new DraftGraph(graph.vertexCount(), arcs, loopless);
  }

  /** Returns the number of hubs. */
  public int hubCount() {
    return arcs.nodeCount() - vertexCount;
  }

  /** Returns the draft with other lists for the same G. */
  public DraftGraph with(Adjacency newArcs) {
    return new DraftGraph(vertexCount, newArcs, helperLoops);
  }

  /** Returns the draft with every arc reversed. */
  public DraftGraph reversed() {
    return with(arcs.reversed());
  }

  /**
   * Returns the draft without the hubs that save no more than their price, and with the others in
   * topological order.
   */
  public DraftGraph pruned(int hubPrice) {
    return with(Pruning.apply(this, hubPrice));
  }

  /** Returns the draft without the helper loops that are direct arcs. */
  public DraftGraph withoutDirectHelperLoops() {
    if (helperLoops.isEmpty()) {
      return this;
    }
    BitSet used = (BitSet) helperLoops.clone();
    int[] heads = arcs.heads();
    for (int v = used.nextSetBit(0); v >= 0; v = used.nextSetBit(v + 1)) {
      used.set(v, !arcs.contains(v, v));
    }
    int[] offsets = new int[arcs.nodeCount() + 1];
    int[] kept = new int[arcs.arcCount() - helperLoops.cardinality() + used.cardinality()];
    int next = 0;
    for (int node = 0; node < arcs.nodeCount(); node++) {
      int directLoop = helperLoops.get(node) ? node : -1;
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        if (heads[arc] != directLoop) {
          kept[next++] = heads[arc];
        }
      }
      offsets[node + 1] = next;
    }
    return new DraftGraph(vertexCount, new Adjacency(offsets, kept), used);
  }

  /**
   * Returns G*, or G if that is no larger. The hubs must be in topological order, and no helper
   * loop may be a direct arc.
   */
  public StoredGraph toGraph(StoredGraph simple) {
    return arcs.arcCount() < simple.arcCount()
        ? ListGraph.restructured(simple, arcs, helperLoops)
        : simple;
  }
}
