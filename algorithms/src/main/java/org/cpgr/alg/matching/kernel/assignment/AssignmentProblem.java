package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.matching.kernel.Dinitz;
import org.cpgr.alg.matching.kernel.HallViolator;
import org.cpgr.alg.matching.kernel.ListAugmenter;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;

/**
 * An assignment problem: a graph, the costs of its arcs, and how many partners each vertex may
 * have. It chooses the kernel. With all capacities 1, a graph without weights needs only a maximum
 * matching, and one without hubs goes to {@link UnitCapacityAssignment}. Any other problem, and any
 * that proves too hard there, goes to {@link FlowAssignment}.
 */
public final class AssignmentProblem {
  /** Sums of larger weights could overflow. */
  private static final double LARGEST_WEIGHT = 1e280;

  final ListGraph graph;
  final Shape shape;

  /** 1 or -1: the cost of an arc is its weight times this. */
  final double sign;

  /** Whether only the total counts. If not, the assignment must have as many pairs as possible. */
  final boolean anySize;

  /** By vertex: its capacity as a source, or 0 if it is none. Likewise for the targets. */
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
    ListGraph loopFree = GraphForms.withoutHelperLoops(graph).lists();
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
    return solve(job, new WorkLog());
  }

  /** Returns an optimum, and notes the work of each method in the log. */
  PrimalDualSolution solve(Parallel job, WorkLog log) {
    Parallel.checkInterrupt();
    if (isOneToOne() && !graph.isWeighted()) {
      return PrimalDualSolution.unweighted(this, maximumMatching(job).toLists());
    }
    if (!isOneToOne() || graph.hubCount() > 0) {
      return FlowAssignment.solve(this, job, log);
    }
    return UnitCapacityAssignment.solve(this, job, log)
        .orElseGet(() -> FlowAssignment.solveByScaling(this, job, log));
  }

  boolean isOneToOne() {
    return allAreOne(sourceCapacity, 0, shape.sourceCount())
        && allAreOne(targetCapacity, shape.firstTarget(), shape.vertexCount());
  }

  private static boolean allAreOne(int[] capacities, int from, int to) {
    int v = from;
    while (v < to && capacities[v] == 1) {
      v++;
    }
    return v == to;
  }

  /** Returns what alternating paths reach from the sources that these pairs leave short. */
  public HallViolator sourceSurplus(Adjacency pairs) {
    return HallViolator.ofSources(graph, pairs, v -> sourceCapacity[v], v -> targetCapacity[v]);
  }

  /** Returns what alternating paths reach from the targets that these pairs leave short. */
  public HallViolator targetSurplus(Adjacency pairs) {
    return HallViolator.ofTargets(graph, pairs, v -> sourceCapacity[v], v -> targetCapacity[v]);
  }

  /** Returns a maximum matching, which ignores weights and capacities. */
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
