package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.matching.kernel.Dinitz;
import org.cpgr.alg.matching.kernel.ListAugmenter;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.HelperLoops;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;

/** What is to be assigned: a graph, what its arcs cost, and how many partners a vertex may have. */
public final class AssignmentProblem {
  /** Sums of larger weights could overflow. */
  private static final double LARGEST_WEIGHT = 1e280;

  final ListGraph graph;
  final Shape shape;

  /** A cost is a weight times this. */
  final double sign;

  /** Whether only the total counts, and not first the number of pairs. */
  final boolean anySize;

  /** By vertex, and 0 for one that lacks the role. */
  final int[] sourceCapacity;

  final int[] targetCapacity;

  private AssignmentProblem(
      ListGraph graph, double sign, boolean anySize, int[] sourceCapacity, int[] targetCapacity) {
    this.graph = graph;
    this.shape = graph.shape();
    this.sign = sign;
    this.anySize = anySize;
    this.sourceCapacity = sourceCapacity;
    this.targetCapacity = targetCapacity;
  }

  /**
   * States a problem.
   *
   * @throws IllegalArgumentException if a capacity is negative
   */
  public static AssignmentProblem of(
      HubGraph graph,
      boolean maximizes,
      boolean anySize,
      IntUnaryOperator sourceCapacity,
      IntUnaryOperator targetCapacity) {
    Shape shape = Shape.of(graph);
    ListGraph loopFree = HelperLoops.remove(graph).lists();
    return new AssignmentProblem(
        anySize ? loopFree.withWeights() : loopFree,
        maximizes ? -1 : 1,
        anySize,
        capacities(shape, 0, shape.sourceCount(), sourceCapacity),
        capacities(shape, shape.firstTarget(), shape.vertexCount(), targetCapacity));
  }

  private static int[] capacities(Shape shape, int from, int to, IntUnaryOperator capacityOf) {
    int[] capacities = new int[shape.vertexCount()];
    for (int v = from; v < to; v++) {
      capacities[v] = capacityOf.applyAsInt(v);
      if (capacities[v] < 0) {
        throw new IllegalArgumentException(
            "a capacity must not be negative, but that of vertex " + v + " is " + capacities[v]);
      }
    }
    return capacities;
  }

  /** Returns the problem of the most pairs, whatever they weigh. */
  public AssignmentProblem withoutWeights() {
    return new AssignmentProblem(graph.withoutWeights(), 1, false, sourceCapacity, targetCapacity);
  }

  /** Returns an optimum, by the kernel that suits the problem. */
  public PrimalDualSolution solve(Parallel job) {
    Parallel.checkInterrupt();
    if (isOneToOne() && !graph.isWeighted()) {
      return PrimalDualSolution.unweighted(
          this, PrimalDualSolution.listsOf(maximumMatching(job).targetOf));
    }
    return isOneToOne() && graph.hubCount() == 0
        ? UnitCapacityAssignment.solve(this, job)
        : FlowAssignment.solve(this, job);
  }

  boolean isOneToOne() {
    return Arrays.stream(sourceCapacity, 0, shape.sourceCount()).allMatch(c -> c == 1)
        && Arrays.stream(targetCapacity, shape.firstTarget(), shape.vertexCount())
            .allMatch(c -> c == 1);
  }

  /** Ignores weights and capacities. */
  Mates maximumMatching(Parallel job) {
    Mates mates = new Mates(shape.vertexCount());
    Dinitz.grow(new ListAugmenter(graph, mates), mates, shape, Long.MAX_VALUE, job);
    return mates;
  }

  /** Returns the graph whose weights are the costs, so that its lightest paths are the best. */
  ListGraph costGraph() {
    ListGraph weighted = graph.withWeights();
    if (sign > 0) {
      return weighted;
    }
    double[] weights = weighted.arcs().weights();
    double[] costs = Limits.newWeightArray(weighted.arcs().arcCount());
    Arrays.setAll(costs, arc -> -weights[arc]);
    return weighted.with(weighted.arcs().withWeights(costs));
  }

  static void checkMagnitude(double weight) {
    if (Math.abs(weight) > LARGEST_WEIGHT) {
      throw new IllegalArgumentException(
          "a weight of "
              + Math.abs(weight)
              + " is too large to add up; leave a forbidden pair out");
    }
  }
}
