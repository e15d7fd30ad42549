package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Shape;

/**
 * Finds the last few augmenting paths of a graph with long lists. A phase of {@link Dinitz} would
 * scan nearly every list before it met one of the few free targets. This searches breadth first
 * from one free source at a time, and looks the free targets up by binary search in the list of
 * each source that it reaches. It stops after the work of half a pass over the arcs.
 */
final class FinalAugmentingPaths {
  /** A look-up costs as much as reading so many arcs. */
  private static final int LOOKUP_WORK = 16;

  private final int[] offsets;
  private final int[] heads;
  private final Mates mates;
  private final IntArrayList freeTargets = new IntArrayList();
  private final IntArrayList queue = new IntArrayList();

  /**
   * By reached source: the source that would take its target, or itself if it is the root. The
   * others have {@link Mates#FREE}.
   */
  private final int[] parents;

  /** The arcs that may still be scanned before the phases take over. */
  private long workLeft;

  private FinalAugmentingPaths(Shape shape, Adjacency arcs, Mates mates) {
    offsets = arcs.offsets();
    heads = arcs.heads();
    this.mates = mates;
    parents = new int[shape.sourceCount()];
    Arrays.fill(parents, FREE);
    workLeft = arcs.arcCount() / 2;
    for (int target = shape.firstTarget(); target < shape.vertexCount(); target++) {
      if (mates.sourceOf[target] == FREE) {
        freeTargets.add(target);
      }
    }
  }

  /** Does nothing unless looking up all free targets costs less than reading a list. */
  static void extend(Shape shape, Adjacency arcs, Mates mates) {
    long free = (long) shape.targetCount() - mates.size;
    if (free > 0 && free * LOOKUP_WORK * shape.sourceCount() < arcs.arcCount()) {
      FinalAugmentingPaths paths = new FinalAugmentingPaths(shape, arcs, mates);
      for (int root = 0; root < shape.sourceCount() && paths.isWorthGoingOn(); root++) {
        if (mates.targetOf[root] == FREE) {
          paths.searchFrom(root);
        }
      }
    }
  }

  private boolean isWorthGoingOn() {
    return workLeft > 0 && !freeTargets.isEmpty();
  }

  private void searchFrom(int root) {
    boolean found = reach(root, root);
    for (int next = 0; !found && next < queue.size() && workLeft > 0; next++) {
      int source = queue.getInt(next);
      workLeft -= offsets[source + 1] - offsets[source];
      for (int arc = offsets[source]; !found && arc < offsets[source + 1]; arc++) {
        int mate = mates.sourceOf[heads[arc]];
        found = mate != FREE && parents[mate] == FREE && reach(mate, source);
      }
    }
    queue.forEach((int source) -> parents[source] = FREE);
    queue.clear();
  }

  /** Returns whether the source has a free target, in which case the matching has grown. */
  private boolean reach(int source, int parent) {
    parents[source] = parent;
    queue.add(source);
    workLeft -= (long) LOOKUP_WORK * freeTargets.size();
    for (int i = 0; i < freeTargets.size(); i++) {
      int target = freeTargets.getInt(i);
      if (Arrays.binarySearch(heads, offsets[source], offsets[source + 1], target) >= 0) {
        augment(source, freeTargets.removeInt(i));
        return true;
      }
    }
    return false;
  }

  private void augment(int last, int freeTarget) {
    for (int source = last, target = freeTarget; target != FREE; source = parents[source]) {
      int released = mates.targetOf[source];
      mates.setPair(source, target);
      target = released;
    }
    mates.size++;
  }
}
