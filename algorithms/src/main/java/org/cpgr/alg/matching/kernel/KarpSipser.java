package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Shape;

/**
 * Gives each target that has one free source left to that source, which is never wrong (Karp and
 * Sipser). It settles paths and trees, and keeps a greedy pass from stranding vertices in a mesh.
 * The sum of a target's free sources names the last one, so no transpose is needed.
 */
final class KarpSipser {
  private final int[] offsets;
  private final int[] heads;
  private final Mates mates;

  /** By target: the sum of its free sources in the high half, and their number in the low. */
  private final long[] suitors;

  private final IntArrayList forced = new IntArrayList();

  /** Makes the moves that are forced on an empty matching. */
  KarpSipser(Shape shape, Adjacency arcs, Mates mates) {
    this.offsets = arcs.offsets();
    this.heads = arcs.heads();
    this.mates = mates;
    suitors = new long[shape.vertexCount()];
    for (int source = 0; source < shape.sourceCount(); source++) {
      for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
        suitors[heads[arc]] += ((long) source << Integer.SIZE) + 1;
      }
    }
    for (int target = shape.firstTarget(); target < suitors.length; target++) {
      if ((int) suitors[target] == 1) {
        forced.add(target);
      }
    }
    makeAll();
  }

  /** Makes the moves that are forced now that this source has had its turn. */
  void followFrom(int source) {
    withdraw(source);
    makeAll();
  }

  private void makeAll() {
    for (int next = 0; next < forced.size(); next++) {
      int target = forced.getInt(next);
      if ((int) suitors[target] == 1 && mates.sourceOf[target] == FREE) {
        int source = (int) (suitors[target] >>> Integer.SIZE);
        mates.add(source, target);
        withdraw(source);
      }
    }
    forced.clear();
  }

  private void withdraw(int source) {
    for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
      suitors[heads[arc]] -= ((long) source << Integer.SIZE) + 1;
      if ((int) suitors[heads[arc]] == 1) {
        forced.add(heads[arc]);
      }
    }
  }
}
