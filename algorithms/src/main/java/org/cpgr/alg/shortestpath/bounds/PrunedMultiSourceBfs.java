package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Breadth-first search from 64 chosen sources, with one bit (a <em>lane</em>) for each, after Then
 * and others, "The More the Merrier: Efficient Multi-Source Graph Traversal", 2014. Unlike the
 * kernel for all sources, it reports each lane's count at every level. So the caller can stop a
 * lane as soon as its answer no longer matters. One instance serves one thread.
 *
 * <p>After level d, {@code seen[v]} holds the lanes within distance d of v, apart from those
 * stopped earlier. A level costs at most one pass over G*, shared by all lanes.
 */
public final class PrunedMultiSourceBfs {
  /** The most lanes of one run. */
  public static final int LANES = Long.SIZE;

  /** The memory of an instance. */
  public static final int BYTES_PER_NODE = 3 * Long.BYTES + Integer.BYTES + 1;

  /**
   * The cost of an arc in a push, which writes to its head, over that in a pull, which only reads.
   */
  private static final int PUSH_COST_IN_PULLS = 3;

  /** Decides after each level which lanes go on. */
  @FunctionalInterface
  public interface Judge {
    /**
     * Receives the number of vertices that a lane has found at a level of 1 or more, and returns
     * whether the lane is to go on. A count of 0 ends the lane in any case.
     *
     * @param mostNext an upper bound on the count of the next level
     */
    boolean goesOn(int lane, int level, int count, long mostNext);
  }

  private final SearchedGraph graph;
  private final int vertexCount;
  private final Adjacency out;
  private final long[] degrees;
  private final long[] seen;
  private final long[] next;
  private final SparseBits touched;
  private final SparseBits dirty;
  private final int[] frontier;
  private final long[] frontierLanes;
  private int frontierSize;
  private long frontierDegrees;

  /** One binary counter for each lane: word i holds bit i of all 64 counts. */
  private final long[] countBits = new long[Integer.SIZE];

  /** Prepares searches on a graph without weights. */
  public PrunedMultiSourceBfs(SearchedGraph graph) {
    this.graph = graph;
    vertexCount = graph.vertexCount();
    out = graph.arcs();
    degrees = graph.degrees();
    seen = new long[out.nodeCount()];
    next = new long[out.nodeCount()];
    touched = new SparseBits(out.nodeCount());
    dirty = new SparseBits(out.nodeCount());
    frontier = new int[vertexCount];
    frontierLanes = new long[vertexCount];
  }

  /** Searches in lane i from all of {@code sources[i]}, which are at distance 0. */
  public void run(int[][] sources, Judge judge) {
    clear();
    long alive = 0;
    for (int lane = 0; lane < sources.length; lane++) {
      alive |= 1L << lane;
      for (int source : sources[lane]) {
        next[source] |= 1L << lane;
        touched.add(source);
      }
    }
    endLevel();
    for (int level = 1; alive != 0; level++) {
      Parallel.checkInterrupt();
      if (out.nodeCount() == vertexCount
          && PUSH_COST_IN_PULLS * frontierDegrees > (long) out.arcCount() + vertexCount) {
        pullLevel(alive);
      } else {
        pushLevel(alive);
      }
      endLevel();
      int countWidth = Integer.SIZE - Integer.numberOfLeadingZeros(frontierSize);
      for (long lanes = alive; lanes != 0; lanes &= lanes - 1) {
        int lane = Long.numberOfTrailingZeros(lanes);
        int count = 0;
        for (int bit = 0; bit < countWidth; bit++) {
          count |= (int) (countBits[bit] >>> lane & 1) << bit;
        }
        if (!judge.goesOn(lane, level, count, frontierDegrees) || count == 0) {
          alive ^= 1L << lane;
        }
      }
    }
  }

  /** Searches from {@code sources[from + i]} in lane i, up to {@code to}. */
  public void run(int[] sources, int from, int to, Judge judge) {
    run(Arrays.stream(sources, from, to).mapToObj(v -> new int[] {v}).toArray(int[][]::new), judge);
  }

  private void clear() {
    for (int word = dirty.nextWord(0); word != SparseBits.NONE; word = dirty.nextWord(word + 1)) {
      for (long bits = dirty.takeWord(word); bits != 0; bits &= bits - 1) {
        int node = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        seen[node] = 0;
        next[node] = 0;
      }
    }
  }

  private void pushLevel(long alive) {
    for (int i = 0; i < frontierSize; i++) {
      push(frontier[i], frontierLanes[i] & alive);
    }
    // A hub leads only to higher hubs, so this ascending scan still comes to them.
    for (int hub = touched.next(vertexCount); hub != SparseBits.NONE; hub = touched.next(hub)) {
      touched.remove(hub);
      dirty.add(hub);
      push(hub, next[hub] & ~seen[hub]);
      seen[hub] |= next[hub];
    }
  }

  private void push(int node, long lanes) {
    if (lanes == 0) {
      return;
    }
    int[] heads = out.heads();
    for (int arc = out.offsets()[node], end = out.offsets()[node + 1]; arc < end; arc++) {
      next[heads[arc]] |= lanes;
      touched.add(heads[arc]);
    }
  }

  private void pullLevel(long alive) {
    Adjacency in = graph.reversed().arcs();
    int[] offsets = in.offsets();
    int[] tails = in.heads();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      long wanted = alive & ~seen[vertex];
      long missing = wanted;
      for (int arc = offsets[vertex], end = offsets[vertex + 1]; missing != 0 && arc < end; arc++) {
        missing &= ~seen[tails[arc]];
      }
      if (missing != wanted) {
        next[vertex] |= wanted ^ missing;
        touched.add(vertex);
      }
    }
  }

  /**
   * Marks the lanes that have arrived as seen. The vertices that gained a lane are the new
   * frontier.
   */
  private void endLevel() {
    frontierSize = 0;
    frontierDegrees = 0;
    Arrays.fill(countBits, 0);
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
    long fresh = next[vertex] & ~seen[vertex];
    if (fresh == 0) {
      return;
    }
    seen[vertex] |= fresh;
    frontier[frontierSize] = vertex;
    frontierLanes[frontierSize++] = fresh;
    frontierDegrees += degrees[vertex];
    long carry = fresh;
    for (int bit = 0; carry != 0; bit++) {
      long before = countBits[bit];
      countBits[bit] = before ^ carry;
      carry &= before;
    }
  }
}
