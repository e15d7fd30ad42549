package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.shortestpath.kernel.MultiSourceSearch.LANES;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.alg.internal.Shares;
import org.cpgr.alg.internal.Twins;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.CountingSort;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.rewrite.Subgraph;

/**
 * What is left to search once hanging trees and twins are folded away. Each vertex that is left, an
 * <em>anchor</em>, stands for its <em>members</em>: itself, its twins, and the trees of them all.
 * Anchors are numbered so that batches and components are ranges.
 */
final class FoldedGraph {
  /** Sparing fewer arcs does not repay lists of their own. */
  private static final int RELAYS_MUST_SPARE_ONE_IN = 8;

  final HangingTrees trees;
  final Twins twins;

  final int anchorCount;
  final Adjacency allOut;

  /** The arcs of the {@link Relays}, and their reverse. */
  final Adjacency out;

  final Adjacency in;

  /** By anchor: the vertices of the whole graph that it stands for. */
  final Adjacency members;

  /** By anchor: the members that a search reaches with it, by how much later. */
  final int[][] profiles;

  /**
   * By anchor: its profile without the anchor itself, in powers of two. A term is its delay times
   * 32 plus its power.
   */
  final Adjacency terms;

  /** The length of the longest profile. */
  final int longestProfile;

  /** The anchors in the order of their batches. */
  final int[] sources;

  /** By index of a source: its distance to a central vertex. */
  final int[] depths;

  private final boolean directed;

  /** A forest of paths from the roots. Numbered by it, a level of a search is close to a range. */
  private final NearbyOrder layout;

  /** Takes a walkable graph. About linear in G*. */
  FoldedGraph(ListGraph graph) {
    ListGraph transpose = graph.transpose();
    directed = graph.kind() == GraphKind.DIRECTED;
    trees = new HangingTrees(graph, transpose);
    twins = new Twins(graph, transpose, trees::isStanding);
    Subgraph anchors = new Subgraph(graph, twins::isFirst);
    anchorCount = anchors.vertexCount();
    Adjacency arcs = anchors.arcs();
    NearbyOrder toRoots = new NearbyOrder(anchorCount, directed ? arcs.reversed() : arcs);
    int[] order = toRoots.largeBatches(LANES);
    layout = directed ? new NearbyOrder(anchorCount, arcs) : toRoots;
    int[] newNumber = numbers(directed ? layout.largeBatches(LANES) : order, arcs);
    sources = Arrays.stream(order).map(v -> newNumber[v]).toArray();
    depths = Arrays.stream(order).map(toRoots::depth).toArray();
    allOut = arcs.renumbered(newNumber);
    BitSet dominated = new BitSet();
    if (!directed) {
      Relays.dominated(arcs, toRoots).stream().forEach(v -> dominated.set(newNumber[v]));
    }
    boolean pays =
        dominated.stream().mapToLong(allOut::degree).sum()
            > arcs.arcCount() / RELAYS_MUST_SPARE_ONE_IN;
    out = pays ? Relays.without(dominated, allOut) : allOut;
    in = directed || pays || out.nodeCount() > anchorCount ? out.reversed() : out;

    int[] anchorOf = new int[graph.vertexCount()];
    Arrays.setAll(anchorOf, v -> newNumber[anchors.numberOf(twins.first(rootOf(v)))]);
    members = CountingSort.group(anchorOf, anchorCount);
    profiles = new int[anchorCount][];
    for (int v = 0; v < anchorOf.length; v++) {
      if (trees.isStanding(v)) {
        int[] sum = profiles[anchorOf[v]];
        profiles[anchorOf[v]] = sum == null ? trees.profile(v) : sum(sum, trees.profile(v));
      }
    }
    terms = terms(profiles);
    longestProfile = Arrays.stream(profiles).mapToInt(profile -> profile.length).max().orElse(1);
  }

  /**
   * Sorts each stretch by degree: lists of one length in a row let the processor predict their
   * ends.
   */
  private int[] numbers(int[] order, Adjacency arcs) {
    int[] stretchOf = new int[anchorCount];
    for (int from = 0; from < anchorCount; ) {
      int to = Math.min(layout.treeEnd(from), from - from % LANES + LANES);
      for (int i = from; i < to; i++) {
        stretchOf[order[i]] = from;
      }
      from = to;
    }
    int[] byDegree = CountingSort.ascending(anchorCount, arcs::degree);
    int[] sorted = CountingSort.group(byDegree, stretchOf, anchorCount).heads();
    int[] newNumber = CountingSort.indexes(arcs.nodeCount());
    for (int i = 0; i < anchorCount; i++) {
      newNumber[sorted[i]] = i;
    }
    return newNumber;
  }

  private int rootOf(int vertex) {
    int root = vertex;
    while (!trees.isStanding(root)) {
      root = trees.parent(root);
    }
    return root;
  }

  private static int[] sum(int[] profile, int[] other) {
    int[] sum = Arrays.copyOf(profile, Math.max(profile.length, other.length));
    HangingTrees.add(other, 1, sum, 0);
    return sum;
  }

  private static Adjacency terms(int[][] profiles) {
    int[] offsets = new int[profiles.length + 1];
    IntArrayList terms = new IntArrayList();
    for (int anchor = 0; anchor < profiles.length; anchor++) {
      int[] profile = profiles[anchor];
      for (int delay = 0; delay < profile.length; delay++) {
        for (int bits = profile[delay] - (delay == 0 ? 1 : 0); bits != 0; bits &= bits - 1) {
          terms.add(delay * Integer.SIZE + Integer.numberOfTrailingZeros(bits));
        }
      }
      offsets[anchor + 1] = terms.size();
    }
    return new Adjacency(offsets, terms.elements());
  }

  int batchCount() {
    return Shares.batchCount(anchorCount, LANES);
  }

  /** Returns the first anchor that this one or a later one may reach. */
  int reachStart(int anchor) {
    return directed ? 0 : layout.treeStart(anchor);
  }

  /** Returns the end of the anchors that this one or an earlier one may reach. */
  int reachEnd(int anchor) {
    return layout.treeEnd(anchor);
  }
}
