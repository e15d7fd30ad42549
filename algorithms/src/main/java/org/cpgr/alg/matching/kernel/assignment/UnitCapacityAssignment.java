package org.cpgr.alg.matching.kernel.assignment;

import java.util.BitSet;
import java.util.Optional;
import org.cpgr.alg.matching.kernel.HallViolator;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Solves an assignment without hubs in which every capacity is 1.
 *
 * <p>A maximum matching splits the graph as in the Dulmage–Mendelsohn decomposition. In one part
 * the sources are in surplus, and every maximum matching covers its targets. In the rest, every
 * maximum matching covers the sources. Each part becomes a {@link CostTable} whose rows are the
 * covered side. So the size is guaranteed without adding a large number to the weights, which would
 * cost precision. The prices of the two tables are then joined into one set of dual values.
 */
final class UnitCapacityAssignment {
  private final AssignmentProblem problem;
  private final Adjacency arcs;
  private final Mates mates;
  private final double[] costOf;
  private final double[] sourceDuals;
  private final double[] targetDuals;

  private UnitCapacityAssignment(AssignmentProblem problem) {
    this.problem = problem;
    arcs = problem.graph.arcs();
    mates = new Mates(arcs.nodeCount());
    costOf = new double[arcs.nodeCount()];
    sourceDuals = new double[arcs.nodeCount()];
    targetDuals = new double[arcs.nodeCount()];
  }

  /** Returns an optimum, or nothing if the table is better left to cost scaling. */
  static Optional<PrimalDualSolution> solve(AssignmentProblem problem, Parallel job, WorkLog log) {
    return new UnitCapacityAssignment(problem).solve(job, log);
  }

  private Optional<PrimalDualSolution> solve(Parallel job, WorkLog log) {
    HallViolator surplus = surplus(job);
    boolean splits = !surplus.far().isEmpty();
    Adjacency rest = splits ? part(surplus, false) : arcs;
    CostTable bySource = new CostTable(rest, problem.sign, job);
    boolean mayGiveUp = FlowNetwork.fits(arcs);
    if (!TableSolver.solve(bySource, problem.anySize, mayGiveUp, job, log)) {
      return Optional.empty();
    }
    double sizeDual = problem.anySize ? 0 : largestValue(bySource);
    if (splits) {
      Adjacency crowded = rest.arcCount() == 0 ? arcs : part(surplus, true);
      CostTable byTarget = new CostTable(crowded.reversed(), problem.sign, job);
      if (!TableSolver.solve(byTarget, false, mayGiveUp, job, log)) {
        return Optional.empty();
      }
      sizeDual = Math.max(sizeDual, largestValue(byTarget));
      sizeDual = Math.max(sizeDual, leastForCrossingArcs(bySource, byTarget, surplus));
      copyPairsAndDuals(byTarget, true, sizeDual);
    }
    copyPairsAndDuals(bySource, false, sizeDual);
    return Optional.of(solution(sizeDual));
  }

  private PrimalDualSolution solution(double sizeDual) {
    Adjacency pairs = mates.toLists();
    double[] costs = new double[pairs.arcCount()];
    for (int source = 0; source < arcs.nodeCount(); source++) {
      if (mates.targetOf[source] != Mates.FREE) {
        costs[pairs.offsets()[source]] = costOf[source];
      }
    }
    return new PrimalDualSolution(pairs.withWeights(costs), sourceDuals, targetDuals, sizeDual);
  }

  private HallViolator surplus(Parallel job) {
    if (!problem.anySize) {
      Mates largest = problem.maximumMatching(job);
      if (largest.size < problem.shape.sourceCount()) {
        return problem.sourceSurplus(largest.toLists());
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
    double largest = table.rows.length == 0 ? 0 : Double.NEGATIVE_INFINITY;
    for (int row : table.rows) {
      largest = Math.max(largest, table.valueOf(row));
    }
    return largest;
  }

  /**
   * Returns the least dual of the size that leaves no arc between the parts a negative reduced
   * cost.
   */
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

  private void copyPairsAndDuals(CostTable table, boolean rowsAreTargets, double sizeDual) {
    for (int row : table.rows) {
      int column = table.columnOf[row];
      if (column != Mates.FREE) {
        int source = rowsAreTargets ? column : row;
        mates.add(source, rowsAreTargets ? row : column);
        costOf[source] = table.paid[row];
        (rowsAreTargets ? targetDuals : sourceDuals)[row] =
            Math.max(0, sizeDual - table.valueOf(row));
        (rowsAreTargets ? sourceDuals : targetDuals)[column] = table.prices[column];
      }
    }
  }
}
