package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;

/** Runs a kernel that small problems never need. */
public final class Fallbacks {
  private Fallbacks() {}

  /** Solves by cost scaling, without trying single paths first. */
  public static PrimalDualSolution byScaling(AssignmentProblem problem) {
    Parallel job = Parallel.of(CpgrOptions.defaults());
    FlowAssignment flow = new FlowAssignment(problem);
    flow.countSpare(job);
    return flow.byScaling(job);
  }
}
