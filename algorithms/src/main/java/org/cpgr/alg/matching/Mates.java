package org.cpgr.alg.matching;

import java.util.Arrays;

/**
 * A matching in the making. Both arrays are by vertex: in a general graph a vertex has both roles.
 */
final class Mates {
  static final int FREE = -1;

  final int[] targetOf;
  final int[] sourceOf;
  int size;

  Mates(int vertexCount) {
    targetOf = new int[vertexCount];
    sourceOf = new int[vertexCount];
    clear();
  }

  void clear() {
    Arrays.fill(targetOf, FREE);
    Arrays.fill(sourceOf, FREE);
    size = 0;
  }

  /** Pairs the two, whatever they were paired with. The size is the caller's to keep. */
  void link(int source, int target) {
    targetOf[source] = target;
    sourceOf[target] = source;
  }

  /** Pairs a free source with a free target. */
  void add(int source, int target) {
    link(source, target);
    size++;
  }

  /**
   * Gives the free target to the last source of the path, its target to the one before, and so on.
   */
  void augment(int[] sourcesOnPath, int length, int freeTarget) {
    int target = freeTarget;
    for (int i = length - 1; i >= 0; i--) {
      int source = sourcesOnPath[i];
      // The path may hold hubs too.
      if (source < targetOf.length) {
        int released = targetOf[source];
        link(source, target);
        target = released;
      }
    }
    size++;
  }
}
