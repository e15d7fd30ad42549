package org.cpgr.alg.util;

import org.cpgr.core.HubGraph;

/**
 * Decides which graphs are too small to repay any preparation. Folding, ordering or contracting a
 * graph takes some tens of microseconds at the least, which is more than plain searches from all
 * its vertices take.
 */
public final class SmallGraphs {
  /** The most vertices of a small graph. A set of them fits one word. */
  public static final int MOST_VERTICES = Long.SIZE;

  /** Only parallel edges and overlaps can give so few vertices more arcs than this. */
  private static final int MOST_ARCS = 2 * MOST_VERTICES * MOST_VERTICES;

  private SmallGraphs() {}

  /** Returns whether a graph is small. It may then be expanded to G. */
  public static boolean isSmall(HubGraph graph) {
    return graph.vertexCount() <= MOST_VERTICES && graph.arcCount() <= MOST_ARCS;
  }
}
