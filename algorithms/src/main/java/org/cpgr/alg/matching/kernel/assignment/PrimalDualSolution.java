package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;

/**
 * An assignment with the dual values that prove its total the least. A pair's <em>reduced cost</em>
 * is its cost, plus the duals of its ends, less that of the size. It is at least 0 unless the pair
 * is used, and at most 0 if it is. The dual of a vertex is at least 0, and 0 unless it is full.
 */
public final class PrimalDualSolution {
  /** By vertex: its targets, ascending, each with the cost of the pair. */
  public final Adjacency pairs;

  public final double[] sourceDuals;
  public final double[] targetDuals;
  public final double sizeDual;

  /** Takes over its arguments. */
  public PrimalDualSolution(
      Adjacency pairs, double[] sourceDuals, double[] targetDuals, double sizeDual) {
    this.pairs = pairs;
    this.sourceDuals = sourceDuals;
    this.targetDuals = targetDuals;
    this.sizeDual = sizeDual;
  }

  /** Adds the dual values to an assignment of the largest size in a graph without weights. */
  static PrimalDualSolution unweighted(AssignmentProblem problem, Adjacency pairs) {
    double[] costs = new double[pairs.arcCount()];
    Arrays.fill(costs, problem.sign);
    double[] zeros = new double[pairs.nodeCount()];
    return new PrimalDualSolution(pairs.withWeights(costs), zeros, zeros, problem.sign);
  }
}
