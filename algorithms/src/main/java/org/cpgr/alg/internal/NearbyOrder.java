package org.cpgr.alg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.CountingSort;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.PathCounts;

/**
 * Orders of the vertices in which neighbouring sources see the graph alike. Such sources reach a
 * vertex at few different levels, and a multi-source search pays once a level, not once a source.
 * Each order lists one weak component after another.
 */
public final class NearbyOrder {
  /** In a road map or flat mesh a level is a thin ring, and hundreds of siblings lie far apart. */
  private static final int DEPTH_OF_A_WIDE_GRAPH = 48;

  private final HubGraph[] directions;
  private int depth;
  private final int[] siblings;
  private final int[] componentStarts;

  /** Takes the lists of {@link Explorer#ignoringDirection}. About linear in G*. */
  public NearbyOrder(HubGraph... directions) {
    this.directions = directions;
    int vertices = directions[0].vertexCount();
    long[] degrees = PathCounts.byNode(ListGraph.of(directions[0]).arcs(), vertices);
    int[] byRank =
        IntArrays.reverse(
            CountingSort.ascending(vertices, v -> (int) Math.min(degrees[v], vertices)));
    int[] rankOf = new int[vertices];
    for (int rank = 0; rank < vertices; rank++) {
      rankOf[byRank[rank]] = rank;
    }
    Explorer explorer = new Explorer(directions);
    IntArrayList order = new IntArrayList(vertices);
    IntArrayList starts = IntArrayList.of(0);
    for (int root : byRank) {
      if (explorer.isSeen(root)) {
        continue;
      }
      explorer.see(root);
      order.add(root);
      int level = 0;
      int levelEnd = order.size();
      for (int i = order.size() - 1; i < order.size(); i++) {
        if (i == levelEnd) {
          levelEnd = order.size();
          depth = Math.max(depth, ++level);
        }
        int firstChild = order.size();
        explorer.discover(order.getInt(i), order);
        relabel(order, firstChild, rankOf);
        Arrays.sort(order.elements(), firstChild, order.size());
        relabel(order, firstChild, byRank);
      }
      starts.add(order.size());
    }
    siblings = order.toIntArray();
    componentStarts = starts.toIntArray();
  }

  private static void relabel(IntArrayList list, int from, int[] newLabel) {
    for (int i = from; i < list.size(); i++) {
      list.set(i, newLabel[list.getInt(i)]);
    }
  }

  /**
   * Returns the order for small batches: breadth first from the best-connected vertex, siblings by
   * degree. Siblings are as far as each other from most vertices.
   */
  public int[] siblings() {
    return siblings;
  }

  /** Returns a new array with the order for batches of hundreds. */
  public int[] largeBatches(int batchSize) {
    return depth > DEPTH_OF_A_WIDE_GRAPH ? balls(batchSize) : siblings.clone();
  }

  private int[] balls(int batchSize) {
    Explorer explorer = new Explorer(directions);
    IntArrayList order = new IntArrayList(siblings.length);
    for (int center : siblings) {
      if (explorer.isSeen(center)) {
        continue;
      }
      int batchEnd = order.size() - order.size() % batchSize + batchSize;
      explorer.see(center);
      order.add(center);
      for (int i = order.size() - 1; i < order.size() && order.size() < batchEnd; i++) {
        explorer.discover(order.getInt(i), order);
      }
      while (order.size() > batchEnd) {
        explorer.forget(order.popInt());
      }
    }
    return order.toIntArray();
  }

  /** Returns where the component begins that holds this position of an order. */
  public int componentStart(int position) {
    return componentStarts[componentAt(position)];
  }

  /** Returns where the component ends that holds this position of an order. */
  public int componentEnd(int position) {
    return componentStarts[componentAt(position) + 1];
  }

  private int componentAt(int position) {
    int index = Arrays.binarySearch(componentStarts, position);
    return index >= 0 ? index : -index - 2;
  }
}
