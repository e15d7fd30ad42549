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
 * Numbers the anchors of a {@link FoldedGraph} for speed. Nearby ones are sorted by degree, since
 * lists of one length in a row let the processor predict their ends; and then by profile, so that
 * those with the same are counted at once. Each tree of the layout stays a range.
 */
final class AnchorNumbers {
  /** Anchors are sorted by profile within so many, whose lanes fit a fast cache. */
  private static final int STRETCH = 4096;

  private AnchorNumbers() {}

  /** Returns the new number of each node, given one of the layout's orders. Hubs keep theirs. */
  static int[] of(Adjacency arcs, int[][] profiles, LocalityOrder layout, int[] order) {
    int[] sorted = CountingSort.ascending(order.length, arcs::degree);
    for (int[] keys :
        List.of(
            stretches(layout, order, LANES), kinds(profiles), stretches(layout, order, STRETCH))) {
      sorted = CountingSort.group(sorted, keys, order.length).heads();
    }
    int[] newNumber = CountingSort.indexes(arcs.nodeCount());
    for (int i = 0; i < sorted.length; i++) {
      newNumber[sorted[i]] = i;
    }
    return newNumber;
  }

  /** Returns for each profile the first index that has an equal one. */
  private static int[] kinds(int[][] profiles) {
    Object2IntMap<int[]> firstEqual = new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    int[] kinds = new int[profiles.length];
    Arrays.setAll(kinds, i -> firstEqual.computeIfAbsent(profiles[i], (int[] profile) -> i));
    return kinds;
  }

  /** Cuts each tree into stretches, and returns by anchor where its own begins. */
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
