package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;

/**
 * Dinitz' method for paths that lead from a root to terminals and share no other vertex. In the
 * network each vertex is split into an entry and an exit, and no hub is split.
 *
 * <p>That network is never built. As in a matching, each entry has a mate: the exit that feeds it,
 * which is its own unless the vertex is on a path. So a search costs only what it visits, and may
 * be repeated for every vertex of a graph. Helper loops and overlaps do no harm. Not thread-safe.
 */
public final class DisjointPaths {
  /** What a search holds for each node. */
  public static final int BYTES_PER_NODE = 7 * Integer.BYTES;

  private static final int NONE = -1;

  private final int vertices;
  private final int[] offsets;
  private final int[] heads;
  private final int[] mates;
  private final IntArrayList changed = new IntArrayList();

  /** By entry and by hub. Each phase counts on from {@link #firstLevel}, so nothing is cleared. */
  private final int[] levels;

  /** By exit and by hub: the arc to try next, and how many are left; the list is a ring. */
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

  /** Prepares to search a graph. */
  public DisjointPaths(ListGraph graph) {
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
   */
  public int find(int root, int[] ranks, int terminalRanks, int limit) {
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
    return count;
  }

  /** Returns a least set that parts the root from the terminals, if the limit was not reached. */
  public int[] cut() {
    BitSet exits = new BitSet();
    Arrays.stream(queue, 0, queued).forEach(exits::set);
    return changed
        .intStream()
        .filter(v -> levels[v] >= firstLevel && !exits.get(v))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the path from the root to a terminal, which is empty if none ends there. */
  public IntArrayList pathTo(int terminal) {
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

  /** Searches breadth first until enough free terminals are in reach, and says whether any is. */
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
    open(root);
    for (int next = 0; next < queued && terminalsFound < wanted; ) {
      lastLevel++;
      for (int end = queued; next < end && terminalsFound < wanted; next++) {
        reachFrom(queue[next], 2L * wanted);
      }
    }
    levels[root] = 0;
    return terminalsFound > 0;
  }

  /** Lists start at scattered places, or all would try the same terminals first. */
  private void open(int node) {
    int degree = offsets[node + 1] - offsets[node];
    long scattered = Integer.toUnsignedLong(HashCommon.mix(node));
    currentArc[node] = offsets[node] + (int) ((scattered * degree) >>> Integer.SIZE);
    arcsLeft[node] = degree;
  }

  private void reachFrom(int exit, long plenty) {
    if (levels[exit] < firstLevel) {
      reachEntry(exit);
    }
    stack[0] = exit;
    for (int pending = 1; pending > 0; ) {
      int node = stack[--pending];
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        if (levels[head] >= firstLevel) {
          continue;
        }
        if (head >= vertices) {
          levels[head] = lastLevel;
          open(head);
          stack[pending++] = head;
        } else {
          reachEntry(head);
          if (terminalsFound >= plenty) {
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
      open(mates[vertex]);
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
          flip(depth, next);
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

  private void flip(int depth, int terminal) {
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
