package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Breadth-first search from 256 sources at once, with one bit (a <em>lane</em>) for each, after
 * Then and others, "The More the Merrier: Efficient Multi-Source Graph Traversal", 2014. One
 * instance serves one thread.
 *
 * <p>After each level, {@code seen} holds for every vertex the lanes that have reached it so far. A
 * level either pushes the frontier's lanes along its arcs, or lets each unfinished node pull the
 * lanes of its in-neighbours, whichever looks cheaper. It costs at most one pass over G*, shared by
 * all lanes. Passing on a lane of an earlier level again does no harm, so nothing is cleared
 * between levels.
 *
 * <p>Hubs take their lanes at once, in topological order. Vertices take theirs only when the level
 * ends. So a hub adds no distance.
 *
 * <p>The four words of a node are written out so that they stay in registers. The last comes first,
 * so that one bounds check serves all.
 */
final class MultiSourceBfs {
  static final int WORDS = 4;
  static final int LANES = WORDS * Long.SIZE;

  /**
   * The cost of an arc in a push, which writes to its head, over that in a pull, which only reads.
   */
  private static final int PUSH_COST_IN_PULLS = 2;

  /** The cost of starting on a node's list, which is mostly that of a mispredicted branch. */
  private static final int NODE_COST_IN_ARCS = 4;

  /** A pull stops once it has every lane, but checks for that only after this many arcs. */
  private static final int ARCS_BETWEEN_CHECKS = 32;

  /** Receives the vertices that a level reaches. */
  @FunctionalInterface
  interface LevelVisitor {
    /**
     * For each i below {@code size}, the words from {@code lanes[WORDS * i]} on hold the lanes that
     * reach {@code vertices[i]} at this level.
     */
    void visit(int level, int[] vertices, long[] lanes, int size);
  }

  private final int vertexCount;
  private final int nodeCount;
  private final Adjacency allOut;
  private final Adjacency out;
  private final Adjacency in;
  private final long[] seen;
  private final long[] next;

  /** The nodes at which {@code next} may hold lanes that {@code seen} lacks. */
  private final SparseBits touched;

  /** The nodes whose words must be cleared before the next batch. */
  private final SparseBits dirty;

  /** One bit for each node, which is set once all lanes have reached it. */
  private final long[] finished;

  private final int[] frontier;
  private final long[] frontierLanes;
  private int frontierSize;

  /** The cost of a pull by all vertices that some lane has still to reach. */
  private long unfinishedCost;

  MultiSourceBfs(int vertexCount, Adjacency out, Adjacency in) {
    this(vertexCount, out, out, in);
  }

  /**
   * Takes all arcs for the first step of each lane, and {@code out} with its reverse for the later
   * steps. Those two may lack the arcs that leave dominated vertices.
   */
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
   * Searches from at most {@link #LANES} sources, the i-th in lane i, and reports every level from
   * 0 on. The sources must reach no vertex outside {@code from .. to - 1}.
   */
  void run(int[] sources, int from, int to, LevelVisitor visitor) {
    run(sources, new int[sources.length], from, to, visitor);
  }

  /** As the other {@code run}, but lane i starts at the level {@code starts[i]}. */
  void run(int[] sources, int[] starts, int from, int to, LevelVisitor visitor) {
    clear();
    int lastStart = Arrays.stream(starts).max().orElse(0);
    long vertexCost = pullCost(from, to);
    long hubCost = pullCost(vertexCount, nodeCount);
    // Only the cost of the vertices is tracked. The hubs are assumed to add to a push in
    // proportion, and to add their whole cost to a pull.
    double hubShare = (double) hubCost / (hubCost + vertexCost);
    // A pull also passes the hubs of all the components that the batch cannot reach.
    long foreignHubCost = 2 * vertexCost < pullCost(0, vertexCount) ? hubCost : 0;
    unfinishedCost = vertexCost;
    frontierSize = 0;
    startLanes(sources, starts, 0);
    endLevel(sources.length);
    for (int level = 0; frontierSize > 0 || level < lastStart; level++) {
      visitor.visit(level, frontier, frontierLanes, frontierSize);
      Parallel.checkInterrupt();
      if (unfinishedCost == 0) {
        break;
      }
      double pullEstimate =
          (1 - hubShare) * unfinishedCost + hubShare * vertexCost + foreignHubCost;
      if (level <= lastStart) {
        pushFirstArcs(sources, starts, level);
        startLanes(sources, starts, level + 1);
      }
      if (level <= lastStart || pushCostsLess((long) pullEstimate / PUSH_COST_IN_PULLS)) {
        // The frontier of level 0 holds only sources, whose arcs have just been pushed.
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

  /**
   * Starts the lanes that are due at this level. Unused lanes repeat the last source, so that a
   * node is finished exactly when all its bits are set.
   */
  private void startLanes(int[] sources, int[] starts, int level) {
    for (int lane = 0; lane < LANES; lane++) {
      int i = Math.min(lane, sources.length - 1);
      if (starts[i] == level) {
        next[WORDS * sources[i] + (lane >>> 6)] |= 1L << lane;
        touched.add(sources[i]);
      }
    }
  }

  /**
   * Takes the first step of the lanes that started at this level, along all arcs of their sources.
   */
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
    // A hub leads only to higher hubs, so this ascending scan still comes to them.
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

  /**
   * Returns 1 if all bits are set and otherwise 0, without a branch that would be unpredictable.
   */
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

  /**
   * Adds the touched vertices that gained a lane to the frontier, and marks all its new lanes as
   * seen.
   */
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
