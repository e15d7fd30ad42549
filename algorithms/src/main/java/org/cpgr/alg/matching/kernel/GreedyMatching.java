package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.Shape;

/**
 * Finds the first matching of a graph without hubs, in linear time. The sources choose in ascending
 * order of degree, and on a sparse graph {@link KarpSipser} follows each choice. The larger this
 * matching is, the fewer phases follow.
 */
final class GreedyMatching {

  /**
   * Above this mean degree, the rule of Karp and Sipser applies too seldom to repay its counting.
   */
  private static final int SPARSE_DEGREE = 16;

  private GreedyMatching() {}

  static void extend(Shape shape, Adjacency arcs, Mates mates) {
    boolean sparse = mates.size == 0 && arcs.arcCount() / SPARSE_DEGREE < shape.targetCount();
    KarpSipser karpSipser = sparse ? new KarpSipser(shape, arcs, mates) : null;
    int largestPossible = Math.min(shape.sourceCount(), shape.targetCount());
    double slope = (double) shape.targetCount() / shape.sourceCount();
    for (int source : CountingSort.ascending(shape.sourceCount(), arcs::degree)) {
      if (mates.size == largestPossible) {
        return;
      }
      if (mates.targetOf[source] == FREE) {
        takeFreeTarget(arcs, source, shape.firstTarget() + (int) (slope * source), mates);
        if (karpSipser != null) {
          karpSipser.removeSource(source);
        }
      }
    }
  }

  /**
   * Tries the targets from the diagonal on, and then those before it. Many matrices have a full
   * diagonal. In the others, this keeps the sources from all contending for the first targets.
   */
  private static void takeFreeTarget(Adjacency arcs, int source, int diagonal, Mates mates) {
    int[] heads = arcs.heads();
    int[] sourceOf = mates.sourceOf;
    int from = arcs.offsets()[source];
    int to = arcs.offsets()[source + 1];
    int found = Arrays.binarySearch(heads, from, to, diagonal);
    int start = found < 0 ? -found - 1 : found;
    for (int arc = start; arc < to; arc++) {
      if (sourceOf[heads[arc]] == FREE) {
        mates.add(source, heads[arc]);
        return;
      }
    }
    for (int arc = start - 1; arc >= from; arc--) {
      if (sourceOf[heads[arc]] == FREE) {
        mates.add(source, heads[arc]);
        return;
      }
    }
  }
}
