package org.cpgr.alg.scoring.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.internal.Adjacency;

/**
 * Breadth-first search from both ends of a pair, always on the side whose next level has fewer
 * arcs. A level passes all its hubs, so the sides can meet only at a vertex.
 */
final class HopMeeting implements PathSampler.Meeting {
  private final int vertexCount;
  private final Side forward;
  private final Side backward;

  /** By node: {@code base} plus its entry, times the sign of its side. Smaller ones are stale. */
  private final int[] marks;

  private int base = 1;
  private long steps;

  private static final class Side {
    final Adjacency arcs;
    final int sign;

    /** The entries of the vertices at the last level. */
    IntArrayList frontier = new IntArrayList();

    IntArrayList next = new IntArrayList();
    long frontierArcs;

    Side(Adjacency arcs, int sign) {
      this.arcs = arcs;
      this.sign = sign;
    }
  }

  HopMeeting(int vertexCount, Adjacency out, Adjacency in) {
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
      advance(forward.frontierArcs <= backward.frontierArcs ? forward : backward, paths);
    }
    base += paths.entryCount();
    return steps + paths.entryCount();
  }

  private void start(Side side, int end, PathDag paths) {
    side.frontier.clear();
    side.frontier.add(mark(side, end, paths));
    side.frontierArcs = side.arcs.degree(end);
  }

  private int mark(Side side, int node, PathDag paths) {
    int entry = paths.add(node);
    marks[node] = side.sign * (base + entry);
    return entry;
  }

  private void advance(Side side, PathDag paths) {
    int levelStart = paths.entryCount();
    IntArrayList passed = side.frontier;
    side.next.clear();
    // Hubs join the list while it is being passed.
    for (int i = 0; i < passed.size(); i++) {
      follow(side, passed.getInt(i), levelStart, paths);
    }
    side.frontier = side.next;
    side.next = passed;
    side.frontierArcs = 0;
    for (int i = 0; i < side.frontier.size() && !paths.isJoined(); i++) {
      side.frontierArcs += side.arcs.degree(paths.node(side.frontier.getInt(i)));
    }
  }

  private void follow(Side side, int entry, int levelStart, PathDag paths) {
    int[] heads = side.arcs.heads();
    int node = paths.node(entry);
    int from = side.arcs.offsets()[node];
    int to = side.arcs.offsets()[node + 1];
    steps += to - from;
    // Once the sides have met, this level is the last, and its vertices are of no use.
    int leastWanted = paths.isJoined() ? vertexCount : 0;
    for (int arc = from; arc < to; arc++) {
      int head = heads[arc];
      int mark = side.sign * marks[head];
      if (mark <= -base) {
        paths.join(entry, -mark - base);
      } else if (head >= leastWanted) {
        if (mark < base) {
          int found = mark(side, head, paths);
          paths.link(found, entry);
          (head < vertexCount ? side.next : side.frontier).add(found);
        } else if (mark - base >= levelStart) {
          paths.link(mark - base, entry);
        }
      }
    }
  }
}
