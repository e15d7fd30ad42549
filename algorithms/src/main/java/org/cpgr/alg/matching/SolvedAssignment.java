package org.cpgr.alg.matching;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;

/**
 * An optimal assignment with the caller's edges of its pairs, which the weighted matching classes
 * share.
 *
 * @param capacity by the number of a vertex
 */
record SolvedAssignment<V, E>(
    BipartiteProblem<V, E> problem,
    IntUnaryOperator capacity,
    Assignment assignment,
    List<E> edges) {

  /** The relative error that sums of costs, taken in different orders, may have. */
  private static final double ROUNDING = 1e-9;

  static <V, E> SolvedAssignment<V, E> of(
      BipartiteProblem<V, E> problem, Objective objective, IntUnaryOperator capacity) {
    SolvedAssignment<V, E> solved = solve(problem, objective, capacity);
    // The kernel weighs a pair by its best path, which for a greatest total may be heavier than the
    // edge. If no chosen pair is too heavy, the answer is also the best by the true weights.
    boolean mayOvercount =
        objective != Objective.LEAST_TOTAL
            && problem.hasImpliedWeights()
            && problem.graph().hasOverlaps();
    return mayOvercount && solved.findMisweighedPair(0).isPresent()
        ? solve(problem.withoutOverlaps(), objective, capacity)
        : solved;
  }

  private static <V, E> SolvedAssignment<V, E> solve(
      BipartiteProblem<V, E> problem, Objective objective, IntUnaryOperator capacity) {
    Assignment assignment =
        Assignment.of(problem.graph(), objective, capacity, capacity, problem.input().options());
    List<E> edges = new ArrayList<>(assignment.size());
    for (int left = 0; left < problem.sides().leftCount(); left++) {
      for (int right : assignment.targetsOf(left)) {
        edges.add(problem.edges().between(left, right));
      }
    }
    return new SolvedAssignment<>(problem, capacity, assignment, edges);
  }

  /** Returns the edge of a pair to which the kernel gave another weight than the graph does. */
  private Optional<E> findMisweighedPair(double tolerance) {
    int sources = problem.hasImpliedWeights() ? problem.sides().leftCount() : 0;
    for (int left = 0; left < sources; left++) {
      int[] partners = assignment.targetsOf(left);
      double[] weights = assignment.weightsOf(left);
      for (int i = 0; i < partners.length; i++) {
        double weight = problem.edges().weightBetween(left, partners[i]);
        if (Math.abs(weights[i] - weight) > tolerance * Math.max(1, Math.abs(weight))) {
          return Optional.of(problem.edges().between(left, partners[i]));
        }
      }
    }
    return Optional.empty();
  }

  /** Checks the optimum by its dual values, and the weights of the pairs against the graph's. */
  void verify() {
    assignment.verify();
    Optional<E> misweighed = findMisweighedPair(ROUNDING);
    if (misweighed.isPresent()) {
      throw new IllegalStateException(
          "the pair " + misweighed.get() + " was counted with a weight that it does not have");
    }
  }

  /** Returns the dual value of the capacity of the vertex with this number. */
  double dualOf(int vertex) {
    return assignment.sourceDual(vertex) + assignment.targetDual(vertex);
  }

  /** Returns the pairs as a new matching in the caller's graph. */
  Matching<V, E> toMatching(Graph<V, E> graph, double weight) {
    return new MatchingImpl<>(graph, new LinkedHashSet<>(edges), weight);
  }
}
