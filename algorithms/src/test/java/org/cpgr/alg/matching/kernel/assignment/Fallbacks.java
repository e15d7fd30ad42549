package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;

/** Lets tests in other packages run a kernel that small problems never need. */
public final class Fallbacks {
  private Fallbacks() {}

  /** Solves by cost scaling, without trying shortest paths first. */
  public static PrimalDualSolution byScaling(AssignmentProblem problem) {
    return FlowAssignment.solveByScaling(
        problem, Parallel.of(CpgrOptions.defaults()), new WorkLog());
  }
}
