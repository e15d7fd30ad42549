package org.cpgr.alg.matching.kernel;

import java.util.Arrays;

/**
 * A matching in the making. Both arrays are by vertex: in a general graph a vertex has both roles.
 */
public final class Mates {
  /** Stands for the mate of a vertex that has none. */
  public static final int FREE = -1;

  public final int[] targetOf;
  public final int[] sourceOf;
  public int size;

  /** Creates the empty matching. */
  public Mates(int vertexCount) {
    targetOf = new int[vertexCount];
    sourceOf = new int[vertexCount];
    Arrays.fill(targetOf, FREE);
    Arrays.fill(sourceOf, FREE);
  }

  /** Pairs the two, whatever they were paired with. The size is the caller's to keep. */
  void link(int source, int target) {
    targetOf[source] = target;
    sourceOf[target] = source;
  }

  /** Pairs a free source with a free target. */
  public void add(int source, int target) {
    link(source, target);
    size++;
  }

  /**
   * Gives the free target to the last source of the path, its target to the one before, and so on.
   */
  public void augment(int[] sourcesOnPath, int length, int freeTarget) {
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
