package org.cpgr.core.internal;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.method.overlaps.DisjointCover;

/** For the kernels that count paths, and so need each arc of G to be one path of G*. */
public final class Overlaps {
  private Overlaps() {}

  /**
   * Returns the same simple graph without overlaps, or the argument if it has none. G is never
   * held. The cost follows the number of different combinations of groups, not that of the edges.
   *
   * @throws org.cpgr.core.LimitExceededException if the groups overlap in too many ways
   */
  public static HubGraph remove(HubGraph graph, CpgrOptions options) {
    return graph.hasOverlaps() ? DisjointCover.of(ListGraph.of(graph), options) : graph;
  }
}
