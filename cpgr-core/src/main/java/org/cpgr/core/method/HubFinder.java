package org.cpgr.core.method;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/** A restructuring method. */
@FunctionalInterface
public interface HubFinder {
  /**
   * Restructures a graph that has neither hubs nor parallel arcs. The result does not depend on the
   * thread count.
   *
   * @return an outcome with a G* of fewer arcs than G, or else the argument itself
   */
  Outcome find(HubGraph simple, CpgrOptions options);
}
