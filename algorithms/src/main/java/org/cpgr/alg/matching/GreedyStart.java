package org.cpgr.alg.matching;

import static org.cpgr.alg.matching.Mates.FREE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.alg.internal.Degrees;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Shape;

/** The first matching of a graph without hubs. The better it is, the fewer phases follow. */
final class GreedyStart {
  /** Above this mean degree few moves are forced, and finding them costs more than it saves. */
  private static final int SPARSE_DEGREE = 16;

  private GreedyStart() {}

  static void extend(Shape shape, Adjacency arcs, Mates mates) {
    if (mates.size == 0 && arcs.arcCount() / SPARSE_DEGREE < shape.targetCount()) {
      makeForcedMoves(shape, arcs, mates);
    }
    int largestPossible = Math.min(shape.sourceCount(), shape.targetCount());
    double slope = (double) shape.targetCount() / shape.sourceCount();
    for (int source : Degrees.ascending(shape.sourceCount(), arcs::degree)) {
      if (mates.size == largestPossible) {
        return;
      }
      if (mates.targetOf[source] == FREE) {
        takeFreeTarget(arcs, source, shape.firstTarget() + (int) (slope * source), mates);
      }
    }
  }

  /**
   * Gives each target that has one free source left to that source, which is never wrong (Karp and
   * Sipser) and settles paths and trees. The sum of a target's free sources names the last one, so
   * no transpose is needed.
   */
  private static void makeForcedMoves(Shape shape, Adjacency arcs, Mates mates) {
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    // By target: the sum of its free sources in the high half, and their number in the low.
    long[] suitors = new long[shape.vertexCount()];
    for (int source = 0; source < shape.sourceCount(); source++) {
      for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
        suitors[heads[arc]] += ((long) source << Integer.SIZE) + 1;
      }
    }
    IntArrayList forced = new IntArrayList();
    for (int target = shape.firstTarget(); target < suitors.length; target++) {
      if ((int) suitors[target] == 1) {
        forced.add(target);
      }
    }
    for (int next = 0; next < forced.size(); next++) {
      int target = forced.getInt(next);
      if ((int) suitors[target] == 0) {
        continue;
      }
      int source = (int) (suitors[target] >>> Integer.SIZE);
      mates.add(source, target);
      for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
        suitors[heads[arc]] -= ((long) source << Integer.SIZE) + 1;
        if ((int) suitors[heads[arc]] == 1) {
          forced.add(heads[arc]);
        }
      }
    }
  }

  /**
   * Looks from the diagonal on, and then before it. Many matrices have a full diagonal, and in the
   * others this keeps the sources from all contending for the first targets.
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
