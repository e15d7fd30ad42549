package org.cpgr.alg.scoring;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.Overlaps;

/** The form of a graph on which sums are right: each arc that can be walked is one path. */
final class CountableGraph {
  private CountableGraph() {}

  static HubGraph of(HubGraph graph, CpgrOptions options) {
    return Graphs.walkable(Overlaps.remove(graph, options));
  }
}
