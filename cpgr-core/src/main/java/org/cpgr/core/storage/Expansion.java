package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;

/** Recovers the arcs of G from G*, one source at a time. Not thread-safe. */
public final class Expansion implements StoredGraph.NeighborReader {
  private final ListGraph graph;
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList found = new IntArrayList();

  /**
   * With overlaps, the nodes that the current source has reached. They are kept in a hash set at
   * first, so that one query does not pay for an array over all nodes. Later they are stamped in
   * {@link #metAt}.
   */
  private final IntSet met = new IntOpenHashSet();

  private int[] metAt = new int[0];
  private int stamps;
  private long meetings;
  private long scannedArcs;

  /** Prepares to expand a graph, in constant time. */
  public Expansion(ListGraph graph) {
    this.graph = graph;
  }

  /** Also takes a hub, and then returns the vertices that it leads to. */
  @Override
  public IntArrayList unsortedNeighbors(int vertex) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int vertices = graph.vertexCount();
    int helperLoop = graph.helperLoops().get(vertex) ? vertex : -1;
    int stamp = graph.hasOverlaps() ? nextStamp() : 0;
    found.clear();
    pending.add(vertex);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      scannedArcs += offsets[node + 1] - offsets[node];
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (head != helperLoop && (stamp == 0 || meets(head, stamp))) {
          (head < vertices ? found : pending).add(head);
        }
      }
    }
    return found;
  }

  /** Returns how many arcs of G* all calls so far have scanned. */
  public long scannedArcs() {
    return scannedArcs;
  }

  private int nextStamp() {
    if (metAt.length == 0 && meetings > graph.nodeCount() / Short.SIZE) {
      metAt = new int[graph.nodeCount()];
    }
    if (metAt.length == 0) {
      met.clear();
    }
    return ++stamps;
  }

  /** Returns whether the current source meets the node for the first time. */
  private boolean meets(int node, int stamp) {
    if (metAt.length == 0) {
      meetings++;
      return met.add(node);
    }
    boolean first = metAt[node] != stamp;
    metAt[node] = stamp;
    return first;
  }

  /** Returns a new ascending array with the head of each arc of G that leaves the vertex. */
  public int[] neighbors(int vertex) {
    int[] heads = unsortedNeighbors(vertex).toIntArray();
    Arrays.sort(heads);
    return heads;
  }

  /** Returns G, as a bit matrix if that is the smaller form and can hold it. */
  public StoredGraph toGraph() {
    Shape shape = graph.shape();
    long arcs = countArcs();
    if (graph.isWeighted()) {
      return new WeightedExpansion(graph).toLists(arcs);
    }
    if (BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), arcs)) {
      BitGraph bits = toBits();
      boolean lostParallelArcs = bits.arcCount() < arcs;
      if (!lostParallelArcs) {
        return bits;
      }
    }
    return toLists(arcs);
  }

  /**
   * Returns the number of arcs of G. With overlaps the graph knows only an upper bound, which may
   * be far too high, so the arcs are counted. Counting stops early once a bit matrix is the smaller
   * form.
   */
  private long countArcs() {
    if (!graph.hasOverlaps()) {
      return graph.arcCount();
    }
    Shape shape = graph.shape();
    long arcs = 0;
    for (int v = 0; v < shape.sourceCount(); v++) {
      Parallel.checkInterrupt();
      arcs += unsortedNeighbors(v).size();
      if (!graph.isWeighted()
          && BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), arcs)) {
        break;
      }
      Limits.checkArcs(arcs);
      Limits.requireHeap(Integer.BYTES * arcs, "holding the arcs");
    }
    return arcs;
  }

  BitGraph toBits() {
    Shape shape = graph.shape();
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

  private ListGraph toLists(long arcs) {
    Shape shape = graph.shape();
    int[] offsets = new int[shape.vertexCount() + 1];
    int[] heads = Limits.newArcArray(arcs);
    for (int v = 0; v < shape.vertexCount(); v++) {
      Parallel.checkInterrupt();
      int[] list = neighbors(v);
      System.arraycopy(list, 0, heads, offsets[v], list.length);
      offsets[v + 1] = offsets[v] + list.length;
    }
    return ListGraph.withoutHubs(shape, new Adjacency(offsets, heads));
  }
}
