package org.cpgr.alg.shortestpath.kernel;

import static org.cpgr.alg.shortestpath.kernel.MultiSourceBfs.LANES;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import java.util.List;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;

/**
 * Numbers the anchors of a {@link FoldedGraph} so that searches run faster. Nearby anchors keep
 * nearby numbers, and each tree of the layout stays a range. Within a stretch of the layout,
 * anchors are sorted by profile, so that those with the same profile are counted together. Within
 * that they are sorted by batch and then by degree, which lets the processor predict where each
 * list ends. All sorts are counting sorts.
 */
final class AnchorNumbers {
  /** The length of a stretch. The lanes of this many anchors fit a fast cache. */
  private static final int STRETCH = 4096;

  private AnchorNumbers() {}

  /**
   * Returns the new number of each node, given one of the layout's orders. Hubs keep their numbers.
   */
  static int[] of(Adjacency arcs, int[][] profiles, LocalityOrder layout, int[] order) {
    int[] sorted = CountingSort.ascending(order.length, arcs::degree);
    for (int[] keys :
        List.of(
            stretches(layout, order, LANES),
            profileClasses(profiles),
            stretches(layout, order, STRETCH))) {
      sorted = CountingSort.group(sorted, keys, order.length).heads();
    }
    int[] newNumber = CountingSort.indexes(arcs.nodeCount());
    for (int i = 0; i < sorted.length; i++) {
      newNumber[sorted[i]] = i;
    }
    return newNumber;
  }

  /** Returns for each profile the first index that has an equal one. */
  private static int[] profileClasses(int[][] profiles) {
    Object2IntMap<int[]> firstEqual = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    int[] profileClasses = new int[profiles.length];
    Arrays.setAll(
        profileClasses, i -> firstEqual.computeIfAbsent(profiles[i], (int[] profile) -> i));
    return profileClasses;
  }

  /**
   * Cuts each tree into stretches of this length, and returns by anchor where its stretch begins.
   */
  private static int[] stretches(LocalityOrder layout, int[] order, int length) {
    int[] starts = new int[order.length];
    for (int from = 0, to; from < order.length; from = to) {
      to = Math.min(layout.treeEnd(from), from - from % length + length);
      for (int i = from; i < to; i++) {
        starts[order[i]] = from;
      }
    }
    return starts;
  }
}
