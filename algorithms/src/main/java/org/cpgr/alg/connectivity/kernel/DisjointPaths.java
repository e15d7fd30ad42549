package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;

/**
 * Finds paths from a root to a set of terminals that share no vertex but the root. This is Dinitz'
 * algorithm on the usual network in which each vertex is split into an entry and an exit, joined by
 * an arc of capacity 1. Hubs are not split, since any number of paths may pass them. A phase is
 * linear in what it visits of G*, and such networks need O(√n) phases (Even and Tarjan, 1975).
 *
 * <p>The network is never built. As in a matching, each entry has a <em>mate</em>: the exit that
 * feeds it, which is its own unless the vertex is on a path. Nothing is cleared between searches
 * but the mates that changed, so one instance can search from every vertex of a graph. Helper loops
 * and overlaps do no harm. Not thread-safe.
 */
final class DisjointPaths {
  /** The result of a search that gave up. */
  static final int OVER_BUDGET = -1;

  /** The memory that an instance needs for each node of G*. */
  static final int BYTES_PER_NODE = 7 * Integer.BYTES;

  private static final int NONE = -1;

  /** A phase that has met terminals looks for more until its work has grown by this factor. */
  private static final int PATIENCE = 8;

  private final int vertices;
  private final int[] offsets;
  private final int[] heads;
  private final int[] mates;

  /** The entries whose mates the running search has changed. */
  private final IntArrayList changed = new IntArrayList();

  /**
   * By entry and by hub: its level. A value below {@link #firstLevel} means that the running phase
   * has not reached the node; each phase counts on from the last, so nothing is cleared.
   */
  private final int[] levels;

  /**
   * By exit and by hub: the arc to try next, and how many are left. A list wraps round at its end.
   */
  private final int[] currentArc;

  private final int[] arcsLeft;
  private final int[] queue;

  /** The exits and hubs of a path, and for each exit the entry that led to it. */
  private final int[] stack;

  private final int[] entries;
  private int firstLevel;
  private int lastLevel;
  private int queued;
  private int terminalsFound;
  private int root;
  private int[] ranks = {};
  private int terminalRanks;
  private long scannedArcs;

  /** The value of {@link #scannedArcs} at which the running search gives up. */
  private long scanLimit;

  /** Prepares to search a graph. */
  DisjointPaths(ListGraph graph) {
    vertices = graph.vertexCount();
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    mates = CountingSort.indexes(vertices);
    levels = new int[graph.nodeCount()];
    currentArc = new int[graph.nodeCount()];
    arcsLeft = new int[graph.nodeCount()];
    queue = new int[vertices];
    stack = new int[graph.nodeCount()];
    entries = new int[graph.nodeCount()];
  }

  /**
   * Finds as many paths as there are, up to a limit, and returns their number. The terminals are
   * the vertices whose rank is below {@code terminalRanks}; the root must not be one.
   *
   * @param budget the most arcs to scan, after which the result is {@link #OVER_BUDGET}
   */
  int find(int root, int[] ranks, int terminalRanks, int limit, long budget) {
    scanLimit = scannedArcs + Math.min(budget, Long.MAX_VALUE - scannedArcs);
    this.root = root;
    this.ranks = ranks;
    this.terminalRanks = terminalRanks;
    while (!changed.isEmpty()) {
      mates[changed.topInt()] = changed.popInt();
    }
    int count = 0;
    while (count < limit && layer(limit - count)) {
      while (count < limit && terminalsFound > 0 && augment()) {
        count++;
        terminalsFound--;
      }
    }
    return scannedArcs > scanLimit ? OVER_BUDGET : count;
  }

  /** Returns the arcs that all searches so far have scanned to assign levels. */
  long scannedArcs() {
    return scannedArcs;
  }

  /**
   * Returns a minimum cut between the root and the terminals, ascending, if the last search ended
   * below its limit. These are the vertices whose entry its last phase reached, but not their exit.
   */
  int[] cut() {
    for (int i = 0; i < queued; i++) {
      levels[queue[i]] = 0;
    }
    return changed.intStream().filter(v -> levels[v] >= firstLevel).sorted().distinct().toArray();
  }

  /** Returns the path from the root to a terminal, which is empty if none ends there. */
  IntArrayList pathTo(int terminal) {
    IntArrayList path = new IntArrayList();
    if (mates[terminal] != terminal) {
      for (int v = terminal; v != root; v = mates[v]) {
        path.add(v);
      }
      path.add(root);
      IntArrays.reverse(path.elements(), 0, path.size());
    }
    return path;
  }

  private boolean isFreeTerminal(int vertex) {
    return ranks[vertex] < terminalRanks && mates[vertex] == vertex;
  }

  /**
   * Assigns levels breadth first, and returns whether a free terminal was reached within the
   * budget. It stops when enough are reached, or when no more have turned up for long: the others
   * may be out of reach, and looking for them could visit the whole graph.
   */
  private boolean layer(int wanted) {
    Parallel.checkInterrupt();
    if (lastLevel > Integer.MAX_VALUE / 2) {
      Arrays.fill(levels, 0);
      lastLevel = 0;
    }
    firstLevel = lastLevel + 1;
    terminalsFound = 0;
    levels[root] = Integer.MAX_VALUE;
    queue[0] = root;
    queued = 1;
    openList(root);
    long start = scannedArcs;
    long patienceEnd = scanLimit;
    for (int next = 0; next < queued && terminalsFound < wanted && scannedArcs <= patienceEnd; ) {
      lastLevel++;
      int foundBefore = terminalsFound;
      for (int end = queued; next < end && terminalsFound < wanted; next++) {
        reachFrom(queue[next], 2L * wanted);
      }
      if (terminalsFound > foundBefore) {
        patienceEnd = Math.min(scanLimit, start + PATIENCE * (scannedArcs - start));
      }
    }
    levels[root] = 0;
    return terminalsFound > 0 && scannedArcs <= scanLimit;
  }

  /**
   * Starts each list at a place of its own. Otherwise all nodes would try the same terminals first.
   */
  private void openList(int node) {
    int degree = offsets[node + 1] - offsets[node];
    long scattered = Integer.toUnsignedLong(HashCommon.mix(node));
    currentArc[node] = offsets[node] + (int) ((scattered * degree) >>> Integer.SIZE);
    arcsLeft[node] = degree;
  }

  /** Gives the current level to the unreached entries and hubs that an exit leads to. */
  private void reachFrom(int exit, long enoughTerminals) {
    if (levels[exit] < firstLevel) {
      reachEntry(exit);
    }
    stack[0] = exit;
    for (int pending = 1; pending > 0; ) {
      int node = stack[--pending];
      scannedArcs += offsets[node + 1] - offsets[node];
      if (scannedArcs > scanLimit) {
        return;
      }
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (levels[head] >= firstLevel) {
          continue;
        }
        if (head >= vertices) {
          levels[head] = lastLevel;
          openList(head);
          stack[pending++] = head;
        } else {
          reachEntry(head);
          if (terminalsFound >= enoughTerminals) {
            return;
          }
        }
      }
    }
  }

  private void reachEntry(int vertex) {
    levels[vertex] = lastLevel;
    if (isFreeTerminal(vertex)) {
      terminalsFound++;
    } else if (mates[vertex] != root) {
      openList(mates[vertex]);
      queue[queued++] = mates[vertex];
    }
  }

  /** Searches depth first along the levels, and adds a path if it finds one. */
  private boolean augment() {
    stack[0] = root;
    int level = firstLevel;
    for (int depth = 0; depth >= 0; ) {
      int node = stack[depth];
      int next = node < vertices && levels[node] == level ? node : nextAtLevel(node, level);
      if (next == NONE) {
        depth--;
        if (node >= vertices) {
          levels[node] = 0;
        } else {
          level--;
        }
      } else if (next >= vertices) {
        stack[++depth] = next;
      } else {
        levels[next] = 0;
        if (isFreeTerminal(next)) {
          addPath(depth, next);
          return true;
        }
        if (level < lastLevel && mates[next] != root) {
          stack[++depth] = mates[next];
          entries[depth] = next;
          level++;
        }
      }
    }
    return false;
  }

  private int nextAtLevel(int node, int level) {
    int arc = currentArc[node];
    int end = offsets[node + 1];
    int left = arcsLeft[node];
    while (left > 0 && levels[heads[arc]] != level) {
      left--;
      arc = arc + 1 == end ? offsets[node] : arc + 1;
    }
    currentArc[node] = arc;
    arcsLeft[node] = left;
    return left > 0 ? heads[arc] : NONE;
  }

  /** Augments along the path on the stack: each of its entries is now fed by the exit before it. */
  private void addPath(int depth, int terminal) {
    int entry = terminal;
    for (int i = depth; i >= 0; i--) {
      if (stack[i] < vertices) {
        if (mates[entry] == entry) {
          changed.add(entry);
        }
        mates[entry] = stack[i];
        entry = entries[i];
      }
    }
  }
}
