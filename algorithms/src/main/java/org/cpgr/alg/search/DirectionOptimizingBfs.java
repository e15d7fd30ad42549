package org.cpgr.alg.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitMatrix;

/**
 * Breadth-first search from one or several sources, in time linear in G*. A hub adds no distance:
 * it is passed once, at the level of the first vertex that enters it. One instance serves one
 * thread.
 *
 * <p>A level usually <em>pushes</em>, scanning the arcs out of the frontier. In a graph without
 * hubs, a level that holds many of the remaining arcs <em>pulls</em> instead: each unseen vertex
 * looks for a seen in-neighbour and stops at the first (Beamer, Asanović and Patterson,
 * "Direction-Optimizing Breadth-First Search", 2012).
 */
public final class DirectionOptimizingBfs implements SingleSourceSearch {
  /**
   * A pull usually stops early, so it is chosen even if it might read this many times more arcs.
   */
  private static final int PULL_ADVANTAGE = 2;

  /**
   * From this mean degree on, nearly all heads have been seen, and a branch on that is predictable.
   */
  private static final int SHORT_LIST = 5;

  private final int vertexCount;
  private final Adjacency out;
  private final Supplier<Adjacency> in;
  private final long[] seen;
  private final int[] levels;
  private final int[] order;
  private final IntArrayList pendingHubs = new IntArrayList();
  private int reached;

  /**
   * Prepares searches along {@code out}. The reversed lists are asked for only when a level pulls.
   */
  public DirectionOptimizingBfs(int vertexCount, Adjacency out, Supplier<Adjacency> in) {
    this.vertexCount = vertexCount;
    this.out = out;
    this.in = in;
    seen = new long[BitMatrix.wordsFor(out.nodeCount())];
    levels = new int[out.nodeCount()];
    order = new int[vertexCount + 1];
  }

  @Override
  public void run(int... sources) {
    forget();
    for (int source : sources) {
      reach(source, 0);
    }
    long unseenArcs = out.arcCount();
    boolean hasHubs = out.nodeCount() > vertexCount;
    for (int from = 0, level = 0; from < reached; level++) {
      Parallel.checkInterrupt();
      int to = reached;
      long frontierArcs = 0;
      for (int rank = from; rank < to; rank++) {
        frontierArcs += out.degree(order[rank]);
      }
      unseenArcs -= frontierArcs;
      long pullCost = unseenArcs + (long) PULL_ADVANTAGE * (vertexCount - reached + seen.length);
      if (!hasHubs && PULL_ADVANTAGE * frontierArcs > pullCost) {
        pull(level);
      } else if (!hasHubs && frontierArcs < (long) SHORT_LIST * (to - from)) {
        pushShortLists(from, to, level);
      } else {
        for (int rank = from; rank < to; rank++) {
          push(order[rank], level);
        }
      }
      from = to;
    }
  }

  /**
   * Clears the marks. After a search of few vertices it clears only theirs, and those of the hubs.
   */
  private void forget() {
    boolean reachedFew = reached < vertexCount >>> 6;
    for (int rank = 0; reachedFew && rank < reached; rank++) {
      seen[order[rank] >>> 6] = 0;
    }
    Arrays.fill(seen, reachedFew ? vertexCount >>> 6 : 0, seen.length, 0);
    reached = 0;
  }

  /**
   * Scans the arcs of a vertex and of its new hubs. Unlike {@link GraphTraversal}, it records
   * levels.
   */
  private void push(int vertex, int level) {
    int[] offsets = out.offsets();
    int[] heads = out.heads();
    for (int node = vertex; node >= 0; node = pendingHubs.isEmpty() ? -1 : pendingHubs.popInt()) {
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if ((seen[head >>> 6] & 1L << head) != 0) {
          continue;
        }
        if (head < vertexCount) {
          reach(head, level + 1);
        } else {
          seen[head >>> 6] |= 1L << head;
          levels[head] = level;
          pendingHubs.add(head);
        }
      }
    }
  }

  /**
   * Pushes a level without branching on whether a head is new, which is unpredictable in short
   * lists. Every head is written to the queue, and the queue grows only past the new ones.
   */
  private void pushShortLists(int from, int to, int level) {
    int[] offsets = out.offsets();
    int[] heads = out.heads();
    int count = reached;
    for (int rank = from; rank < to; rank++) {
      for (int arc = offsets[order[rank]], end = offsets[order[rank] + 1]; arc < end; arc++) {
        int head = heads[arc];
        long word = seen[head >>> 6];
        seen[head >>> 6] = word | 1L << head;
        order[count] = head;
        count += (int) (~word >>> head) & 1;
      }
    }
    for (; reached < count; reached++) {
      levels[order[reached]] = level + 1;
    }
  }

  private void pull(int level) {
    int[] offsets = in.get().offsets();
    int[] tails = in.get().heads();
    long[] before = seen.clone();
    for (int word = 0; word < before.length; word++) {
      for (long bits = ~before[word]; bits != 0; bits &= bits - 1) {
        int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (vertex >= vertexCount) {
          return;
        }
        for (int arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
          if ((before[tails[arc] >>> 6] & 1L << tails[arc]) != 0) {
            reach(vertex, level + 1);
            break;
          }
        }
      }
    }
  }

  private void reach(int vertex, int level) {
    seen[vertex >>> 6] |= 1L << vertex;
    levels[vertex] = level;
    order[reached++] = vertex;
  }

  @Override
  public int reachedCount() {
    return reached;
  }

  @Override
  public int vertexAt(int rank) {
    return order[rank];
  }

  @Override
  public double distance(int node) {
    return levels[node];
  }
}
