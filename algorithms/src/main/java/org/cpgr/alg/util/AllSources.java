package org.cpgr.alg.util;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.Workload;

/** For work that was expected to take few searches, and turns out to need those from all. */
public final class AllSources {
  private AllSources() {}

  /** Returns the graph if it has hubs, and otherwise the G* that the longer work deserves. */
  public static HubGraph starFor(HubGraph graph, CpgrOptions options) {
    return graph.hubCount() > 0
        ? graph
        : Restructuring.of(graph, options, Workload.ALL_DISTANCES).graph();
  }
}
