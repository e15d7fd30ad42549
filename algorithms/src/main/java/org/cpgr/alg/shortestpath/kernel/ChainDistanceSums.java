package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import org.cpgr.alg.reduction.DegreeTwoChains;
import org.cpgr.alg.reduction.PendantTrees;
import org.cpgr.alg.search.DirectionOptimizingBfs;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.util.SparseBits;

/**
 * Adds up the distances from all vertices of one of the {@link DegreeTwoChains}, with two searches:
 * one from the chain's first vertex and one from its last. One instance serves one thread.
 *
 * <p>A shortest path to an anchor outside the chain leaves it by one of those two ends. As the
 * source moves along the chain, each anchor <em>turns</em> at most once, from being reached by the
 * first end to being reached by the last. So the counts by distance of one source are those of the
 * source before it, corrected for the anchors that turn there. Each source then costs time linear
 * in the number of levels and the length of the chain, not in the size of the graph.
 */
public final class ChainDistanceSums {
  /** The memory of two searches, two arrays of counts and the lists of turns. */
  static final int BYTES_PER_NODE = 29;

  private static final int NONE = -1;

  private final FoldedGraph graph;
  private final SingleSourceSearch fromFirst;
  private final SingleSourceSearch fromLast;

  /** By distance from the first end: the number of vertices of G that are reached through it. */
  private final int[] byFirst;

  private final int[] byLast;
  private final int[] withinChain = new int[DegreeTwoChains.LONGEST];

  private final SparseBits inChain;

  /** By position in the chain: the head of the linked list of the anchors that turn there. */
  private final int[] firstTurning = new int[DegreeTwoChains.LONGEST];

  /** By anchor: the next anchor that turns at the same position. */
  private final int[] nextTurning;

  ChainDistanceSums(FoldedGraph graph) {
    this.graph = graph;
    fromFirst = new DirectionOptimizingBfs(graph.anchorCount, graph.allOut, () -> graph.allOut);
    fromLast = new DirectionOptimizingBfs(graph.anchorCount, graph.allOut, () -> graph.allOut);
    byFirst = new int[graph.anchorCount + graph.longestProfile];
    byLast = new int[byFirst.length];
    nextTurning = new int[graph.anchorCount];
    inChain = new SparseBits(graph.anchorCount);
  }

  void addChain(int[] chain, DistanceSums sums) {
    int last = chain.length - 1;
    fromFirst.run(chain[0]);
    fromLast.run(chain[last]);
    int firstEnd = clear(byFirst, fromFirst);
    int lastEnd = clear(byLast, fromLast);
    listTurns(chain);
    int roundTrip = last + (int) fromFirst.distance(chain[last]);
    for (int position = 0; position <= last; position++) {
      for (int anchor = firstTurning[position]; anchor != NONE; anchor = nextTurning[anchor]) {
        count(anchor, -1, byFirst, fromFirst);
        count(anchor, 1, byLast, fromLast);
      }
      Arrays.fill(withinChain, 0, chain.length, 0);
      for (int other = 0; other <= last; other++) {
        int along = Math.abs(other - position);
        withinChain[Math.min(along, roundTrip - along)]++;
      }
      int vertex = graph.members.heads()[graph.members.offsets()[chain[position]]];
      sums.addProfile(vertex, withinChain, chain.length, 0);
      sums.addProfile(vertex, byFirst, firstEnd, position);
      sums.addProfile(vertex, byLast, lastEnd, last - position);
    }
  }

  /**
   * Clears the counts at all distances that a search can contribute to, and returns the end of
   * those.
   */
  private int clear(int[] counts, SingleSourceSearch search) {
    int end = (int) search.distance(search.farthestVertex()) + graph.longestProfile;
    Arrays.fill(counts, 0, end, 0);
    return end;
  }

  /**
   * Finds where each anchor outside the chain turns, and counts it as reached through the first
   * end.
   */
  private void listTurns(int[] chain) {
    Arrays.fill(firstTurning, NONE);
    Arrays.stream(chain).forEach(inChain::add);
    for (int rank = 0; rank < fromFirst.reachedCount(); rank++) {
      int anchor = fromFirst.vertexAt(rank);
      if (!inChain.contains(anchor)) {
        int detour = (int) (fromLast.distance(anchor) - fromFirst.distance(anchor));
        int position = (chain.length + detour) / 2;
        nextTurning[anchor] = firstTurning[position];
        firstTurning[position] = anchor;
        count(anchor, 1, byFirst, fromFirst);
      }
    }
    inChain.clear();
  }

  private void count(int anchor, int sign, int[] counts, SingleSourceSearch search) {
    PendantTrees.add(graph.profiles[anchor], sign, counts, (int) search.distance(anchor));
  }
}
