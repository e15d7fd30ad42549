package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.reduction.PendantTrees.MOST_HEIGHT;
import static org.cpgr.alg.shortestpath.kernel.MultiSourceBfs.LANES;

import java.util.Arrays;
import org.cpgr.alg.reduction.PendantTrees;
import org.cpgr.core.storage.Adjacency;

/**
 * Adds up all distances by searching a {@link FoldedGraph}. One instance serves one thread.
 *
 * <p>A {@link MultiSourceBfs} runs from 256 anchors. When a lane reaches an anchor, the anchor's
 * profile is counted at that level and the following ones. So each lane gets the number of vertices
 * of G at each level. The counts of a member follow from those of its anchor: they are shifted by
 * the member's depth, and corrected for its own branch and for the twins of its root. A member thus
 * costs time linear in the number of levels, and no search.
 *
 * <p>Lanes that are farther from a central vertex start earlier. All lanes then pass that vertex at
 * the same level, and reach most other vertices together.
 *
 * <p>An example shows the indexes. The anchor r has a pendant path r – a – b, so its profile is 1,
 * 1, 1. It also has a neighbouring anchor x, and the rest of the graph is left out. Its lane starts
 * at level 3, which is index 18, since {@code MARGIN} is 15. The member b has depth 2, so its
 * distance 0 is at index 16, the {@code origin}.
 *
 * <pre>
 * index                                16  17  18  19  20
 * distance from b                       0   1   2   3   4
 * counts of r: r; a and x; b            .   .   1   2   1
 * add the profile of b at 16           +1
 * subtract it at 18                            -1
 * add the profile of a at 17               +1  +1
 * subtract it at 19                                -1  -1
 * counts of b: b; a; r; x               1   1   1   1   0
 * </pre>
 *
 * <p>Each vertex on the way up adds its own subtree. Its parent counts that subtree again, by a
 * step up and a step back down, so it is subtracted two indexes later.
 */
final class FoldedDistanceSums {
  /** Counts are kept for this many levels at a time, which bounds the memory on a long graph. */
  private static final int WINDOW = 256;

  /**
   * The latest level at which a lane starts. It leaves room for all corrections in the first
   * window: they reach down a tree, two steps to a twin, and down the twin's tree.
   */
  private static final int LATEST_START = WINDOW - 2 * MOST_HEIGHT - 4;

  /**
   * The room before level 0. The counts of a member begin up to its depth before those of its
   * anchor.
   */
  private static final int MARGIN = MOST_HEIGHT;

  /** The approximate memory of the window and the counters. */
  static final int BYTES = 1 << 20;

  private final FoldedGraph graph;
  private final PendantTrees trees;
  private final MultiSourceBfs search;

  /** Counter i collects the counts of the level that is i after the current one. */
  private final LaneCounter[] counters;

  /** The counts, by level within the window and then by lane. */
  private int[] window = new int[LANES];

  /** The window of one lane. Its level l is at the index {@code MARGIN + l}. */
  private final int[] anchorCounts = new int[MARGIN + WINDOW];

  private final int[] memberCounts = new int[MARGIN + WINDOW];

  /** By lane: the level at which it starts. */
  private int[] starts = {};

  private int[] anchors = {};
  private int levels;

  FoldedDistanceSums(FoldedGraph graph) {
    this.graph = graph;
    this.trees = graph.trees;
    this.search = new MultiSourceBfs(graph.anchorCount, graph.allOut, graph.out, graph.in);

    this.counters = new LaneCounter[graph.longestProfile];
    Arrays.setAll(counters, i -> new LaneCounter(graph.members.arcCount()));
  }

  void addBatch(int batch, DistanceSums sums) {
    int from = batch * LANES;
    int to = Math.min(graph.sources.length, from + LANES);
    anchors = Arrays.copyOfRange(graph.sources, from, to);
    int deepest = Arrays.stream(graph.depths, from, to).max().orElseThrow();
    starts = new int[to - from];
    Arrays.setAll(starts, lane -> Math.min(LATEST_START, deepest - graph.depths[from + lane]));
    levels = 0;
    search.run(
        anchors,
        starts,
        graph.reachStart(Arrays.stream(anchors).min().orElseThrow()),
        graph.reachEnd(Arrays.stream(anchors).max().orElseThrow()),
        (level, reached, lanes, size) -> {
          count(reached, lanes, size);
          closeLevel(sums);
        });
    for (int delay = 1; delay < counters.length; delay++) {
      closeLevel(sums);
    }
    if (levels % WINDOW > 0) {
      addWindow(sums);
    }
  }

  /**
   * Counts the anchors that a level has reached, a run of equal profiles at a time. An entry of a
   * profile is split into powers of two, as those are the multiples that a counter can add.
   */
  private void count(int[] reached, long[] lanes, int size) {
    for (int from = 0, to; from < size; from = to) {
      int runEnd = graph.runEnds[reached[from]];
      to = from + 1;
      while (to < size && reached[to] < runEnd) {
        to++;
      }
      int[] profile = graph.profiles[reached[from]];
      for (int delay = 0; delay < profile.length; delay++) {
        for (int bits = profile[delay]; bits != 0; bits &= bits - 1) {
          counters[delay].add(lanes, from, to, Integer.numberOfTrailingZeros(bits));
        }
      }
    }
  }

  /** Moves the counts of the current level into the window, and rotates the counters. */
  private void closeLevel(DistanceSums sums) {
    int at = levels % WINDOW * LANES;
    if (at == window.length) {
      window = Arrays.copyOf(window, 2 * at);
    }
    Arrays.fill(window, at, at + LANES, 0);
    LaneCounter drained = counters[0];
    drained.drain(window, at);
    System.arraycopy(counters, 1, counters, 0, counters.length - 1);
    counters[counters.length - 1] = drained;
    if (++levels % WINDOW == 0) {
      addWindow(sums);
    }
  }

  /** Adds the counts of the window to the sums of every member of the batch's anchors. */
  private void addWindow(DistanceSums sums) {
    int firstLevel = (levels - 1) / WINDOW * WINDOW;
    int length = levels - firstLevel;
    Adjacency members = graph.members;
    for (int lane = 0; lane < starts.length; lane++) {
      int reached = 0;
      for (int level = 0; level < length; level++) {
        anchorCounts[MARGIN + level] = window[level * LANES + lane];
        reached += anchorCounts[MARGIN + level];
      }
      int anchor = anchors[lane];
      for (int i = members.offsets()[anchor]; i < members.offsets()[anchor + 1]; i++) {
        int member = members.heads()[i];
        if (firstLevel == 0 && members.degree(anchor) > 1) {
          addCorrected(member, lane, length, reached, sums);
          continue;
        }
        int depth = depthOf(member);
        if (depth >= 0) {
          int shift = firstLevel - MARGIN - starts[lane] + depth;
          sums.addProfile(member, anchorCounts, MARGIN + length, shift);
        }
      }
    }
  }

  /** Returns the distance from a member up to the root of its tree, or -1 if there is no path. */
  private int depthOf(int member) {
    int depth = 0;
    for (int v = member; !trees.isStanding(v); v = trees.parent(v), depth++) {
      if (!trees.leadsUp(v)) {
        return -1;
      }
    }
    return depth;
  }

  /**
   * Adds the first window for a member, with the corrections that the class comment shows. A member
   * with no path up to its root gets only the subtrees that it can reach.
   */
  private void addCorrected(int member, int lane, int length, int reached, DistanceSums sums) {
    int depth = depthOf(member);
    // The member's distance 0 is at this index. Each vertex on its way up is one index later.
    int origin = depth < 0 ? 0 : MARGIN + starts[lane] - depth;
    int copied = depth < 0 ? 0 : MARGIN + length;
    int end = Math.max(copied, Math.min(memberCounts.length, origin + 2 * MOST_HEIGHT + 4));
    System.arraycopy(anchorCounts, 0, memberCounts, 0, copied);
    Arrays.fill(memberCounts, copied, end, 0);
    int vertex = member;
    int at = origin;
    for (; !trees.isStanding(vertex); vertex = trees.parent(vertex), at++) {
      PendantTrees.add(trees.profile(vertex), 1, memberCounts, at);
      if (!trees.leadsUp(vertex)) {
        break;
      }
      if (trees.leadsDown(vertex)) {
        // The parent counts this subtree again, two steps later.
        PendantTrees.add(trees.profile(vertex), -1, memberCounts, at + 2);
      }
    }
    if (depth >= 0 && graph.twins.size(graph.twins.first(vertex)) > 1) {
      moveTwins(vertex, graph.profiles[anchors[lane]], reached, at);
    }
    sums.addProfile(member, memberCounts, end, -origin);
  }

  /**
   * Moves the twins of the root, and their trees, to their true distance. The search has counted
   * them as if they were the root. They are one step away if adjacent, and otherwise two. If they
   * are not adjacent and the search reached nothing else, they are out of reach.
   */
  private void moveTwins(int root, int[] ofAllTwins, int reached, int at) {
    PendantTrees.add(ofAllTwins, -1, memberCounts, at);
    PendantTrees.add(trees.profile(root), 1, memberCounts, at);
    boolean apart = graph.twins.areApart(graph.twins.first(root));
    if (!apart || reached > Arrays.stream(ofAllTwins).sum()) {
      int twinsAt = at + (apart ? 2 : 1);
      PendantTrees.add(ofAllTwins, 1, memberCounts, twinsAt);
      PendantTrees.add(trees.profile(root), -1, memberCounts, twinsAt);
    }
  }
}
