package org.cpgr.core.method;

import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;

/** A graph G*, the method that made it, and why, as a phrase for people. */
public record Outcome(HubGraph graph, RestructuringMethod method, String reason) {
  /** The reason when the caller named the method. */
  public static final String AS_ASKED = "as asked";

  /** Returns the outcome that leaves a graph as it is. */
  public static Outcome unchanged(HubGraph graph, String reason) {
    return new Outcome(graph, RestructuringMethod.NONE, reason);
  }
}
