package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.matching.kernel.HallViolator;
import org.cpgr.alg.matching.kernel.assignment.AssignmentProblem;
import org.cpgr.alg.matching.kernel.assignment.OptimalityCheck;
import org.cpgr.alg.matching.kernel.assignment.PrimalDualSolution;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Lazy;

/**
 * The best pairs of sources and targets along the arcs of G, by their weights and within the
 * capacities of the vertices. A pair is used once. Sources and targets are those of {@link
 * MaximumMatching}. Immutable.
 *
 * <pre>{@code
 * Assignment best = Assignment.of(costs, Objective.LEAST_TOTAL, paper -> 3, reviewer -> 4, options);
 * int[] reviewers = best.targetsOf(0);
 * }</pre>
 *
 * <p>Weights may be real, zero or negative. Of parallel arcs or overlapping groups the one that
 * suits the objective counts. The graph is used with the hubs that it has, and none are looked for.
 * Hubs are expanded only for the sources of a capacity above 1, and only if a target has one too.
 *
 * <p>The total is exact for whole weights while their magnitude times the number of vertices is
 * below 2<sup>48</sup>, and otherwise the best up to the rounding of sums of doubles.
 *
 * <p>The <em>dual values</em> prove it. For a least total, the reduced cost of a pair is weight +
 * {@link #sourceDual} + {@link #targetDual} − {@link #sizeDual}. For a greatest total, it is {@link
 * #sizeDual} + {@link #sourceDual} + {@link #targetDual} − weight. No used pair has a reduced cost
 * above 0, and no other pair one below 0, unless an end has no capacity at all.
 */
public final class Assignment {
  /** What makes an assignment the best. */
  public enum Objective {
    /** As many pairs as possible, and among those the least total weight. */
    LEAST_TOTAL,
    /** As many pairs as possible, and among those the greatest total weight. */
    GREATEST_TOTAL,
    /** The greatest total weight, however few the pairs. */
    GREATEST_TOTAL_OF_ANY_SIZE
  }

  private final Shape shape;
  private final AssignmentProblem problem;
  private final PrimalDualSolution answer;
  private final double sign;
  private final Lazy<Adjacency> pairsByTarget;

  /** Some assignment of the largest size. */
  private final Lazy<Adjacency> largest;

  private Assignment(Shape shape, AssignmentProblem problem, Objective objective, Parallel job) {
    this.shape = shape;
    this.problem = problem;
    answer = problem.solve(job);
    sign = objective == Objective.LEAST_TOTAL ? 1 : -1;
    pairsByTarget = new Lazy<>(answer.pairs::reversed);
    largest =
        new Lazy<>(
            () ->
                objective == Objective.GREATEST_TOTAL_OF_ANY_SIZE
                    ? problem.withoutWeights().solve(job).pairs
                    : answer.pairs);
  }

  /**
   * Gives each vertex one partner at most.
   *
   * @throws IllegalArgumentException if a weight is beyond ±10<sup>280</sup>
   */
  public static Assignment of(HubGraph graph, Objective objective, CpgrOptions options) {
    return of(graph, objective, source -> 1, target -> 1, options);
  }

  /**
   * Gives each vertex at most as many partners as its capacity says.
   *
   * @throws IllegalArgumentException if a capacity is negative, or a weight beyond
   *     ±10<sup>280</sup>
   */
  public static Assignment of(
      HubGraph graph,
      Objective objective,
      IntUnaryOperator sourceCapacity,
      IntUnaryOperator targetCapacity,
      CpgrOptions options) {
    Objects.requireNonNull(objective, "objective");
    AssignmentProblem problem =
        AssignmentProblem.of(
            graph,
            objective != Objective.LEAST_TOTAL,
            objective == Objective.GREATEST_TOTAL_OF_ANY_SIZE,
            sourceCapacity,
            targetCapacity);
    return new Assignment(Shape.of(graph), problem, objective, Parallel.of(options));
  }

  /** Returns the number of pairs. */
  public int size() {
    return answer.pairs.arcCount();
  }

  /** Returns the most pairs that there can be: {@link #size}, unless any size would do. */
  public int largestSize() {
    return largest.get().arcCount();
  }

  /** Returns the sum of the weights of the pairs. */
  public double total() {
    return toWeight(Arrays.stream(answer.pairs.weights()).sum());
  }

  /** Returns a new ascending array of the partners that the vertex has as a source. */
  public int[] targetsOf(int source) {
    shape.checkVertex(source);
    return answer.pairs.copyOfList(source);
  }

  /** Returns a new array with the weight of the pair with each of {@link #targetsOf}. */
  public double[] weightsOf(int source) {
    shape.checkVertex(source);
    return weightsIn(answer.pairs, source);
  }

  /** Returns the weight of the pair with each of {@link #sourcesOf}. */
  double[] weightsAtTarget(int target) {
    return weightsIn(pairsByTarget.get(), target);
  }

  private double[] weightsIn(Adjacency lists, int vertex) {
    return Arrays.stream(lists.weights(), lists.offsets()[vertex], lists.offsets()[vertex + 1])
        .map(this::toWeight)
        .toArray();
  }

  /** Returns a new ascending array of the partners that the vertex has as a target. */
  public int[] sourcesOf(int target) {
    shape.checkVertex(target);
    return pairsByTarget.get().copyOfList(target);
  }

  /** Returns the dual value of a source's capacity: at least 0, and 0 unless that is used up. */
  public double sourceDual(int source) {
    shape.checkVertex(source);
    return answer.sourceDuals[source];
  }

  /** Returns the dual value of a target's capacity: at least 0, and 0 unless that is used up. */
  public double targetDual(int target) {
    shape.checkVertex(target);
    return answer.targetDuals[target];
  }

  /** Returns the dual value of the number of pairs, which is 0 if any size would do. */
  public double sizeDual() {
    return toWeight(answer.sizeDual);
  }

  private double toWeight(double cost) {
    // Adding zero turns a negative zero into a plain one.
    return sign * cost + 0.0;
  }

  /**
   * Returns the sources that some assignment of the largest size leaves short of their capacity,
   * and the full targets that they compete for. They are paired with all their other neighbours.
   */
  public MatchingStructure.Part sourceSurplus() {
    HallViolator surplus = problem.sourceSurplus(largest.get());
    return new MatchingStructure.Part(surplus.near(), surplus.far());
  }

  /** Returns the same as {@link #sourceSurplus} for the targets. */
  public MatchingStructure.Part targetSurplus() {
    HallViolator surplus = problem.targetSurplus(largest.get());
    return new MatchingStructure.Part(surplus.far(), surplus.near());
  }

  /**
   * Proves the assignment valid and the best, from the graph and the dual values alone. It expands
   * no more than the search did.
   *
   * @throws IllegalStateException naming the fault, which would be one of this library
   */
  public void verify() {
    OptimalityCheck.run(problem, answer);
  }
}
