package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/**
 * Orders the vertices so that sources which are next to each other in the order have similar
 * distances to all others. A batch of such sources reaches a vertex at few different levels, and a
 * multi-source search pays once for each level, not once for each source.
 *
 * <p>The orders come from a forest of breadth-first trees, whose paths lead <em>to</em> central
 * vertices. They list one tree after another. No path leads from a tree to an earlier one, so in an
 * undirected graph the trees are the connected components. Building the forest takes one or two
 * searches of G*, and a sort of each vertex's children.
 */
public final class LocalityOrder {
  /**
   * A graph is wide if its vertices are spread over more than about this many levels. In a road map
   * or a mesh each level is a thin ring, so the vertices of one level may lie far apart.
   */
  private static final int LEVELS_OF_A_WIDE_GRAPH = 12;

  private final Adjacency in;
  private final int[] siblings;
  private final int[] depths;
  private final int[] parents;
  private final int[] treeStarts;

  private int height;

  /** Takes a graph in the form for searching. */
  public LocalityOrder(HubGraph graph) {
    this(graph.vertexCount(), ListGraph.of(graph.transpose()).arcs());
  }

  /** Takes the lists of in-neighbours. */
  public LocalityOrder(int vertexCount, Adjacency in) {
    this.in = in;

    depths = new int[vertexCount];
    parents = new int[vertexCount];
    long[] degrees = PathCounts.byNode(in, vertexCount);
    int[] byDegree =
        IntArrays.reverse(
            CountingSort.ascending(vertexCount, v -> (int) Math.min(degrees[v], vertexCount)));
    int[] degreeRank = new int[vertexCount];
    for (int rank = 0; rank < vertexCount; rank++) {
      degreeRank[byDegree[rank]] = rank;
    }
    IntArrayList order = new IntArrayList(vertexCount);
    IntArrayList starts = IntArrayList.of(0);
    GraphTraversal search = new GraphTraversal(vertexCount, in);
    for (int root : byDegree) {
      growTree(search, root, order, starts, degreeRank, byDegree);
    }
    if (isWide()) {
      // In a wide graph the vertex of highest degree may lie at the rim, so start again from a
      // centre.
      int center = center(order.elements(), starts.getInt(1));
      search = new GraphTraversal(vertexCount, in);
      order.clear();
      starts.size(1);
      growTree(search, center, order, starts, degreeRank, byDegree);
      for (int root : byDegree) {
        growTree(search, root, order, starts, degreeRank, byDegree);
      }
    }
    siblings = order.elements();
    treeStarts = starts.toIntArray();
  }

  /**
   * Returns the centroid of the first tree: the deepest vertex whose subtree holds over half of it.
   */
  private int center(int[] order, int treeSize) {
    int[] below = new int[depths.length];
    int place = treeSize - 1;
    for (; ++below[order[place]] <= treeSize / 2; place--) {
      below[parents[order[place]]] += below[order[place]];
    }
    return order[place];
  }

  /**
   * Appends the tree of a root that is not yet seen. The children of a vertex go by falling degree.
   */
  private void growTree(
      GraphTraversal search,
      int root,
      IntArrayList order,
      IntArrayList starts,
      int[] degreeRank,
      int[] byDegree) {
    if (search.isSeen(root)) {
      return;
    }
    depths[root] = 0;
    search.see(root);
    parents[root] = root;
    order.add(root);
    int[] vertices = order.elements();
    for (int i = order.size() - 1; i < order.size(); i++) {
      int firstChild = order.size();
      if (firstChild == depths.length) {
        break; // All vertices are found, which in a dense graph spares most of the arcs.
      }
      search.discover(vertices[i], order);
      for (int child = firstChild; child < order.size(); child++) {
        parents[vertices[child]] = vertices[i];
        depths[vertices[child]] = depths[vertices[i]] + 1;
        vertices[child] = degreeRank[vertices[child]];
      }
      Arrays.sort(vertices, firstChild, order.size());
      for (int child = firstChild; child < order.size(); child++) {
        vertices[child] = byDegree[vertices[child]];
      }
    }
    height = Math.max(height, depths[order.topInt()]);
    starts.add(order.size());
  }

  /**
   * Returns the vertices in breadth-first order, siblings by degree. Callers must not change it.
   */
  public int[] siblings() {
    return siblings;
  }

  /**
   * Returns a new array with the best order for batches of this size. That is the order of {@link
   * #siblings}, unless the graph is wide. Then each batch is grown as a ball around one vertex.
   */
  public int[] largeBatches(int batchSize) {
    return isWide() ? balls(batchSize) : siblings.clone();
  }

  /**
   * Returns whether the graph has many levels. It measures how likely two vertices are to share a
   * level, so a few long tails do not count.
   */
  public boolean isWide() {
    int[] sizes = new int[height + 1];
    long pairsOnOneLevel = 0;
    for (int depth : depths) {
      pairsOnOneLevel += 2L * sizes[depth]++ + 1;
    }
    return pairsOnOneLevel < (long) depths.length * depths.length / LEVELS_OF_A_WIDE_GRAPH;
  }

  private int[] balls(int batchSize) {
    GraphTraversal search = new GraphTraversal(siblings.length, in);
    IntArrayList order = new IntArrayList(siblings.length);
    for (int center : siblings) {
      if (search.isSeen(center)) {
        continue;
      }
      int batchEnd = order.size() - order.size() % batchSize + batchSize;
      search.see(center);
      order.add(center);
      for (int i = order.size() - 1; i < order.size() && order.size() < batchEnd; i++) {
        search.discover(order.getInt(i), order);
      }
      while (order.size() > batchEnd) {
        search.forget(order.popInt());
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

  /** Returns the first position of the tree that holds this position of an order. */
  public int treeStart(int position) {
    return treeStarts[treeAt(position)];
  }

  /** Returns the position after the tree that holds this position of an order. */
  public int treeEnd(int position) {
    return treeStarts[treeAt(position) + 1];
  }

  private int treeAt(int position) {
    int index = Arrays.binarySearch(treeStarts, position);
    return index >= 0 ? index : -index - 2;
  }
}
