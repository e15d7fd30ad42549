package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.Locale;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.WeightedExpansion;

/**
 * Proves an assignment optimal by complementary slackness with its {@linkplain PrimalDualSolution
 * dual values}, and its size maximum by Hall's condition. It shares no code with the solvers of
 * costs.
 *
 * <p>One pass over G* gives the least reduced cost of each source. Only a source for which that is
 * negative, as it may be on a used pair, has its arcs of G listed. Each used target also takes a
 * search through the hubs that lead to it.
 */
public final class OptimalityCheck {
  /** The share of the sums involved by which a comparison may be off. */
  private static final double ROUNDING = 0x1p-40;

  private final AssignmentProblem problem;
  private final PrimalDualSolution answer;
  private final ListGraph graph;
  private final Adjacency arcs;
  private final Adjacency pairs;
  private final Adjacency pairsByTarget;
  private final double tolerance;

  private OptimalityCheck(AssignmentProblem problem, PrimalDualSolution answer) {
    this.problem = problem;
    this.answer = answer;
    graph = problem.costGraph();
    arcs = graph.arcs();
    pairs = answer.pairs;
    pairsByTarget = pairs.reversed();
    double mostNegative = -Math.min(0, Arrays.stream(arcs.weights()).min().orElse(0));
    double magnitude =
        Arrays.stream(pairs.weights()).map(Math::abs).sum()
            + mostNegative * graph.vertexCount()
            + Math.abs(answer.sizeDual);
    tolerance = ROUNDING * magnitude;
  }

  /**
   * Checks the answer.
   *
   * @throws IllegalStateException naming the first fault
   */
  public static void run(AssignmentProblem problem, PrimalDualSolution answer) {
    OptimalityCheck check = new OptimalityCheck(problem, answer);
    require(Double.isFinite(check.tolerance), "a cost or dual is not finite");
    require(check.pairs.isStrictlySorted(), "a pair is used twice");
    checkSide("source", check.pairs, problem.sourceCapacity, answer.sourceDuals);
    checkSide("target", check.pairsByTarget, problem.targetCapacity, answer.targetDuals);
    check.checkSize();
    check.checkUsedPairs();
    check.checkUnusedPairs();
  }

  private static void require(boolean holds, String fault, Object... details) {
    if (!holds) {
      throw new IllegalStateException(String.format(Locale.ROOT, fault, details));
    }
  }

  private static void checkSide(String role, Adjacency partners, int[] capacity, double[] duals) {
    for (int v = 0; v < capacity.length; v++) {
      require(partners.degree(v) <= capacity[v], "%s %d has too many partners", role, v);
      boolean full = partners.degree(v) == capacity[v];
      require(full ? duals[v] >= 0 : duals[v] == 0, "%s %d has the dual %s", role, v, duals[v]);
    }
  }

  private void checkSize() {
    if (problem.anySize) {
      require(answer.sizeDual == 0, "the size is free, but has the dual %s", answer.sizeDual);
      return;
    }
    problem.sourceSurplus(pairs).far().stream()
        .forEach(
            target ->
                require(
                    pairsByTarget.degree(target) == problem.targetCapacity[target],
                    "there is room for one more pair, at target %d",
                    target));
  }

  private double reduced(int source, double costAndTargetDual) {
    return costAndTargetDual + answer.sourceDuals[source] - answer.sizeDual;
  }

  /**
   * Checks that each pair is an arc of G with the stated cost, and has no positive reduced cost.
   */
  private void checkUsedPairs() {
    Adjacency tails = arcs.reversed();
    double[] toTarget = new double[graph.nodeCount()];
    Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
    for (int target = 0; target < graph.vertexCount(); target++) {
      Parallel.checkInterrupt();
      IntArrayList reached =
          pairsByTarget.degree(target) == 0
              ? new IntArrayList()
              : costsToTarget(target, tails, toTarget);
      for (int pair = pairsByTarget.offsets()[target];
          pair < pairsByTarget.offsets()[target + 1];
          pair++) {
        int source = pairsByTarget.heads()[pair];
        double least = Double.POSITIVE_INFINITY;
        for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
          least = Math.min(least, arcs.weights()[arc] + toTarget[arcs.heads()[arc]]);
        }
        double cost = pairsByTarget.weights()[pair];
        require(
            Math.abs(least - cost) <= tolerance, "no arc (%d, %d) costs %s", source, target, cost);
        double reduced = reduced(source, cost + answer.targetDuals[target]);
        require(reduced <= tolerance, "pair (%d, %d) is too dear by %s", source, target, reduced);
      }
      reached.forEach((int node) -> toTarget[node] = Double.POSITIVE_INFINITY);
    }
  }

  /** Notes the least cost from each hub to the target, and returns the nodes that got one. */
  private IntArrayList costsToTarget(int target, Adjacency tails, double[] toTarget) {
    IntArrayList reached = IntArrayList.of(target);
    IntHeapPriorityQueue hubs = new IntHeapPriorityQueue(IntComparators.OPPOSITE_COMPARATOR);
    toTarget[target] = 0;
    for (int node = target; node >= 0; node = hubs.isEmpty() ? -1 : hubs.dequeueInt()) {
      // The lists ascend, so their hubs come last.
      for (int arc = tails.offsets()[node + 1] - 1;
          arc >= tails.offsets()[node] && tails.heads()[arc] >= graph.vertexCount();
          arc--) {
        int hub = tails.heads()[arc];
        if (toTarget[hub] == Double.POSITIVE_INFINITY) {
          reached.add(hub);
          hubs.enqueue(hub);
        }
        toTarget[hub] = Math.min(toTarget[hub], tails.weights()[arc] + toTarget[node]);
      }
    }
    return reached;
  }

  /** Checks that no unused arc of G has a negative reduced cost. */
  private void checkUnusedPairs() {
    // By node: the least cost of a way on to a target that has capacity, with that target's dual.
    double[] onward = new double[graph.nodeCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      onward[v] = problem.targetCapacity[v] > 0 ? answer.targetDuals[v] : Double.POSITIVE_INFINITY;
    }
    for (int hub = graph.nodeCount() - 1; hub >= graph.vertexCount(); hub--) {
      onward[hub] = leastOnward(hub, onward);
    }
    WeightedExpansion expansion = new WeightedExpansion(graph);
    for (int source = 0; source < graph.vertexCount(); source++) {
      Parallel.checkInterrupt();
      if (problem.sourceCapacity[source] > 0
          && reduced(source, leastOnward(source, onward)) < -tolerance) {
        expansion.expand(source);
        int[] used = pairs.copyOfList(source);
        for (int i = 0; i < expansion.heads().size(); i++) {
          int target = expansion.heads().getInt(i);
          double reduced = reduced(source, expansion.weights().getDouble(i) + onward[target]);
          if (reduced < -tolerance && Arrays.binarySearch(used, target) < 0) {
            require(false, "pair (%d, %d) is unused, but would save %s", source, target, -reduced);
          }
        }
      }
    }
  }

  private double leastOnward(int node, double[] onward) {
    double least = Double.POSITIVE_INFINITY;
    for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
      least = Math.min(least, arcs.weights()[arc] + onward[arcs.heads()[arc]]);
    }
    return least;
  }
}
