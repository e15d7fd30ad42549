package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.GraphKind;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.Expansion;
import org.cpgr.core.storage.ListGraph;

/**
 * Classes of <em>twins</em>: vertices that have the same arcs in and out, apart from those among
 * them. All other vertices see twins alike, and no shortest path passes two, so a search needs only
 * the <em>first</em> of each class.
 *
 * <p>Twins are either all adjacent or not at all. Those that are not are two apart if they have a
 * neighbour: in a directed graph, where that does not follow, they count only without arcs out.
 *
 * <p>Hashes only propose twins; their lists are then compared, without expanding common hubs.
 */
public final class Twins {
  private final ListGraph[] directions;
  private final IntPredicate isPresent;
  private final int[] first;
  private final int[] sizes;
  private final BitSet adjacent = new BitSet();

  /** By node, while two vertices are compared: the paths from one less those from the other. */
  private final long[] balance;

  private final IntArrayList unbalanced = new IntArrayList();
  private final IntPriorityQueue unbalancedHubs = new IntHeapPriorityQueue();

  /** Finds the twins in a walkable graph, as if it had only the vertices that are present. */
  public Twins(ListGraph graph, ListGraph transpose, IntPredicate isPresent) {
    this.directions =
        graph.kind() == GraphKind.UNDIRECTED
            ? new ListGraph[] {graph}
            : new ListGraph[] {graph, transpose};
    this.isPresent = isPresent;
    first = CountingSort.indexes(graph.vertexCount());
    sizes = new int[first.length];
    Arrays.fill(sizes, 1);
    balance = new long[graph.nodeCount()];

    long[] open = new long[first.length];
    long[] closed = new long[first.length];
    for (int i = 0; i < directions.length; i++) {
      addHashes(directions[i], (long) i << Integer.SIZE, open, closed);
    }
    Long2IntOpenHashMap firstWithHash = new Long2IntOpenHashMap(first.length);
    firstWithHash.defaultReturnValue(-1);
    join(open, firstWithHash);
    firstWithHash.clear();
    join(closed, firstWithHash);
  }

  /** Returns whether the vertex is present and stands for its class. */
  public boolean isFirst(int vertex) {
    return first[vertex] == vertex && isPresent.test(vertex);
  }

  /** Returns the vertex that stands for this one. */
  public int first(int vertex) {
    return first[vertex];
  }

  /** Returns the size of the class that this vertex is the first of. */
  public int size(int firstVertex) {
    return sizes[firstVertex];
  }

  /** Returns whether the class that this vertex is the first of has twins that are not adjacent. */
  public boolean areApart(int firstVertex) {
    return sizes[firstVertex] > 1 && !adjacent.get(firstVertex);
  }

  /**
   * Adds up the hashes of each vertex's neighbours. Adjacent twins agree once each counts itself.
   */
  private void addHashes(ListGraph graph, long salt, long[] open, long[] closed) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    long[] terms = new long[graph.nodeCount()];
    for (int v = 0; v < first.length; v++) {
      terms[v] = isPresent.test(v) ? HashCommon.murmurHash3(salt + v + 1) : 0;
    }
    for (int node = terms.length - 1; node >= 0; node--) {
      if (node < first.length && !isPresent.test(node)) {
        continue;
      }
      long sum = graph.helperLoops().get(node) ? -terms[node] : 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        sum += terms[heads[arc]];
      }
      if (node < first.length) {
        open[node] += sum;
        closed[node] += sum + terms[node];
      } else {
        terms[node] = sum;
      }
    }
  }

  private void join(long[] hashes, Long2IntOpenHashMap firstWithHash) {
    for (int v = 0; v < first.length; v++) {
      if (sizes[v] == 1 && isFirst(v)) {
        int earlier = firstWithHash.putIfAbsent(hashes[v], v);
        if (earlier >= 0 && admits(earlier, v)) {
          first[v] = earlier;
          sizes[earlier]++;
        }
      }
    }
  }

  private boolean admits(int leader, int vertex) {
    Parallel.checkInterrupt();
    int linkedWays = 0;
    for (ListGraph graph : directions) {
      weigh(graph.arcs(), leader, vertex);
      // The first two of a class decide whether it is adjacent.
      linkedWays += sizes[leader] == 1 && hasArc(graph, leader, vertex) ? 1 : 0;
      if (!clearBalance(leader, vertex)) {
        return false;
      }
    }
    if (sizes[leader] > 1) {
      return true;
    }
    adjacent.set(leader, linkedWays == directions.length);
    boolean apart = directions.length == 1 || directions[0].arcs().degree(leader) == 0;
    return linkedWays == directions.length || (linkedWays == 0 && apart);
  }

  /** Leaves a balance at vertices only. A hub that both enter alike is not read. */
  private void weigh(Adjacency arcs, int one, int other) {
    int[] heads = arcs.heads();
    int arc = arcs.offsets()[one];
    int end = arcs.offsets()[one + 1];
    int otherArc = arcs.offsets()[other];
    int otherEnd = arcs.offsets()[other + 1];
    // The lists of twins mostly have the same order, and what they share cancels out.
    while (arc < end || otherArc < otherEnd) {
      int head = arc < end ? heads[arc] : Integer.MAX_VALUE;
      int otherHead = otherArc < otherEnd ? heads[otherArc] : Integer.MAX_VALUE;
      if (head == otherHead) {
        int mismatch = Arrays.mismatch(heads, arc, end, heads, otherArc, otherEnd);
        int shared = mismatch < 0 ? end - arc : mismatch;
        arc += shared;
        otherArc += shared;
      } else if (head < otherHead) {
        add(heads[arc++], 1);
      } else {
        add(heads[otherArc++], -1);
      }
    }
    while (!unbalancedHubs.isEmpty()) {
      int hub = unbalancedHubs.dequeueInt();
      for (arc = arcs.offsets()[hub]; balance[hub] != 0 && arc < arcs.offsets()[hub + 1]; arc++) {
        add(heads[arc], balance[hub]);
      }
      balance[hub] = 0;
    }
  }

  private void add(int node, long paths) {
    if (node < first.length) {
      unbalanced.add(node);
    } else if (balance[node] == 0) {
      unbalancedHubs.enqueue(node);
    }
    balance[node] += paths;
  }

  /** The paths from one to the other are the other's balance plus its loops, mostly known. */
  private boolean hasArc(ListGraph graph, int one, int other) {
    boolean helperLoop = graph.helperLoops().get(other);
    if (balance[other] + (helperLoop ? 1 : 0) > 0) {
      return true;
    }
    boolean mayHaveMoreLoops = graph.loopCount() > 0 || (helperLoop && graph.hasOverlaps());
    if (!mayHaveMoreLoops || graph.arcs().contains(one, other)) {
      return mayHaveMoreLoops;
    }
    return new Expansion(graph).unsortedNeighbors(one).contains(other);
  }

  /** Returns whether all other vertices were in balance. */
  private boolean clearBalance(int one, int other) {
    balance[one] = 0;
    balance[other] = 0;
    boolean balanced = true;
    while (!unbalanced.isEmpty()) {
      int vertex = unbalanced.popInt();
      balanced &= balance[vertex] == 0 || !isPresent.test(vertex);
      balance[vertex] = 0;
    }
    return balanced;
  }
}
