package org.cpgr.alg.matching.kernel;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;

/**
 * A matching that is being built. Both arrays are indexed by vertex, because a vertex of a graph
 * that is not bipartite is both a source and a target.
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

  /** Pairs the two, whatever they were paired with. The caller must update the size. */
  void setPair(int source, int target) {
    targetOf[source] = target;
    sourceOf[target] = source;
  }

  /** Pairs a free source with a free target. */
  public void add(int source, int target) {
    setPair(source, target);
    size++;
  }

  /**
   * Augments along a path: its last source gets the free target, the source before it gets the
   * target that this releases, and so on back to the first.
   */
  public void augment(int[] sourcesOnPath, int length, int freeTarget) {
    int target = freeTarget;
    for (int i = length - 1; i >= 0; i--) {
      int source = sourcesOnPath[i];
      // The path may hold hubs too.
      if (source < targetOf.length) {
        int released = targetOf[source];
        setPair(source, target);
        target = released;
      }
    }
    size++;
  }

  /** Returns the pairs as one list for each vertex, which holds its target if it has one. */
  public Adjacency toLists() {
    int[] offsets = new int[targetOf.length + 1];
    int[] targets = new int[size];
    int count = 0;
    for (int source = 0; source < targetOf.length; source++) {
      if (targetOf[source] != FREE) {
        targets[count++] = targetOf[source];
      }
      offsets[source + 1] = count;
    }
    return new Adjacency(offsets, targets);
  }
}
