package org.cpgr.core;

import java.util.function.Function;
import org.cpgr.core.method.ParallelArcs;
import org.cpgr.core.method.WeightColumns;
import org.cpgr.core.storage.StoredGraph;

/** A graph G*, the method that made it, and why, as a phrase for people. */
record Outcome(StoredGraph graph, RestructuringMethod method, String reason) {
  /** Returns the outcome that leaves a graph as it is. */
  static Outcome unchanged(StoredGraph graph, String reason) {
    return new Outcome(graph, RestructuringMethod.NONE, reason);
  }

  /** Runs a method that takes only simple graphs without weights on any graph without hubs. */
  static Outcome of(StoredGraph graph, Function<StoredGraph, Outcome> method) {
    WeightColumns columns = new WeightColumns(graph);
    ParallelArcs parallel = new ParallelArcs(columns.pattern());
    Outcome found = method.apply(parallel.simple());
    return new Outcome(
        columns.restoreIn(parallel.restoreIn(found.graph)), found.method, found.reason);
  }
}
