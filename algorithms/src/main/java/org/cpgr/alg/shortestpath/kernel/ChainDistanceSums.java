package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import org.cpgr.alg.reduction.DegreeTwoChains;
import org.cpgr.alg.reduction.PendantTrees;
import org.cpgr.alg.search.DirectionOptimizingBfs;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.util.SparseBits;

/**
 * Tallies the distances from all links of one of the {@link DegreeTwoChains}, by a search from its
 * first and one from its last. A path to any other anchor leaves by one of the two. From link to
 * link, anchors only ever <em>turn</em> from the first to the last, so the counts of one link are
 * those of the one before but for the anchors that turn there. One instance serves one thread.
 */
public final class ChainDistanceSums {
  /** Two searches, two arrays of counts, and the lists of turns. */
  static final int BYTES_PER_NODE = 29;

  private static final int NONE = -1;

  private final FoldedGraph graph;
  private final SingleSourceSearch fromFirst;
  private final SingleSourceSearch fromLast;

  /** By distance from the first link: the members that are reached through it. */
  private final int[] byFirst;

  private final int[] byLast;
  private final int[] withinChain = new int[DegreeTwoChains.LONGEST];

  private final SparseBits inChain;

  /** By place in the chain: an anchor that turns there. */
  private final int[] firstTurning = new int[DegreeTwoChains.LONGEST];

  /** By anchor: another that turns at the same place. */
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

  void tally(int[] links, DistanceSums tally) {
    int last = links.length - 1;
    fromFirst.run(links[0]);
    fromLast.run(links[last]);
    int firstEnd = clear(byFirst, fromFirst);
    int lastEnd = clear(byLast, fromLast);
    listTurns(links);
    int roundTrip = last + (int) fromFirst.distance(links[last]);
    for (int place = 0; place <= last; place++) {
      for (int anchor = firstTurning[place]; anchor != NONE; anchor = nextTurning[anchor]) {
        count(anchor, -1, byFirst, fromFirst);
        count(anchor, 1, byLast, fromLast);
      }
      Arrays.fill(withinChain, 0, links.length, 0);
      for (int other = 0; other <= last; other++) {
        int along = Math.abs(other - place);
        withinChain[Math.min(along, roundTrip - along)]++;
      }
      int vertex = graph.members.heads()[graph.members.offsets()[links[place]]];
      tally.addProfile(vertex, withinChain, links.length, 0);
      tally.addProfile(vertex, byFirst, firstEnd, place);
      tally.addProfile(vertex, byLast, lastEnd, last - place);
    }
  }

  /** Clears the counts that a search can lead to, and returns their end. */
  private int clear(int[] counts, SingleSourceSearch search) {
    int end = (int) search.distance(search.farthestVertex()) + graph.longestProfile;
    Arrays.fill(counts, 0, end, 0);
    return end;
  }

  /** Counts the anchors outside the chain as reached through its first link. */
  private void listTurns(int[] links) {
    Arrays.fill(firstTurning, NONE);
    Arrays.stream(links).forEach(inChain::add);
    for (int rank = 0; rank < fromFirst.reachedCount(); rank++) {
      int anchor = fromFirst.vertexAt(rank);
      if (!inChain.contains(anchor)) {
        int detour = (int) (fromLast.distance(anchor) - fromFirst.distance(anchor));
        int place = (links.length + detour) / 2;
        nextTurning[anchor] = firstTurning[place];
        firstTurning[place] = anchor;
        count(anchor, 1, byFirst, fromFirst);
      }
    }
    inChain.clear();
  }

  private void count(int anchor, int sign, int[] counts, SingleSourceSearch search) {
    PendantTrees.add(graph.profiles[anchor], sign, counts, (int) search.distance(anchor));
  }
}
