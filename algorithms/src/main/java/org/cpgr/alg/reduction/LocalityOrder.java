package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/**
 * Orders of the vertices in which neighbouring sources see the graph alike. Such sources reach a
 * vertex at few different levels, and a multi-source search pays once a level, not once a source.
 *
 * <p>The orders come from a forest of shortest paths <em>to</em> central vertices, and list one
 * tree after another. No path leads from a tree to an earlier one, so in an undirected graph the
 * trees are the components.
 */
public final class LocalityOrder {
  /** In a road map or flat mesh a level is a thin ring, and hundreds of siblings lie far apart. */
  private static final int LEVELS_OF_A_WIDE_GRAPH = 12;

  private final Adjacency in;
  private final int[] siblings;
  private final int[] depths;
  private final int[] parents;
  private final int[] treeStarts;
  private final boolean[] seen;
  private final IntArrayList pendingHubs = new IntArrayList();
  private int height;

  /** Takes a walkable graph. */
  public LocalityOrder(HubGraph graph) {
    this(graph.vertexCount(), ListGraph.of(graph.transpose()).arcs());
  }

  /** Takes the lists of in-neighbours. About linear in G*. */
  public LocalityOrder(int vertexCount, Adjacency in) {
    this.in = in;
    seen = new boolean[in.nodeCount()];
    depths = new int[vertexCount];
    parents = new int[vertexCount];
    long[] degrees = PathCounts.byNode(in, vertexCount);
    int[] byRank =
        IntArrays.reverse(
            CountingSort.ascending(vertexCount, v -> (int) Math.min(degrees[v], vertexCount)));
    int[] rankOf = new int[vertexCount];
    for (int rank = 0; rank < vertexCount; rank++) {
      rankOf[byRank[rank]] = rank;
    }
    IntArrayList order = new IntArrayList(vertexCount);
    IntArrayList starts = IntArrayList.of(0);
    for (int root : byRank) {
      growTree(root, order, starts, rankOf, byRank);
    }
    if (isWide()) {
      // There the best-connected vertex may lie anywhere, and few paths may pass it.
      int center = center(order.elements(), starts.getInt(1));
      Arrays.fill(seen, false);
      order.clear();
      starts.size(1);
      growTree(center, order, starts, rankOf, byRank);
      for (int root : byRank) {
        growTree(root, order, starts, rankOf, byRank);
      }
    }
    siblings = order.elements();
    treeStarts = starts.toIntArray();
  }

  /** Returns the lowest vertex of the first tree that has more than half of it below. */
  private int center(int[] order, int treeSize) {
    int[] below = new int[depths.length];
    int place = treeSize - 1;
    for (; ++below[order[place]] <= treeSize / 2; place--) {
      below[parents[order[place]]] += below[order[place]];
    }
    return order[place];
  }

  private void growTree(
      int root, IntArrayList order, IntArrayList starts, int[] rankOf, int[] byRank) {
    if (seen[root]) {
      return;
    }
    depths[root] = 0;
    seen[root] = true;
    parents[root] = root;
    order.add(root);
    int[] vertices = order.elements();
    for (int i = order.size() - 1; i < order.size(); i++) {
      int firstChild = order.size();
      if (firstChild == depths.length) {
        break; // In a dense graph that spares most of the arcs.
      }
      discover(vertices[i], order);
      for (int child = firstChild; child < order.size(); child++) {
        parents[vertices[child]] = vertices[i];
        depths[vertices[child]] = depths[vertices[i]] + 1;
        vertices[child] = rankOf[vertices[child]];
      }
      Arrays.sort(vertices, firstChild, order.size());
      for (int child = firstChild; child < order.size(); child++) {
        vertices[child] = byRank[vertices[child]];
      }
    }
    height = Math.max(height, depths[order.topInt()]);
    starts.add(order.size());
  }

  /** Appends the in-neighbours that are not yet seen. Each hub is passed once. */
  private void discover(int vertex, IntArrayList found) {
    int[] tails = in.heads();
    boolean[] met = seen;
    for (int node = vertex; ; node = pendingHubs.popInt()) {
      for (int arc = in.offsets()[node], end = in.offsets()[node + 1]; arc < end; arc++) {
        int tail = tails[arc];
        if (!met[tail]) {
          met[tail] = true;
          (tail < depths.length ? found : pendingHubs).add(tail);
        }
      }
      if (pendingHubs.isEmpty()) {
        return;
      }
    }
  }

  /** Returns the vertices breadth first, siblings by degree. Not to be changed. */
  public int[] siblings() {
    return siblings;
  }

  /**
   * Returns a new array with the order for batches of this size: {@link #siblings}, which are as
   * far as each other from most vertices, or in a wide graph one ball after another.
   */
  public int[] largeBatches(int batchSize) {
    return isWide() ? balls(batchSize) : siblings.clone();
  }

  /** Asks how likely two vertices are to share a level, so a few long tails do not count. */
  public boolean isWide() {
    int[] sizes = new int[height + 1];
    long pairsOnOneLevel = 0;
    for (int depth : depths) {
      pairsOnOneLevel += 2L * sizes[depth]++ + 1;
    }
    return pairsOnOneLevel < (long) depths.length * depths.length / LEVELS_OF_A_WIDE_GRAPH;
  }

  private int[] balls(int batchSize) {
    Arrays.fill(seen, false);
    IntArrayList order = new IntArrayList(siblings.length);
    for (int center : siblings) {
      if (seen[center]) {
        continue;
      }
      int batchEnd = order.size() - order.size() % batchSize + batchSize;
      seen[center] = true;
      order.add(center);
      for (int i = order.size() - 1; i < order.size() && order.size() < batchEnd; i++) {
        discover(order.getInt(i), order);
      }
      while (order.size() > batchEnd) {
        seen[order.popInt()] = false;
      }
    }
    return order.toIntArray();
  }

  /** Returns the next vertex on the way to the root, or the root itself. */
  public int parent(int vertex) {
    return parents[vertex];
  }

  /** Returns the distance from a vertex to the root of its tree. */
  public int depth(int vertex) {
    return depths[vertex];
  }

  /** Returns where the tree begins that holds this position of an order. */
  public int treeStart(int position) {
    return treeStarts[treeAt(position)];
  }

  /** Returns where the tree ends that holds this position of an order. */
  public int treeEnd(int position) {
    return treeStarts[treeAt(position) + 1];
  }

  private int treeAt(int position) {
    int index = Arrays.binarySearch(treeStarts, position);
    return index >= 0 ? index : -index - 2;
  }
}
