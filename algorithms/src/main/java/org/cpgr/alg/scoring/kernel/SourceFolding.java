package org.cpgr.alg.scoring.kernel;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Expansion;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.PathCounts;

/**
 * Finds the sources whose search can be spared in an undirected graph.
 *
 * <p><em>Twins</em> have the same neighbours apart from each other. Neither lies on a shortest path
 * from the other, and all other vertices depend on both alike, so one search counts for both. A
 * <em>leaf</em> has the dependencies of its one neighbour, except that this neighbour lies on all
 * its paths. Hashes only propose twins; their neighbours are then compared.
 */
final class SourceFolding {
  private final ListGraph graph;

  /** By vertex: how many sources its search stands for; 0 if another stands for it. */
  private final int[] weights;

  private final int[] foldedLeaves;
  private final Expansion expansion;

  /** By vertex: zero, except while two lists of neighbours are compared. */
  private final int[] balance;

  SourceFolding(ListGraph graph) {
    this.graph = graph;
    weights = new int[graph.vertexCount()];
    foldedLeaves = new int[weights.length];
    balance = new int[weights.length];
    expansion = new Expansion(graph);
    Arrays.fill(weights, 1);
    if (graph.kind() == GraphKind.UNDIRECTED) {
      foldLeaves();
      long[] hashes = neighborHashes();
      foldTwins(hashes);
      // Adjacent twins agree once each counts itself in.
      Arrays.setAll(hashes, v -> hashes[v] + hash(v));
      foldTwins(hashes);
    }
  }

  int weight(int vertex) {
    return weights[vertex];
  }

  int foldedLeaves(int vertex) {
    return foldedLeaves[vertex];
  }

  private static long hash(int vertex) {
    return HashCommon.murmurHash3(vertex + 1L);
  }

  /** Returns for each vertex the sum of its neighbours' hashes. */
  private long[] neighborHashes() {
    Adjacency arcs = graph.arcs();
    long[] terms = new long[graph.nodeCount()];
    long[] sums = new long[weights.length];
    Arrays.setAll(terms, SourceFolding::hash);
    for (int node = terms.length - 1; node >= 0; node--) {
      long sum = graph.helperLoops().get(node) ? -terms[node] : 0;
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        sum += terms[arcs.heads()[arc]];
      }
      (node < sums.length ? sums : terms)[node] = sum;
    }
    return sums;
  }

  private void foldLeaves() {
    long[] degrees = PathCounts.byNode(graph.arcs(), weights.length);
    graph.helperLoops().stream().forEach(v -> degrees[v]--);
    for (int v = 0; v < weights.length; v++) {
      if (degrees[v] == 1) {
        int neighbor = expansion.unsortedNeighbors(v).getInt(0);
        if (degrees[neighbor] > 1) {
          weights[v] = 0;
          weights[neighbor]++;
          foldedLeaves[neighbor]++;
        }
      }
    }
  }

  private void foldTwins(long[] hashes) {
    Long2IntOpenHashMap firstWithHash = new Long2IntOpenHashMap(weights.length);
    firstWithHash.defaultReturnValue(-1);
    for (int v = 0; v < weights.length; v++) {
      if (weights[v] > 0 && foldedLeaves[v] == 0) {
        int first = firstWithHash.putIfAbsent(hashes[v], v);
        if (first >= 0 && (haveSameList(first, v) || haveSameOtherNeighbors(first, v))) {
          weights[first] += weights[v];
          weights[v] = 0;
        }
      }
    }
  }

  /** Spares the members of a huge group their expansion. */
  private boolean haveSameList(int a, int b) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    return Arrays.equals(heads, offsets[a], offsets[a + 1], heads, offsets[b], offsets[b + 1]);
  }

  private boolean haveSameOtherNeighbors(int a, int b) {
    Parallel.checkInterrupt();
    IntArrayList both = expansion.unsortedNeighbors(a).clone();
    int ofFirst = both.size();
    both.addAll(expansion.unsortedNeighbors(b));
    int[] neighbors = both.elements();
    for (int i = 0; i < both.size(); i++) {
      balance[neighbors[i]] += i < ofFirst ? 1 : -1;
    }
    balance[a] = 0;
    balance[b] = 0;
    int difference = 0;
    for (int i = 0; i < both.size(); i++) {
      difference |= balance[neighbors[i]];
      balance[neighbors[i]] = 0;
    }
    return difference == 0;
  }
}
