package org.cpgr.alg.reduction;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cpgr.core.storage.Adjacency;

/**
 * The blocks (biconnected components) of an undirected graph, by the depth-first search of Hopcroft
 * and Tarjan, "Efficient Algorithms for Graph Manipulation", 1973. It takes time and memory linear
 * in G*, and uses no recursion.
 *
 * <p>A node <em>starts a block</em> if no arc leads from its subtree to a node above its parent.
 * The block is named after that node. It consists of the parent and of all nodes whose {@link
 * #blockOf} is that node. So a vertex is a cut vertex if one of its children starts a block, or two
 * in the case of a root, and a block with a single edge is a bridge.
 *
 * <p>The search runs on G* with the direction of its arcs ignored, and never cuts at a hub. Every
 * cut that it finds is a cut of G. Without hubs it finds all of them. With hubs, one block of G*
 * may be a union of blocks of G: a hub between a vertex and its leaves, for instance, hides the
 * bridges.
 */
public final class BiconnectedComponents {
  /** The parent of a root of the search. */
  public static final int NO_PARENT = -1;

  private static final int UNVISITED = -1;

  private final int[] preorder;
  private int visited;

  /** By node: its index in {@link #preorder}. */
  private final int[] positions;

  private final int[] parents;

  /** By node: the least position that an arc leads to from its subtree. */
  private final int[] lowPoints;

  private final int[] blocks;

  /**
   * Finds the blocks.
   *
   * @param arcs the lists of an undirected G*, in which every hub has an arc in and an arc out
   * @param mayCut tells the vertices at which blocks may be parted; at the others they stay joined
   */
  public BiconnectedComponents(Adjacency arcs, int vertexCount, IntPredicate mayCut) {
    int nodes = arcs.nodeCount();
    preorder = new int[nodes];
    positions = new int[nodes];
    parents = new int[nodes];
    lowPoints = new int[nodes];
    blocks = new int[nodes];
    Arrays.fill(positions, UNVISITED);
    Adjacency bothWays = nodes == vertexCount ? arcs : arcs.followedBy(arcs.reversed());
    int[] nextArc = bothWays.offsets().clone();
    for (int root = 0; root < vertexCount; root++) {
      if (positions[root] == UNVISITED) {
        search(root, bothWays, nextArc);
      }
    }
    for (int node : preorder) {
      int parent = parents[node];
      boolean isParted =
          parent == NO_PARENT
              || (parent < vertexCount
                  && lowPoints[node] >= positions[parent]
                  && mayCut.test(parent));
      blocks[node] = isParted ? node : blocks[parent];
    }
  }

  private void search(int root, Adjacency arcs, int[] nextArc) {
    enter(root, NO_PARENT);
    for (int node = root; node != NO_PARENT; ) {
      if (nextArc[node] < arcs.offsets()[node + 1]) {
        int head = arcs.heads()[nextArc[node]++];
        if (positions[head] == UNVISITED) {
          enter(head, node);
          node = head;
        } else {
          lowPoints[node] = Math.min(lowPoints[node], positions[head]);
        }
      } else {
        int parent = parents[node];
        if (parent != NO_PARENT) {
          lowPoints[parent] = Math.min(lowPoints[parent], lowPoints[node]);
        }
        node = parent;
      }
    }
  }

  private void enter(int node, int parent) {
    positions[node] = visited;
    lowPoints[node] = visited;
    parents[node] = parent;
    preorder[visited++] = node;
  }

  /** Returns the nodes in the order of the search, parents first. Callers must not change it. */
  public int[] preorder() {
    return preorder;
  }

  /** Returns the parent of a node in the search tree, or {@link #NO_PARENT}. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns whether a node starts a block, which then includes its parent. A root starts none. */
  public boolean startsBlock(int node) {
    return blocks[node] == node && parents[node] != NO_PARENT;
  }

  /**
   * Returns the block of the arc between a node and its parent. For a root it returns the root
   * itself, which then also names the union of its blocks if it may not be cut.
   */
  public int blockOf(int node) {
    return blocks[node];
  }

  /** Returns the block of an arc that is not a loop. */
  public int blockOf(int tail, int head) {
    return blocks[positions[head] > positions[tail] ? head : tail];
  }
}
