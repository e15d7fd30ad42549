package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import org.cpgr.alg.internal.SparseBits;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Parallel;

/**
 * Breadth-first search from 256 sources at once, one bit (a <em>lane</em>) each, after Then and
 * others, "The More the Merrier", 2015. One instance serves one thread.
 *
 * <p>A level either pushes the frontier along its arcs or lets each unfinished node pull from its
 * in-neighbours. Hubs go first, in topological order, and take their bits at once; vertices collect
 * theirs in {@code next} and take them when the level ends, so a hub costs no distance. Lanes of
 * earlier levels may be passed on again without harm, so nothing is cleared between levels.
 *
 * <p>The four words of a node are spelled out so that they stay in registers, the last one first so
 * that one bounds check serves all.
 */
final class MultiSourceSearch {
  static final int WORDS = 4;
  static final int LANES = WORDS * Long.SIZE;

  /** A push reads and writes, and marks its head; a pull only reads, and may stop early. */
  private static final int PUSH_COST_IN_PULLS = 2;

  /** What it costs to start on a node's list, mostly a mispredicted branch. */
  private static final int NODE_COST_IN_ARCS = 4;

  private static final int PULLS_BETWEEN_CHECKS = 16;

  /** Receives the vertices that a level reaches. */
  @FunctionalInterface
  interface LevelVisitor {
    /** For i below {@code size}, the words at {@code WORDS * i} are new at {@code vertices[i]}. */
    void visit(int level, int[] vertices, long[] lanes, int size);
  }

  private final int vertexCount;
  private final int nodeCount;
  private final Adjacency out;
  private final Adjacency in;
  private final long[] seen;
  private final long[] next;

  /** One bit a node: whether {@code next} may hold lanes that {@code seen} lacks. */
  private final SparseBits touched;

  /** One bit a node: whether the next batch has to clear its words. */
  private final SparseBits dirty;

  private final int[] frontier;
  private final long[] frontierLanes;
  private int frontierSize;
  private long frontierCost;
  private long unfinishedCost;

  private final long[] usedLanes = new long[WORDS];

  MultiSourceSearch(int vertexCount, Adjacency out, Adjacency in) {
    this.vertexCount = vertexCount;
    this.nodeCount = out.nodeCount();
    this.out = out;
    this.in = in;
    seen = new long[WORDS * nodeCount];
    next = new long[WORDS * nodeCount];
    touched = new SparseBits(nodeCount);
    dirty = new SparseBits(nodeCount);
    frontier = new int[vertexCount + 1];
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
    start(sources);
    long vertexCost = pullCost(from, to);
    long hubCost = pullCost(vertexCount, nodeCount);
    // Only the vertices' work is tracked. A push brings hub work in proportion; a pull, all of it.
    double hubShare = (double) hubCost / (hubCost + vertexCost);
    // A pull also passes the hubs of all the components that the batch cannot reach.
    long strangeHubCost = 2 * vertexCost < pullCost(0, vertexCount) ? hubCost : 0;
    unfinishedCost = vertexCost;
    endLevel();
    for (int level = 0; frontierSize > 0; level++) {
      visitor.visit(level, frontier, frontierLanes, frontierSize);
      Parallel.checkInterrupt();
      if (unfinishedCost == 0) {
        break;
      }
      double pullEstimate =
          (1 - hubShare) * unfinishedCost + hubShare * vertexCost + strangeHubCost;
      if (PUSH_COST_IN_PULLS * frontierCost < pullEstimate) {
        pushLevel();
      } else {
        pullLevel(from, to);
      }
      endLevel();
    }
  }

  private long pullCost(int from, int to) {
    return in.offsets()[to] - in.offsets()[from] + (long) NODE_COST_IN_ARCS * (to - from);
  }

  private void start(int[] sources) {
    for (int word = dirty.nextWord(0); word != SparseBits.NONE; word = dirty.nextWord(word + 1)) {
      long bits = dirty.takeWord(word);
      int from = WORDS * (word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      int to = WORDS * ((word + 1) * Long.SIZE - Long.numberOfLeadingZeros(bits));
      Arrays.fill(seen, from, to, 0);
      Arrays.fill(next, from, to, 0);
    }
    // Spare lanes repeat sources, so that a node is finished when all its bits are set.
    Arrays.fill(usedLanes, 0);
    for (int lane = 0; lane < LANES; lane++) {
      int source = sources[lane % sources.length];
      usedLanes[lane >>> 6] |= lane < sources.length ? 1L << lane : 0;
      next[WORDS * source + (lane >>> 6)] |= 1L << lane;
      touched.add(source);
    }
  }

  private void pushLevel() {
    for (int i = 0; i < frontierSize; i++) {
      push(frontier[i]);
    }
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
    pullRange(vertexCount, nodeCount, seen, dirty);
    pullRange(from, to, next, touched);
  }

  private void pullRange(int from, int to, long[] into, SparseBits written) {
    for (int node = from; node < to; ) {
      int word = node >>> 6;
      long bits = 0;
      for (int end = Math.min(to, (word + 1) * Long.SIZE); node < end; node++) {
        bits |= pull(node, into) << node;
      }
      written.addAll(word, bits);
    }
  }

  /** Writes what the node and its in-neighbours have seen, and returns 1, unless it is finished. */
  private long pull(int node, long[] into) {
    int at = WORDS * node;
    long lanes3 = seen[at + 3];
    long lanes0 = seen[at];
    long lanes1 = seen[at + 1];
    long lanes2 = seen[at + 2];
    if ((lanes0 & lanes1 & lanes2 & lanes3) == -1) {
      return 0;
    }
    int[] tails = in.heads();
    int arc = in.offsets()[node];
    int end = in.offsets()[node + 1];
    while (arc < end) {
      int from = WORDS * tails[arc];
      lanes3 |= seen[from + 3];
      lanes0 |= seen[from];
      lanes1 |= seen[from + 1];
      lanes2 |= seen[from + 2];
      boolean check = (arc & (PULLS_BETWEEN_CHECKS - 1)) == 0;
      arc = check && (lanes0 & lanes1 & lanes2 & lanes3) == -1 ? end : arc + 1;
    }
    into[at + 3] = lanes3;
    into[at] = lanes0;
    into[at + 1] = lanes1;
    into[at + 2] = lanes2;
    return 1;
  }

  /** Lets the touched vertices take their new lanes, and makes those that gained the frontier. */
  private void endLevel() {
    frontierSize = 0;
    frontierCost = 0;
    for (int word = touched.nextWord(0);
        word != SparseBits.NONE;
        word = touched.nextWord(word + 1)) {
      long bits = touched.takeWord(word);
      dirty.addAll(word, bits);
      for (; bits != 0; bits &= bits - 1) {
        take(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  private void take(int vertex) {
    int at = WORDS * vertex;
    long gained = 0;
    long finished = -1L;
    for (int word = 0; word < WORDS; word++) {
      long fresh = next[at + word] & ~seen[at + word];
      seen[at + word] |= fresh;
      frontierLanes[WORDS * frontierSize + word] = fresh & usedLanes[word];
      gained |= fresh;
      finished &= seen[at + word];
    }
    // Arithmetic in place of branches, which would be taken at random.
    int joins = (int) ((gained | -gained) >>> 63);
    int finishes = joins & (Long.bitCount(finished) >>> 6);
    frontier[frontierSize] = vertex;
    frontierSize += joins;
    frontierCost += -joins & (out.degree(vertex) + NODE_COST_IN_ARCS);
    unfinishedCost -= -finishes & (in.degree(vertex) + NODE_COST_IN_ARCS);
  }
}
