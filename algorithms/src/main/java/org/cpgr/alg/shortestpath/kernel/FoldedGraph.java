package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.shortestpath.kernel.MultiSourceBfs.LANES;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.reduction.DegreeTwoChains;
import org.cpgr.alg.reduction.DominatedVertices;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.reduction.PendantTrees;
import org.cpgr.alg.reduction.Twins;
import org.cpgr.alg.util.SourceRanges;
import org.cpgr.core.GraphKind;
import org.cpgr.core.rewrite.Subgraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;

/**
 * The graph that is left to search once {@link PendantTrees} and {@link Twins} are folded away.
 * Each vertex that is left is an <em>anchor</em>. It stands for its <em>members</em>: itself, its
 * twins, and the trees that hang from any of them. A shortest path between two anchors needs no
 * other member, so the anchors keep their distances. Building it takes time about linear in G*.
 *
 * <p>The anchors are numbered so that each connected component is a range.
 */
final class FoldedGraph {

  final PendantTrees trees;
  final Twins twins;

  final int anchorCount;

  /** All arcs among the anchors and hubs. */
  final Adjacency allOut;

  /**
   * The same without the arcs that leave {@link DominatedVertices}, and then the reverse of that.
   */
  final Adjacency out;

  final Adjacency in;

  /** By anchor: the vertices of G that it stands for. */
  final Adjacency members;

  /**
   * By anchor: at index d, the number of members that a search reaches d levels after the anchor.
   */
  final int[][] profiles;

  /** By anchor: the end of the run of anchors that have the same profile. */
  final int[] runEnds;

  /** The length of the longest profile. */
  final int longestProfile;

  /** The anchors of each of the {@link DegreeTwoChains}. */
  final Adjacency chains;

  /** The anchors outside the chains, in the order of their batches. */
  final int[] sources;

  /** By position in {@link #sources}: the distance to a central vertex. */
  final int[] depths;

  private final boolean directed;

  /**
   * The forest by which the anchors are numbered, so that a level of a search is close to a range.
   */
  private final LocalityOrder layout;

  /** Takes a graph in the form for searching. */
  FoldedGraph(ListGraph graph) {
    ListGraph transpose = graph.transpose();
    directed = graph.kind() == GraphKind.DIRECTED;
    trees = new PendantTrees(graph, transpose);
    twins = new Twins(graph, transpose, trees::isStanding);
    Subgraph anchors = new Subgraph(graph, twins::isFirst);
    anchorCount = anchors.vertexCount();
    Adjacency arcs = anchors.arcs();
    LocalityOrder toRoots = new LocalityOrder(anchorCount, directed ? arcs.reversed() : arcs);
    int[] order = toRoots.largeBatches(LANES);
    layout = directed ? new LocalityOrder(anchorCount, arcs) : toRoots;
    int[] anchorOf = new int[graph.vertexCount()];
    Arrays.setAll(anchorOf, v -> anchors.numberOf(twins.first(rootOf(v))));
    int[][] unsorted = profiles(anchorOf);
    int[] newNumber =
        AnchorNumbers.of(arcs, unsorted, layout, directed ? layout.largeBatches(LANES) : order);

    allOut = arcs.renumbered(newNumber);
    BitSet dominated = new BitSet();
    if (!directed) {
      DominatedVertices.dominated(arcs, toRoots).stream().forEach(v -> dominated.set(newNumber[v]));
    }
    boolean skipsDominated = !dominated.isEmpty();
    out = skipsDominated ? DominatedVertices.without(dominated, allOut) : allOut;
    in = directed || skipsDominated || out.nodeCount() > anchorCount ? out.reversed() : out;

    Arrays.setAll(anchorOf, v -> newNumber[anchorOf[v]]);
    members = CountingSort.group(anchorOf, anchorCount);
    profiles = new int[anchorCount][];
    for (int anchor = 0; anchor < anchorCount; anchor++) {
      profiles[newNumber[anchor]] = unsorted[anchor];
    }
    runEnds = new int[anchorCount];
    for (int end = anchorCount, anchor = end - 1; anchor >= 0; anchor--) {
      end = Arrays.equals(profiles[anchor], profiles[end - 1]) ? end : anchor + 1;
      runEnds[anchor] = end;
    }
    longestProfile = Arrays.stream(profiles).mapToInt(profile -> profile.length).max().orElse(1);

    chains =
        DegreeTwoChains.find(
            directed ? 0 : anchorCount, allOut, anchor -> members.degree(anchor) == 1);
    BitSet chained = new BitSet();
    Arrays.stream(chains.heads()).forEach(chained::set);
    int[] inLanes = Arrays.stream(order).filter(v -> !chained.get(newNumber[v])).toArray();
    sources = Arrays.stream(inLanes).map(v -> newNumber[v]).toArray();
    depths = Arrays.stream(inLanes).map(toRoots::depth).toArray();
  }

  private int[][] profiles(int[] anchorOf) {
    int[][] sums = new int[anchorCount][];
    for (int v = 0; v < anchorOf.length; v++) {
      if (trees.isStanding(v)) {
        int[] sum = sums[anchorOf[v]];
        sums[anchorOf[v]] = sum == null ? trees.profile(v) : sum(sum, trees.profile(v));
      }
    }
    return sums;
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
    PendantTrees.add(other, 1, sum, 0);
    return sum;
  }

  /** Returns the number of batches of {@link #sources}. */
  int batchCount() {
    return SourceRanges.batchCount(sources.length, LANES);
  }

  /** Returns a lower bound on the anchors that this anchor or a later one can reach. */
  int reachStart(int anchor) {
    return directed ? 0 : layout.treeStart(anchor);
  }

  /**
   * Returns an exclusive upper bound on the anchors that this anchor or an earlier one can reach.
   */
  int reachEnd(int anchor) {
    return layout.treeEnd(anchor);
  }
}
