package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.reduction.PendantTrees.MOST_HEIGHT;
import static org.cpgr.alg.shortestpath.kernel.MultiSourceBfs.LANES;

import java.util.Arrays;
import org.cpgr.alg.reduction.PendantTrees;
import org.cpgr.core.storage.Adjacency;

/**
 * Tallies all distances by searching a {@link FoldedGraph}. The search from an anchor counts the
 * vertices at each level, those folded away included. The counts of a member are those of its
 * anchor, shifted by its depth and corrected for its own tree and twins.
 *
 * <p>Lanes that are farther from the centre set out earlier, so that all pass it together and reach
 * most vertices at the same level. One instance serves one thread.
 */
final class FoldedDistanceSums {
  /** Counts are tallied so many levels at a time. All corrections fall within the first window. */
  private static final int WINDOW = 256;

  private static final int LATEST_START = WINDOW - 2 * MOST_HEIGHT - 4;

  /** The corrections of a member begin up to its depth before its anchor's first level. */
  private static final int MARGIN = MOST_HEIGHT;

  /** About what the window and the counters take. */
  static final int BYTES = 1 << 20;

  private final FoldedGraph graph;
  private final PendantTrees trees;
  private final MultiSourceBfs search;

  /** For this level and the next few. */
  private final LaneCounter[] counters;

  /** By level within the window, and then by lane. */
  private int[] window = new int[LANES];

  private final int[] anchorCounts = new int[MARGIN + WINDOW];
  private final int[] memberCounts = new int[MARGIN + WINDOW];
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

  void tally(int batch, DistanceSums tally) {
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
          closeLevel(tally);
        });
    for (int delay = 1; delay < counters.length; delay++) {
      closeLevel(tally);
    }
    if (levels % WINDOW > 0) {
      tallyWindow(tally);
    }
  }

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

  private void closeLevel(DistanceSums tally) {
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
      tallyWindow(tally);
    }
  }

  private void tallyWindow(DistanceSums tally) {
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
          tallyCorrected(member, lane, length, reached, tally);
          continue;
        }
        int depth = depthOf(member);
        if (depth >= 0) {
          int shift = firstLevel - MARGIN - starts[lane] + depth;
          tally.addProfile(member, anchorCounts, MARGIN + length, shift);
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

  private void tallyCorrected(int member, int lane, int length, int reached, DistanceSums tally) {
    int depth = depthOf(member);
    // The index of the member's distance 0, and then of each vertex on its way up.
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
        // The parent counts this branch again, by way of itself.
        PendantTrees.add(trees.profile(vertex), -1, memberCounts, at + 2);
      }
    }
    if (depth >= 0 && graph.twins.size(graph.twins.first(vertex)) > 1) {
      moveTwins(vertex, graph.profiles[anchors[lane]], reached, at);
    }
    tally.addProfile(member, memberCounts, end, -origin);
  }

  /** The search has counted the root's twins and their trees as if they were the root. */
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
