package org.cpgr.benchmarks.peers;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import com.google.ortools.graph.MinCostFlow;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.CostInputs;
import org.cpgr.benchmarks.harness.FlowInput;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.core.HubGraph;

/** Assignments in OR-Tools: by its own solver where that applies, and otherwise as a flow on G*. */
public final class OrToolsPeer implements Peer.Program {
  /** Loads the native library. */
  public OrToolsPeer() {
    Loader.loadNativeLibraries();
  }

  @Override
  public DoubleSupplier prepare(Question question) {
    FlowInput input = FlowInput.load(question.input());
    HubGraph graph = input.graph();
    boolean square = graph.vertexCount() == 2 * graph.leftCount();
    return square && graph.hubCount() == 0 && input.leftCapacity() * input.rightCapacity() == 1
        ? assignment(graph)
        : flow(input);
  }

  private static DoubleSupplier assignment(HubGraph graph) {
    LinearSumAssignment solver = new LinearSumAssignment();
    int side = graph.leftCount();
    CostInputs.forEachArc(graph, (u, v, cost) -> solver.addArcWithCost(u, v - side, cost));
    return () ->
        solver.solve() == LinearSumAssignment.Status.OPTIMAL
            ? (double) solver.getOptimalCost()
            : Double.NaN;
  }

  /** Where the supplies match the demands, it is spared the search for the largest flow. */
  private static DoubleSupplier flow(FlowInput input) {
    HubGraph graph = input.graph();
    int vertices = graph.vertexCount();
    MinCostFlow solver = new MinCostFlow();
    CostInputs.forEachArc(
        graph, (u, v, cost) -> solver.addArcWithCapacityAndUnitCost(u, v, 1, cost));
    long balance = 0;
    for (int v = 0; v < vertices; v++) {
      int supply = v < graph.leftCount() ? input.leftCapacity() : -input.rightCapacity();
      solver.setNodeSupply(v, supply);
      balance += supply;
    }
    boolean balanced = balance == 0;
    return () -> {
      MinCostFlow.Status status = balanced ? solver.solve() : solver.solveMaxFlowWithMinCost();
      return status == MinCostFlow.Status.OPTIMAL ? (double) solver.getOptimalCost() : Double.NaN;
    };
  }
}
