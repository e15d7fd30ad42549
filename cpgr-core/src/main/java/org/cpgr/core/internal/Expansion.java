package org.cpgr.core.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.cpgr.core.HubGraph;

/** Recovers the arcs of G from G*, one source at a time. Not thread-safe. */
public final class Expansion {
  private final ListGraph graph;
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList found = new IntArrayList();

  /** Prepares to expand a graph, in constant time. */
  public Expansion(ListGraph graph) {
    this.graph = graph;
  }

  /**
   * Returns the head of each arc of G that leaves the vertex, in no set order. The next call reuses
   * the list.
   */
  public IntArrayList unsortedNeighbors(int vertex) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int vertices = graph.vertexCount();
    int helperLoop = graph.helperLoops().get(vertex) ? vertex : -1;
    IntSet met = graph.hasOverlaps() ? new IntOpenHashSet() : null;
    found.clear();
    pending.add(vertex);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (head != helperLoop && (met == null || met.add(head))) {
          (head < vertices ? found : pending).add(head);
        }
      }
    }
    return found;
  }

  /** Returns a new ascending array with the head of each arc of G that leaves the vertex. */
  public int[] neighbors(int vertex) {
    int[] heads = unsortedNeighbors(vertex).toIntArray();
    Arrays.sort(heads);
    return heads;
  }

  /** Returns G, as a bit matrix if that is the smaller form and can hold it. */
  HubGraph toGraph() {
    Shape shape = Shape.of(graph);
    if (BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), graph.arcCount())) {
      BitGraph bits = toBits(shape);
      boolean lostParallelArcs = bits.arcCount() < graph.arcCount() && !graph.hasOverlaps();
      if (!lostParallelArcs) {
        return bits;
      }
    }
    return toLists(shape);
  }

  private BitGraph toBits(Shape shape) {
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int source = 0; source < shape.sourceCount(); source++) {
      Parallel.checkInterrupt();
      IntArrayList heads = unsortedNeighbors(source);
      for (int i = 0; i < heads.size(); i++) {
        matrix.set(source, heads.getInt(i) - shape.firstTarget());
      }
    }
    return new BitGraph(shape, matrix);
  }

  private ListGraph toLists(Shape shape) {
    int[] offsets = new int[shape.vertexCount() + 1];
    int[] heads = Limits.newArcArray(graph.arcCount());
    for (int v = 0; v < shape.vertexCount(); v++) {
      Parallel.checkInterrupt();
      int[] list = neighbors(v);
      System.arraycopy(list, 0, heads, offsets[v], list.length);
      offsets[v + 1] = offsets[v] + list.length;
    }
    return ListGraph.withoutHubs(shape, new Adjacency(offsets, heads));
  }
}
