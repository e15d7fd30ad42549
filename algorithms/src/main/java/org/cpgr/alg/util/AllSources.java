package org.cpgr.alg.util;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.Workload;

/**
 * Serves work that was expected to take few searches, but turns out to need one from every vertex.
 */
public final class AllSources {
  private AllSources() {}

  /** Returns a G* that suits searching from all vertices. A graph that has hubs keeps them. */
  public static HubGraph hubGraphFor(HubGraph graph, CpgrOptions options) {
    return graph.hubCount() > 0 || SmallGraphs.isSmall(graph)
        ? graph
        : Restructuring.of(graph, options, Workload.ALL_DISTANCES).graph();
  }
}
