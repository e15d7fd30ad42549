package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Breadth-first search from 256 sources at once, one bit (a <em>lane</em>) each, after Then and
 * others, "The More the Merrier", 2015. One instance serves one thread.
 *
 * <p>A level either pushes the frontier along its arcs or lets each unfinished node pull from its
 * in-neighbours. Hubs go first, in topological order, and take their bits at once; vertices take
 * theirs when the level ends, so a hub costs no distance. Lanes of earlier levels may be passed on
 * again without harm, so nothing is cleared between levels.
 *
 * <p>The four words of a node are spelled out so that they stay in registers, the last one first so
 * that one bounds check serves all.
 */
final class MultiSourceBfs {
  static final int WORDS = 4;
  static final int LANES = WORDS * Long.SIZE;

  /** A push reads and writes, and marks its head; a pull only reads, and may stop early. */
  private static final int PUSH_COST_IN_PULLS = 2;

  /** What it costs to start on a node's list, mostly a mispredicted branch. */
  private static final int NODE_COST_IN_ARCS = 4;

  /** A pull stops when it has every lane, but asks only after so many arcs. */
  private static final int ARCS_BETWEEN_CHECKS = 32;

  /** Receives the vertices that a level reaches. */
  @FunctionalInterface
  interface LevelVisitor {
    /** For i below {@code size}, the words at {@code WORDS * i} are new at {@code vertices[i]}. */
    void visit(int level, int[] vertices, long[] lanes, int size);
  }

  private final int vertexCount;
  private final int nodeCount;
  private final Adjacency allOut;
  private final Adjacency out;
  private final Adjacency in;
  private final long[] seen;
  private final long[] next;

  /** One bit a node: whether {@code next} may hold lanes that {@code seen} lacks. */
  private final SparseBits touched;

  /** One bit a node: whether the next batch has to clear its words. */
  private final SparseBits dirty;

  /** One bit a vertex: whether all lanes have reached it. */
  private final long[] finished;

  private final int[] frontier;
  private final long[] frontierLanes;
  private int frontierSize;

  private long unfinishedCost;

  MultiSourceBfs(int vertexCount, Adjacency out, Adjacency in) {
    this(vertexCount, out, out, in);
  }

  /** {@code out} and {@code in} may lack arcs that are needed only as the first of a path. */
  MultiSourceBfs(int vertexCount, Adjacency allOut, Adjacency out, Adjacency in) {
    this.allOut = allOut;
    this.vertexCount = vertexCount;
    this.nodeCount = out.nodeCount();
    this.out = out;
    this.in = in;
    seen = new long[WORDS * nodeCount];
    next = new long[WORDS * nodeCount];
    touched = new SparseBits(nodeCount);
    dirty = new SparseBits(nodeCount);
    finished = new long[(nodeCount >>> 6) + 1];
    frontier = new int[vertexCount + LANES + 1];
    frontierLanes = new long[WORDS * frontier.length];
  }

  static long bytesNeeded(int nodeCount) {
    return (3L * WORDS * Long.BYTES + Integer.BYTES + 1) * nodeCount;
  }

  /**
   * Searches from at most {@link #LANES} sources, the i-th in lane i, and reports level 0 and each
   * one after it. Only the vertices {@code from .. to - 1} may be reachable.
   */
  void run(int[] sources, int from, int to, LevelVisitor visitor) {
    run(sources, new int[sources.length], from, to, visitor);
  }

  /** Likewise, but lane i sets out only at the level {@code starts[i]}. */
  void run(int[] sources, int[] starts, int from, int to, LevelVisitor visitor) {
    clear();
    int lastStart = Arrays.stream(starts).max().orElse(0);
    long vertexCost = pullCost(from, to);
    long hubCost = pullCost(vertexCount, nodeCount);
    // Only the vertices' work is tracked. A push brings hub work in proportion; a pull, all of it.
    double hubShare = (double) hubCost / (hubCost + vertexCost);
    // A pull also passes the hubs of all the components that the batch cannot reach.
    long strangeHubCost = 2 * vertexCost < pullCost(0, vertexCount) ? hubCost : 0;
    unfinishedCost = vertexCost;
    frontierSize = 0;
    setOut(sources, starts, 0);
    endLevel(sources.length);
    for (int level = 0; frontierSize > 0 || level < lastStart; level++) {
      visitor.visit(level, frontier, frontierLanes, frontierSize);
      Parallel.checkInterrupt();
      if (unfinishedCost == 0) {
        break;
      }
      double pullEstimate =
          (1 - hubShare) * unfinishedCost + hubShare * vertexCost + strangeHubCost;
      if (level <= lastStart) {
        pushFirstArcs(sources, starts, level);
        setOut(sources, starts, level + 1);
      }
      if (level <= lastStart || pushCostsLess((long) pullEstimate / PUSH_COST_IN_PULLS)) {
        // The lanes of level 0 have all just taken their first step.
        pushLevel(level == 0 ? 0 : frontierSize);
      } else {
        pullLevel(from, to);
      }
      endLevel(sources.length);
    }
  }

  private boolean pushCostsLess(long limit) {
    long cost = (long) NODE_COST_IN_ARCS * frontierSize;
    for (int i = 0; i < frontierSize && cost < limit; i++) {
      cost += out.degree(frontier[i]);
    }
    return cost < limit;
  }

  private long pullCost(int from, int to) {
    return in.offsets()[to] - in.offsets()[from] + (long) NODE_COST_IN_ARCS * (to - from);
  }

  private void clear() {
    for (int word = dirty.nextWord(0); word != SparseBits.NONE; word = dirty.nextWord(word + 1)) {
      long bits = dirty.takeWord(word);
      int from = WORDS * (word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      int to = WORDS * ((word + 1) * Long.SIZE - Long.numberOfLeadingZeros(bits));
      Arrays.fill(seen, from, to, 0);
      Arrays.fill(next, from, to, 0);
      finished[word] = 0;
    }
  }

  /** Spare lanes repeat the last source, so that a node is finished when all its bits are set. */
  private void setOut(int[] sources, int[] starts, int level) {
    for (int lane = 0; lane < LANES; lane++) {
      int i = Math.min(lane, sources.length - 1);
      if (starts[i] == level) {
        next[WORDS * sources[i] + (lane >>> 6)] |= 1L << lane;
        touched.add(sources[i]);
      }
    }
  }

  /** The first step of a lane may take any arc, and changes only one word of its head. */
  private void pushFirstArcs(int[] sources, int[] starts, int level) {
    int[] heads = allOut.heads();
    for (int lane = 0; lane < LANES; lane++) {
      int i = Math.min(lane, sources.length - 1);
      if (starts[i] == level) {
        int end = allOut.offsets()[sources[i] + 1];
        for (int arc = allOut.offsets()[sources[i]]; arc < end; arc++) {
          next[WORDS * heads[arc] + (lane >>> 6)] |= 1L << lane;
          touched.add(heads[arc]);
        }
      }
    }
  }

  private void pushLevel(int count) {
    for (int i = 0; i < count; i++) {
      push(frontier[i]);
    }
    frontierSize = 0;
    // A hub touches only higher hubs, which this scan has still to come to.
    for (int hub = touched.next(vertexCount); hub != SparseBits.NONE; hub = touched.next(hub)) {
      touched.remove(hub);
      dirty.add(hub);
      passHub(hub);
    }
  }

  private void passHub(int hub) {
    long gained = 0;
    for (int i = WORDS * hub; i < WORDS * hub + WORDS; i++) {
      gained |= next[i] & ~seen[i];
      seen[i] |= next[i];
    }
    if (gained != 0) {
      push(hub);
    }
  }

  private void push(int node) {
    int at = WORDS * node;
    long lanes3 = seen[at + 3];
    long lanes0 = seen[at];
    long lanes1 = seen[at + 1];
    long lanes2 = seen[at + 2];
    int[] heads = out.heads();
    for (int arc = out.offsets()[node], end = out.offsets()[node + 1]; arc < end; arc++) {
      int head = heads[arc];
      int to = WORDS * head;
      next[to + 3] |= lanes3;
      next[to] |= lanes0;
      next[to + 1] |= lanes1;
      next[to + 2] |= lanes2;
      touched.add(head);
    }
  }

  private void pullLevel(int from, int to) {
    frontierSize = 0;
    pullRange(vertexCount, nodeCount);
    pullRange(from, to);
  }

  private void pullRange(int from, int to) {
    for (int word = from >>> 6; word * Long.SIZE < to; word++) {
      int first = word * Long.SIZE;
      long bits = ~finished[word] & (-1L << Math.max(0, from - first));
      bits &= -1L >>> Math.max(0, first + Long.SIZE - to);
      dirty.addAll(word, bits);
      for (; bits != 0; bits &= bits - 1) {
        pull(first + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  private void pull(int node) {
    int at = WORDS * node;
    long lanes3 = seen[at + 3];
    long lanes0 = seen[at];
    long lanes1 = seen[at + 1];
    long lanes2 = seen[at + 2];
    int[] tails = in.heads();
    int arc = in.offsets()[node];
    int end = in.offsets()[node + 1];
    do {
      for (int stop = arc + Math.min(end - arc, ARCS_BETWEEN_CHECKS); arc < stop; arc++) {
        int from = WORDS * tails[arc];
        lanes3 |= seen[from + 3];
        lanes0 |= seen[from];
        lanes1 |= seen[from + 1];
        lanes2 |= seen[from + 2];
      }
    } while (arc < end && (lanes0 & lanes1 & lanes2 & lanes3) != -1);
    if (node < vertexCount) {
      offer(node, lanes0, lanes1, lanes2, lanes3);
    } else {
      seen[at + 3] = lanes3;
      seen[at] = lanes0;
      seen[at + 1] = lanes1;
      seen[at + 2] = lanes2;
      finished[node >>> 6] |= allSet(lanes0 & lanes1 & lanes2 & lanes3) << node;
    }
  }

  /** Returns 1 or 0. Arithmetic takes the place of branches that would be taken at random. */
  private static long allSet(long bits) {
    return (long) Long.bitCount(bits) >>> 6;
  }

  /** Puts a vertex on the frontier if some of these lanes are new to it. */
  private void offer(int vertex, long lanes0, long lanes1, long lanes2, long lanes3) {
    int at = WORDS * vertex;
    long fresh3 = lanes3 & ~seen[at + 3];
    long fresh0 = lanes0 & ~seen[at];
    long fresh1 = lanes1 & ~seen[at + 1];
    long fresh2 = lanes2 & ~seen[at + 2];
    int to = WORDS * frontierSize;
    frontierLanes[to + 3] = fresh3;
    frontierLanes[to] = fresh0;
    frontierLanes[to + 1] = fresh1;
    frontierLanes[to + 2] = fresh2;
    frontier[frontierSize] = vertex;
    long gained = fresh0 | fresh1 | fresh2 | fresh3;
    frontierSize += (int) ((gained | -gained) >>> 63);
  }

  /** Completes the frontier with the touched vertices, and lets all take their new lanes. */
  private void endLevel(int usedLanes) {
    for (int word = touched.nextWord(0);
        word != SparseBits.NONE;
        word = touched.nextWord(word + 1)) {
      long bits = touched.takeWord(word);
      dirty.addAll(word, bits);
      for (; bits != 0; bits &= bits - 1) {
        int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int at = WORDS * vertex;
        long lanes3 = next[at + 3];
        offer(vertex, next[at], next[at + 1], next[at + 2], lanes3);
      }
    }
    takeLanes();
    for (int word = usedLanes / Long.SIZE; word < WORDS; word++) {
      long used = (1L << Math.max(0, usedLanes - word * Long.SIZE)) - 1;
      for (int i = 0; i < frontierSize; i++) {
        frontierLanes[WORDS * i + word] &= used;
      }
    }
  }

  private void takeLanes() {

    long finishedCost = 0;
    for (int i = 0; i < frontierSize; i++) {
      int vertex = frontier[i];
      int at = WORDS * vertex;
      seen[at + 3] |= frontierLanes[WORDS * i + 3];
      seen[at] |= frontierLanes[WORDS * i];
      seen[at + 1] |= frontierLanes[WORDS * i + 1];
      seen[at + 2] |= frontierLanes[WORDS * i + 2];
      long finishes = allSet(seen[at] & seen[at + 1] & seen[at + 2] & seen[at + 3]);
      finished[vertex >>> 6] |= finishes << vertex;

      finishedCost += -finishes & (in.degree(vertex) + NODE_COST_IN_ARCS);
    }

    unfinishedCost -= finishedCost;
  }
}
