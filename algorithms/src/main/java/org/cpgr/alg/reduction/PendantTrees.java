package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.GraphKind;
import org.cpgr.core.storage.Expansion;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/**
 * Finds the trees that hang from the rest of a graph, by removing leaves until none is left. A leaf
 * has one remaining neighbour, its <em>parent</em>. An arc may lead up to the parent, down from it,
 * or both ways. The vertices that are not removed are <em>standing</em>, and each is the root of
 * its tree. Each removal reads the neighbours of one leaf, so the cost is about linear in G*.
 *
 * <p>A <em>profile</em> counts vertices by distance. The profile of a vertex counts the vertex
 * itself at index 0, and at index d the vertices of its subtree that it reaches by d arcs.
 */
public final class PendantTrees {
  /**
   * The greatest height of a tree. It is limited because a search pays for each entry of a profile.
   */
  public static final int MOST_HEIGHT = 15;

  static final int NO_PARENT = -1;

  private static final int[] ITSELF = {1};

  private final int[] parents;
  private final int[][] profiles;
  private final BitSet leadsUp = new BitSet();
  private final BitSet leadsDown = new BitSet();

  /** The arcs of one direction among the standing vertices. */
  private final class Direction {
    /** By vertex: an upper bound on its number of standing neighbours. */
    final long[] degrees;

    final Expansion expansion;

    Direction(ListGraph graph) {
      degrees = PathCounts.byNode(graph.arcs(), graph.vertexCount());
      graph.helperLoops().stream().forEach(v -> degrees[v]--);
      expansion = new Expansion(graph);
    }

    /** Returns the standing neighbour of a vertex that has at most one, or {@link #NO_PARENT}. */
    int neighbor(int vertex) {
      IntArrayList all = expansion.unsortedNeighbors(vertex);
      for (int i = 0; i < all.size(); i++) {
        if (all.getInt(i) != vertex && isStanding(all.getInt(i))) {
          return all.getInt(i);
        }
      }
      return NO_PARENT;
    }
  }

  /** Finds the trees of a graph, given its arcs in both directions. */
  public PendantTrees(ListGraph graph, ListGraph transpose) {
    parents = new int[graph.vertexCount()];
    profiles = new int[parents.length][];
    Arrays.fill(parents, NO_PARENT);
    Arrays.fill(profiles, ITSELF);
    Direction out = new Direction(graph);
    Direction in = graph.kind() == GraphKind.UNDIRECTED ? out : new Direction(transpose);
    byte[] heights = new byte[parents.length];
    IntArrayList candidates = new IntArrayList();
    for (int v = 0; v < parents.length; v++) {
      if (Math.max(out.degrees[v], in.degrees[v]) == 1) {
        candidates.add(v);
      }
    }
    for (int i = 0; i < candidates.size(); i++) {
      int vertex = candidates.getInt(i);
      if (isStanding(vertex) && heights[vertex] < MOST_HEIGHT && removeLeaf(vertex, out, in)) {
        int parent = parents[vertex];
        heights[parent] = (byte) Math.max(heights[parent], heights[vertex] + 1);
        if (Math.max(out.degrees[parent], in.degrees[parent]) == 1) {
          candidates.add(parent);
        }
      }
    }
  }

  /** Removes a vertex unless it has no neighbour, or different ones in the two directions. */
  private boolean removeLeaf(int vertex, Direction out, Direction in) {
    int head = out.neighbor(vertex);
    int tail = in.equals(out) ? head : in.neighbor(vertex);
    int parent = Math.max(head, tail);
    if (parent == NO_PARENT || (head != tail && Math.min(head, tail) != NO_PARENT)) {
      return false;
    }
    parents[vertex] = parent;
    if (head == parent) {
      leadsUp.set(vertex);
      in.degrees[parent] -= in.equals(out) ? 0 : 1;
    }
    if (tail == parent) {
      leadsDown.set(vertex);
      out.degrees[parent]--;
      int length = profiles[vertex].length + 1;
      if (profiles[parent].length < length) {
        profiles[parent] = Arrays.copyOf(profiles[parent], length);
      }
      add(profiles[vertex], 1, profiles[parent], 1);
    }
    return true;
  }

  /** Adds a multiple of a profile to {@code counts}, starting at the index {@code from}. */
  public static void add(int[] profile, int factor, int[] counts, int from) {
    for (int i = 0; i < profile.length; i++) {
      counts[from + i] += factor * profile[i];
    }
  }

  /** Returns whether the vertex was not removed. */
  public boolean isStanding(int vertex) {
    return parents[vertex] == NO_PARENT;
  }

  /** Returns the parent of a vertex in its tree. */
  public int parent(int vertex) {
    return parents[vertex];
  }

  /** Returns whether an arc leads from the vertex to its parent. */
  public boolean leadsUp(int vertex) {
    return leadsUp.get(vertex);
  }

  /** Returns whether an arc leads from the parent to the vertex. */
  public boolean leadsDown(int vertex) {
    return leadsDown.get(vertex);
  }

  /** Returns the profile of a vertex. Callers must not change it. */
  public int[] profile(int vertex) {
    return profiles[vertex];
  }
}
