package org.cpgr.alg.shortestpath.weighted;

import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/** What all {@link Phast} searches over one hierarchy share. Immutable. */
public final class PhastPlan {
  /**
   * The most sources of a batch. With fewer the vector loops are too short, and more overflow the
   * cache.
   */
  public static final int WIDEST = 256;

  /**
   * An estimate of the nodes that the upward sweep visits for each source. It only sizes the
   * batches: a sweep checks the heap itself as it grows.
   */
  private static final int CLIMBED_PER_SOURCE = 16;

  private static final long BYTES_PER_NODE = 64;

  final ContractionHierarchy hierarchy;

  /** By rank: the ranks that it has arcs down to, those of the core included. */
  final Adjacency lower;

  /**
   * By node: Johnson's potential, by which the weights were made non-negative. Empty if none was
   * negative.
   */
  final double[] potentials;

  /**
   * All distances within the core, with its ranks counted from 0. Empty if the core has no table.
   */
  final double[][] coreDistances;

  /** The most rows that the downward sweep holds at one time. */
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

  /** Returns the approximate memory of a search with this many lanes. */
  public long bytesPerSweep(int lanes) {
    return BYTES_PER_NODE * hierarchy.nodeCount() + lanes * bytesPerLane();
  }

  /**
   * Returns the lanes of a batch for this many sources. They are reduced only if one search would
   * not fit the heap.
   */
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
