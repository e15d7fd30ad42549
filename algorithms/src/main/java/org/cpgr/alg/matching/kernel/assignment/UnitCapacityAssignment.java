package org.cpgr.alg.matching.kernel.assignment;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Assigns where there are no hubs and every capacity is 1. A maximum matching splits the graph in
 * two: the part where sources are in surplus, whose targets all get a partner, and the rest, whose
 * sources all do. Each is a {@link CostTable}, so size needs no large number to outweigh cost.
 */
final class UnitCapacityAssignment {
  private final AssignmentProblem problem;
  private final Adjacency arcs;
  private final int[] targetOf;
  private final double[] costOf;
  private final double[] sourceDuals;
  private final double[] targetDuals;

  private UnitCapacityAssignment(AssignmentProblem problem) {
    this.problem = problem;
    arcs = problem.graph.arcs();
    targetOf = new int[arcs.nodeCount()];
    Arrays.fill(targetOf, Mates.FREE);
    costOf = new double[targetOf.length];
    sourceDuals = new double[targetOf.length];
    targetDuals = new double[targetOf.length];
  }

  static PrimalDualSolution solve(AssignmentProblem problem, Parallel job) {
    return new UnitCapacityAssignment(problem).solve(job);
  }

  private PrimalDualSolution solve(Parallel job) {
    HallViolator surplus = surplus(job);
    boolean splits = !surplus.far().isEmpty();
    Adjacency rest = splits ? part(surplus, false) : arcs;
    CostTable bySource = new CostTable(rest, problem.sign, job);
    TableSolver.solve(bySource, problem.anySize, job);
    double sizeDual = problem.anySize ? 0 : largestValue(bySource);
    if (splits) {
      Adjacency crowded = rest.arcCount() == 0 ? arcs : part(surplus, true);
      CostTable byTarget = new CostTable(crowded.reversed(), problem.sign, job);
      TableSolver.solve(byTarget, false, job);
      sizeDual = Math.max(sizeDual, largestValue(byTarget));
      sizeDual = Math.max(sizeDual, leastForCrossingArcs(bySource, byTarget, surplus));
      take(byTarget, true, sizeDual);
    }
    take(bySource, false, sizeDual);
    Adjacency pairs = PrimalDualSolution.listsOf(targetOf);
    double[] costs = new double[pairs.arcCount()];
    for (int source = 0; source < targetOf.length; source++) {
      if (targetOf[source] != Mates.FREE) {
        costs[pairs.offsets()[source]] = costOf[source];
      }
    }
    return new PrimalDualSolution(pairs.withWeights(costs), sourceDuals, targetDuals, sizeDual);
  }

  private HallViolator surplus(Parallel job) {
    if (!problem.anySize) {
      Mates mates = problem.maximumMatching(job);
      if (mates.size < problem.shape.sourceCount()) {
        return HallViolator.ofSources(problem, PrimalDualSolution.listsOf(mates.targetOf));
      }
    }
    return new HallViolator(new BitSet(), new BitSet());
  }

  /** Returns the arcs with both ends in the surplus, or those with neither. */
  private Adjacency part(HallViolator surplus, boolean inside) {
    return arcs.filtered(
        (source, target) ->
            surplus.near().get(source) == inside && surplus.far().get(target) == inside);
  }

  private static double largestValue(CostTable table) {
    return Arrays.stream(table.rows).mapToDouble(table::valueOf).max().orElse(0);
  }

  /** Returns the least dual of the size at which no arc from one part to the other looks good. */
  private double leastForCrossingArcs(
      CostTable bySource, CostTable byTarget, HallViolator surplus) {
    double least = Double.NEGATIVE_INFINITY;
    for (int source : bySource.rows) {
      for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
        int target = arcs.heads()[arc];
        if (surplus.far().get(target)) {
          double values = bySource.valueOf(source) + byTarget.valueOf(target);
          least = Math.max(least, values - problem.sign * arcs.weights()[arc]);
        }
      }
    }
    return least;
  }

  private void take(CostTable table, boolean rowsAreTargets, double sizeDual) {
    for (int row : table.rows) {
      int column = table.columnOf[row];
      if (column != Mates.FREE) {
        int source = rowsAreTargets ? column : row;
        targetOf[source] = rowsAreTargets ? row : column;
        costOf[source] = table.paid[row];
        (rowsAreTargets ? targetDuals : sourceDuals)[row] =
            Math.max(0, sizeDual - table.valueOf(row));
        (rowsAreTargets ? sourceDuals : targetDuals)[column] = table.prices[column];
      }
    }
  }
}
