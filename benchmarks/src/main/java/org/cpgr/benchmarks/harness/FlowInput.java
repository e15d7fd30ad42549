package org.cpgr.benchmarks.harness;

import org.cpgr.core.HubGraph;

/** A graph with costs and the capacities of its sides, named {@code GRAPH} or {@code GRAPH/L/R}. */
public record FlowInput(HubGraph graph, int leftCapacity, int rightCapacity) {
  /** Loads the graph from {@link CostInputs}. */
  public static FlowInput load(String name) {
    String[] parts = (name + "/1/1").split("/", -1);
    return new FlowInput(
        CostInputs.load(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
  }
}
