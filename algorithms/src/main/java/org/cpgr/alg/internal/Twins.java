package org.cpgr.alg.internal;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.CountingSort;
import org.cpgr.core.internal.Expansion;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;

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

  private final SparseBits unbalanced;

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
    unbalanced = new SparseBits(graph.nodeCount());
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
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    if (Arrays.equals(
        heads, offsets[one], offsets[one + 1], heads, offsets[other], offsets[other + 1])) {
      return;
    }
    spread(arcs, one, 1);
    spread(arcs, other, -1);
    for (int hub = unbalanced.next(first.length);
        hub != SparseBits.NONE;
        hub = unbalanced.next(hub)) {
      unbalanced.remove(hub);
      if (balance[hub] != 0) {
        spread(arcs, hub, balance[hub]);
        balance[hub] = 0;
      }
    }
  }

  private void spread(Adjacency arcs, int node, long paths) {
    int[] heads = arcs.heads();
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      balance[heads[arc]] += paths;
      unbalanced.add(heads[arc]);
    }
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
    for (int word = unbalanced.nextWord(0);
        word != SparseBits.NONE;
        word = unbalanced.nextWord(word + 1)) {
      for (long bits = unbalanced.takeWord(word); bits != 0; bits &= bits - 1) {
        int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        balanced &= balance[vertex] == 0 || !isPresent.test(vertex);
        balance[vertex] = 0;
      }
    }
    return balanced;
  }
}
