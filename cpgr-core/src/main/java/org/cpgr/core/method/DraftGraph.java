package org.cpgr.core.method;

import java.util.BitSet;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * G* between the passes of a method. Its hubs may be in any order, and a helper loop may be a
 * direct arc that still waits for a hub to take it in.
 */
public record DraftGraph(int vertexCount, Adjacency arcs, BitSet helperLoops) {
  /** Returns the draft of a graph as it is. */
  public static DraftGraph of(ListGraph graph) {
    return new DraftGraph(graph.vertexCount(), graph.arcs(), graph.helperLoops());
  }

  /** Returns the draft of {@code star} with a helper loop wherever {@code simple} has no loop. */
  public static DraftGraph withHelperLoops(ListGraph star, StoredGraph simple) {
    if (simple.shape().isBipartite()) {
      return of(star);
    }
    BitSet loopless = new BitSet();
    EdgeBuffer added = new EdgeBuffer();
    for (int v = 0; v < simple.vertexCount(); v++) {
      if (simple.loopCount() == 0 || !simple.hasDirectLoop(v)) {
        loopless.set(v);
        if (!star.helperLoops().get(v)) {
          added.add(v, v);
        }
      }
    }
    Adjacency arcs = star.arcs().followedBy(added.toLists(star.nodeCount(), false));
    return new DraftGraph(star.vertexCount(), arcs, loopless);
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

  /** Returns the draft without the hubs that save no more than their price, the rest in order. */
  public DraftGraph pruned(int hubPrice) {
    return with(Pruning.apply(this, hubPrice));
  }

  /** Returns the draft without the helper loops that are direct arcs. */
  public DraftGraph withoutIdleLoops() {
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
      int idle = helperLoops.get(node) ? node : -1;
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        if (heads[arc] != idle) {
          kept[next++] = heads[arc];
        }
      }
      offsets[node + 1] = next;
    }
    return new DraftGraph(vertexCount, new Adjacency(offsets, kept), used);
  }

  /** Returns G*, or G if that is no larger. The hubs must be in order and no loop idle. */
  public StoredGraph toGraph(StoredGraph simple) {
    return arcs.arcCount() < simple.arcCount()
        ? ListGraph.restructured(simple, arcs, helperLoops)
        : simple;
  }
}
