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
 * Finds the classes of <em>twins</em>: vertices that have the same arcs in and out, apart from the
 * arcs among them. All other vertices are equally far from two twins, and no shortest path has two
 * twins inside it. So a search needs only the <em>first</em> vertex of each class.
 *
 * <p>The twins of a class are either all adjacent (true twins) or not adjacent at all (false
 * twins). In an undirected graph false twins are two edges apart if they have a neighbour. In a
 * directed graph that does not follow, so false twins are merged only if they have no outgoing
 * arcs.
 *
 * <p>A hash of each neighbourhood proposes twins, in one pass over G*. Their lists are then
 * compared exactly, so a collision of hashes cannot cause a wrong answer. Hubs that both enter are
 * not expanded.
 */
public final class Twins {
  private final ListGraph[] directions;
  private final IntPredicate isPresent;
  private final boolean admitsAllFalseTwins;
  private final int[] first;
  private final int[] sizes;
  private final BitSet adjacent = new BitSet();

  /**
   * By node, while two vertices are compared: the paths from the one minus those from the other.
   */
  private final long[] balance;

  private final IntArrayList unbalanced = new IntArrayList();
  private final IntPriorityQueue unbalancedHubs = new IntHeapPriorityQueue();

  /** Finds the twins among the vertices that are present, in a graph in the form for searching. */
  public Twins(ListGraph graph, ListGraph transpose, IntPredicate isPresent) {
    this(graph, transpose, isPresent, graph.kind() == GraphKind.UNDIRECTED);
  }

  /**
   * Finds the twins among all vertices, including directed false twins that have outgoing arcs.
   * Their distance from each other is unknown, so this suits work that needs no distances.
   */
  public static Twins includingFalseTwins(ListGraph graph, ListGraph transpose) {
    return new Twins(graph, transpose, vertex -> true, true);
  }

  private Twins(
      ListGraph graph, ListGraph transpose, IntPredicate isPresent, boolean admitsAllFalseTwins) {
    this.admitsAllFalseTwins = admitsAllFalseTwins;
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
    mergeEqualHashes(open, firstWithHash);
    firstWithHash.clear();
    mergeEqualHashes(closed, firstWithHash);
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

  /** Returns whether this vertex is the first of several twins that are not adjacent. */
  public boolean areApart(int firstVertex) {
    return sizes[firstVertex] > 1 && !adjacent.get(firstVertex);
  }

  /**
   * Adds up the hashes of each vertex's neighbours. False twins have equal {@code open} sums. True
   * twins have equal {@code closed} sums, which include the vertex itself.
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

  private void mergeEqualHashes(long[] hashes, Long2IntOpenHashMap firstWithHash) {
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

  /** Returns whether a vertex belongs to the class of the leader, by comparing their neighbours. */
  private boolean admits(int leader, int vertex) {
    Parallel.checkInterrupt();
    int adjacentDirections = 0;
    for (ListGraph graph : directions) {
      subtractNeighbors(graph.arcs(), leader, vertex);
      // The first two vertices of a class decide whether its twins are adjacent.
      adjacentDirections += sizes[leader] == 1 && hasArc(graph, leader, vertex) ? 1 : 0;
      if (!clearBalance(leader, vertex)) {
        return false;
      }
    }
    if (sizes[leader] > 1) {
      return true;
    }
    adjacent.set(leader, adjacentDirections == directions.length);
    boolean apart = admitsAllFalseTwins || directions[0].arcs().degree(leader) == 0;
    return adjacentDirections == directions.length || (adjacentDirections == 0 && apart);
  }

  /**
   * Sets the balance of each vertex. Hubs pass their balance on in topological order, and a hub
   * that both vertices enter equally often is not read.
   */
  private void subtractNeighbors(Adjacency arcs, int one, int other) {
    int[] heads = arcs.heads();
    int arc = arcs.offsets()[one];
    int end = arcs.offsets()[one + 1];
    int otherArc = arcs.offsets()[other];
    int otherEnd = arcs.offsets()[other + 1];
    // The lists of twins usually have the same order, so common stretches are skipped at once.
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

  /**
   * Returns whether an arc leads from one vertex to the other, just after they were compared. The
   * number of such arcs is the other's balance plus its own loops. Only if it may have loops are
   * the lists read.
   */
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

  /** Resets the balances, and returns whether they were 0 at all present vertices but these two. */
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
