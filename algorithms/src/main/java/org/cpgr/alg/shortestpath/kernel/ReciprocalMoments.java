package org.cpgr.alg.shortestpath.kernel;

import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.storage.Adjacency;

/**
 * For each vertex, adds up the reciprocals of its distances to some targets, and their squares.
 * These give the mean and the variance from which harmonic centrality is estimated. A batch of
 * targets costs one {@link MultiSourceBfs} on the transpose. One instance serves one thread.
 */
public final class ReciprocalMoments {
  /**
   * Terms are rounded to 44 bits, so their multiples by a count of lanes are exact. The sums then
   * do not depend on how the targets fall into batches.
   */
  private static final double UNITS_IN_ONE = 0x1p44;

  private final int vertexCount;
  private final MultiSourceBfs search;

  /** Takes the arcs of the transpose, in the form for searching, and their reverse. */
  public ReciprocalMoments(int vertexCount, Adjacency out, Adjacency in) {
    this.vertexCount = vertexCount;
    this.search = new MultiSourceBfs(vertexCount, out, in);
  }

  /** Returns the memory of an instance. */
  public static long bytes(int nodeCount) {
    return MultiSourceBfs.bytesNeeded(nodeCount);
  }

  /**
   * Adds a batch of targets, which may repeat. The sum of vertex v goes to index 2v, and its
   * squares to 2v + 1.
   */
  public void add(int[] targets, ExactSums moments) {
    search.run(
        targets,
        0,
        vertexCount,
        (level, vertices, lanes, size) -> {
          double reciprocal = Math.rint(UNITS_IN_ONE / level) / UNITS_IN_ONE;
          double square = Math.ceil(UNITS_IN_ONE * reciprocal * reciprocal) / UNITS_IN_ONE;
          for (int i = 0; i < size && level > 0; i++) {
            int count = 0;
            for (int word = 0; word < MultiSourceBfs.WORDS; word++) {
              count += Long.bitCount(lanes[MultiSourceBfs.WORDS * i + word]);
            }
            moments.add(2 * vertices[i], count * reciprocal);
            moments.add(2 * vertices[i] + 1, count * square);
          }
        });
  }
}
