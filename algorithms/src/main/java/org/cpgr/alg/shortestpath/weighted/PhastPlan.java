package org.cpgr.alg.shortestpath.weighted;

import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/** What all sweeps over one hierarchy share. Immutable. */
public final class PhastPlan {
  /** The most sources of a batch. Fewer leave the vector loops too short, more leave the cache. */
  public static final int WIDEST = 256;

  /**
   * A guess at the nodes that a batch climbs over, for each source. A sweep checks what it takes.
   */
  private static final int CLIMBED_PER_SOURCE = 16;

  private static final long BYTES_PER_NODE = 64;

  final ContractionHierarchy hierarchy;

  /** By rank: the ranks that it has arcs down to, those of the core included. */
  final Adjacency lower;

  /** What has been added to the weights, by node; empty if nothing has. */
  final double[] potentials;

  /** All distances within the core, by its ranks from 0; empty if passes are to find them. */
  final double[][] coreDistances;

  private final int mostHeld;

  /** Makes the same plan with a table for the core. */
  PhastPlan(PhastPlan plan, double[][] coreDistances) {
    this.hierarchy = plan.hierarchy;
    this.lower = plan.lower;
    this.potentials = plan.potentials;
    this.coreDistances = coreDistances;
    this.mostHeld = plan.mostHeld + coreDistances.length;
  }

  PhastPlan(ContractionHierarchy hierarchy, double[] potentials) {
    this.hierarchy = hierarchy;
    this.potentials = potentials;
    coreDistances = new double[0][];
    lower = hierarchy.down.withoutWeights().reversed();
    int[] releasedAt = new int[hierarchy.nodeCount()];
    int held = hierarchy.nodeCount() - hierarchy.coreStart;
    int most = held;
    for (int rank = hierarchy.nodeCount() - 1; rank >= 0; rank--) {
      releasedAt[
          lower.degree(rank) == 0 ? rank : Math.min(rank, lower.heads()[lower.offsets()[rank]])]++;
      held += rank < hierarchy.coreStart ? 1 : 0;
      most = Math.max(most, held);
      held -= releasedAt[rank];
    }
    mostHeld = most;
  }

  /** Returns about what a sweep of so many lanes takes. */
  public long bytesPerSweep(int lanes) {
    return BYTES_PER_NODE * hierarchy.nodeCount() + lanes * bytesPerLane();
  }

  /** Returns the lanes for so many sources: fewer only if one such sweep would not fit the heap. */
  public int lanesFor(int sources, long sharedBytes, long moreBytesPerLane) {
    return Limits.countThatFits(
        Math.min(sources, WIDEST),
        sharedBytes + bytesPerSweep(0),
        bytesPerLane() + moreBytesPerLane);
  }

  private long bytesPerLane() {
    return (long) Double.BYTES
        * Math.min(hierarchy.nodeCount(), mostHeld + CLIMBED_PER_SOURCE * WIDEST);
  }
}
