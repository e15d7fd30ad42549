package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Shape;

/**
 * Applies the degree-one rule of Karp and Sipser (1981) to the targets: a target with only one free
 * source left is matched to it, since some maximum matching has that pair too. The rule solves
 * paths and trees, and keeps a greedy pass from stranding vertices in a mesh.
 *
 * <p>Each target keeps the number and the sum of its free sources. When one is left, the sum names
 * it, so no transpose is needed. Each arc is scanned twice in all.
 */
final class KarpSipser {
  private final int[] offsets;
  private final int[] heads;
  private final Mates mates;

  /** By target: the sum of its free sources in the high half, and their number in the low. */
  private final long[] freeSources;

  private final IntArrayList degreeOneTargets = new IntArrayList();

  /** Applies the rule for as long as it can. The matching must be empty. */
  KarpSipser(Shape shape, Adjacency arcs, Mates mates) {
    this.offsets = arcs.offsets();
    this.heads = arcs.heads();
    this.mates = mates;
    freeSources = new long[shape.vertexCount()];
    for (int source = 0; source < shape.sourceCount(); source++) {
      for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
        freeSources[heads[arc]] += ((long) source << Integer.SIZE) + 1;
      }
    }
    for (int target = shape.firstTarget(); target < freeSources.length; target++) {
      if ((int) freeSources[target] == 1) {
        degreeOneTargets.add(target);
      }
    }
    matchDegreeOneTargets();
  }

  /** Removes a source that has made its greedy choice, and applies the rule again. */
  void removeSource(int source) {
    uncount(source);
    matchDegreeOneTargets();
  }

  private void matchDegreeOneTargets() {
    for (int next = 0; next < degreeOneTargets.size(); next++) {
      int target = degreeOneTargets.getInt(next);
      if ((int) freeSources[target] == 1 && mates.sourceOf[target] == FREE) {
        int source = (int) (freeSources[target] >>> Integer.SIZE);
        mates.add(source, target);
        uncount(source);
      }
    }
    degreeOneTargets.clear();
  }

  private void uncount(int source) {
    for (int arc = offsets[source], end = offsets[source + 1]; arc < end; arc++) {
      freeSources[heads[arc]] -= ((long) source << Integer.SIZE) + 1;
      if ((int) freeSources[heads[arc]] == 1) {
        degreeOneTargets.add(heads[arc]);
      }
    }
  }
}
