package org.cpgr.alg.scoring.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;

/**
 * Finds all shortest paths of a pair by balanced bidirectional breadth-first search, as in KADABRA
 * (Borassi and Natale, 2016). It always advances the side whose frontier has fewer arcs. A level
 * passes through all hubs that it reaches, so the two sides can meet only at a vertex. The worst
 * case is linear in G*, but where distances are short a search sees only a small part of it.
 *
 * <p>The <em>rank</em> of a vertex is the place of its strong component in a topological order, so
 * no arc leads to a lower rank. A side drops each vertex whose rank shows that it cannot be joined
 * to the other side's frontier. Without that, the pairs that have no path would take half of the
 * time on a directed graph.
 */
final class BidirectionalBfs implements PathSampler.PairSearch {
  private final int vertexCount;

  /** The rank of each vertex, or an empty array if ranks are not used. */
  private final int[] ranks;

  private final Side forward;
  private final Side backward;

  /**
   * For each node that this search has found: {@code base} plus its entry, negated on the backward
   * side. A mark of smaller magnitude than {@code base} is left from an earlier search.
   */
  private final int[] marks;

  private int base = 1;
  private long steps;

  private static final class Side {
    final Adjacency arcs;
    final int sign;

    /** The entries of the vertices at the last level. */
    final IntArrayList frontier = new IntArrayList();

    final IntArrayList next = new IntArrayList();
    long frontierArcs;

    /** The least rank in the frontier, where ranks are negated on the backward side. */
    int leastRank;

    Side(Adjacency arcs, int sign) {
      this.arcs = arcs;
      this.sign = sign;
    }
  }

  BidirectionalBfs(int vertexCount, Adjacency out, Adjacency in, int[] ranks) {
    this.ranks = ranks;
    this.vertexCount = vertexCount;
    forward = new Side(out, 1);
    backward = new Side(in, -1);
    marks = new int[out.nodeCount()];
  }

  @Override
  public long search(int source, int target, PathDag paths) {
    if (base > Integer.MAX_VALUE - marks.length) {
      Arrays.fill(marks, 0);
      base = 1;
    }
    steps = 0;
    start(forward, source, paths);
    start(backward, target, paths);
    while (!paths.isJoined() && forward.frontierArcs > 0 && backward.frontierArcs > 0) {
      boolean isForward = forward.frontierArcs <= backward.frontierArcs;
      advance(isForward ? forward : backward, -(isForward ? backward : forward).leastRank, paths);
    }
    base += paths.entryCount();
    return steps + paths.entryCount();
  }

  private void start(Side side, int end, PathDag paths) {
    side.frontier.clear();
    side.frontier.add(mark(side, end, paths));
    side.frontierArcs = side.arcs.degree(end);
    side.leastRank = signedRank(side, end);
  }

  private int signedRank(Side side, int vertex) {
    return ranks.length == 0 ? 0 : side.sign * ranks[vertex];
  }

  private int mark(Side side, int node, PathDag paths) {
    int entry = paths.add(node);
    marks[node] = side.sign * (base + entry);
    return entry;
  }

  private void advance(Side side, int highestRank, PathDag paths) {
    int levelStart = paths.entryCount();
    side.next.clear();
    // Hubs are appended to the frontier during this loop, since they add no distance.
    for (int i = 0; i < side.frontier.size(); i++) {
      follow(side, side.frontier.getInt(i), levelStart, paths);
    }
    side.frontier.clear();
    side.frontierArcs = 0;
    side.leastRank = highestRank;
    for (int i = 0; i < side.next.size() && !paths.isJoined(); i++) {
      int vertex = paths.node(side.next.getInt(i));
      int rank = signedRank(side, vertex);
      if (rank <= highestRank) {
        side.frontier.add(side.next.getInt(i));
        side.frontierArcs += side.arcs.degree(vertex);
        side.leastRank = Math.min(side.leastRank, rank);
      }
    }
  }

  private void follow(Side side, int entry, int levelStart, PathDag paths) {
    int[] heads = side.arcs.heads();
    int node = paths.node(entry);
    int from = side.arcs.offsets()[node];
    int to = side.arcs.offsets()[node + 1];
    steps += to - from;
    // Once the sides have met, this level is the last, and only new hubs can still lead to a
    // junction.
    int leastWanted = paths.isJoined() ? vertexCount : 0;
    for (int arc = from; arc < to; arc++) {
      int head = heads[arc];
      int mark = side.sign * marks[head];
      if (mark <= -base) {
        paths.join(entry, -mark - base);
      } else if (head >= leastWanted) {
        if (mark < base) {
          int found = mark(side, head, paths);
          paths.addPredecessor(found, entry);
          (head < vertexCount ? side.next : side.frontier).add(found);
        } else if (mark - base >= levelStart) {
          paths.addPredecessor(mark - base, entry);
        }
      }
    }
  }
}
