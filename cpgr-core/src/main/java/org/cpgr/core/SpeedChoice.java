package org.cpgr.core;

import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.method.pairs.Pairs;
import org.cpgr.core.storage.StoredGraph;

/**
 * Chooses the method that gives the least total time, by the {@link CostModel}. The choice
 * therefore depends on neither a clock nor the thread count. Each step costs more than the one
 * before, and is taken only if the work can repay it.
 */
final class SpeedChoice {
  /** This share of the work may be spent on a guess, and is not worth saving. */
  private static final double NEGLIGIBLE = 0.05;

  /**
   * The method pairs takes 250 ns for each arc, and saves about an eighth of the work that blocks
   * leaves.
   */
  private static final double WORK_THAT_REPAYS_PAIRS = 2000;

  private final MethodSettings settings;
  private final double work;

  /** The time for each arc that may be spent without knowing that it pays. */
  private final double blindBudget;

  private SpeedChoice(StoredGraph graph, MethodSettings settings, Workload workload) {
    this.settings = settings;
    this.work = CostModel.work(graph, workload);
    // Every kernel but that for distances would turn a bit matrix into lists anyway, which costs as
    // much as blocks does.
    boolean sparesLists = CostModel.isMatrix(graph) && workload != Workload.ALL_DISTANCES;
    this.blindBudget = sparesLists ? Double.POSITIVE_INFINITY : NEGLIGIBLE * work;
  }

  /** Restructures a graph without hubs if that pays for the workload. */
  static Outcome find(StoredGraph graph, MethodSettings settings, Workload workload) {
    if (workload == Workload.FEW_PASSES) {
      return Outcome.unchanged(graph, "a few passes cannot repay restructuring");
    }
    if (isSparse(graph)) {
      return Outcome.unchanged(graph, "the graph is too sparse for hubs to pay");
    }
    SpeedChoice choice = new SpeedChoice(graph, settings, workload);
    if (CostModel.probing(graph) > choice.blindBudget || !choice.blocksPay(graph, 1)) {
      return Outcome.unchanged(graph, "the work is too short to repay restructuring");
    }
    Outcome best = Outcome.of(graph, choice::tryMethods);
    return best.method() == RestructuringMethod.NONE || shareLeft(best, graph) <= 1 - NEGLIGIBLE
        ? best
        : Outcome.unchanged(graph, "the hubs found save too little");
  }

  /**
   * Returns whether the graph has about five arcs for each vertex or fewer. Most of a kernel's time
   * then goes into the vertices, which hubs do not reduce.
   */
  private static boolean isSparse(StoredGraph graph) {
    return graph.arcCount() == 0 || CostModel.arcShare(graph) < 4 * NEGLIGIBLE;
  }

  private boolean blocksPay(StoredGraph graph, double similarity) {
    return work * CostModel.saving(graph, similarity) > CostModel.blocks(graph, similarity);
  }

  private Outcome tryMethods(StoredGraph simple) {
    if (isSparse(simple)) {
      return Outcome.unchanged(simple, "too few arcs are alike for hubs to pay");
    }
    Blocks blocks = new Blocks(simple, settings);
    if (CostModel.probing(simple) + CostModel.PASS <= blindBudget) {
      blocks.improveOrder();
    }
    double similarity = blocks.similarity();
    if (CostModel.blocks(simple, similarity) > blindBudget && !blocksPay(simple, similarity)) {
      return Outcome.unchanged(simple, "hubs would save less time than finding them takes");
    }
    Outcome best =
        new Outcome(blocks.run(), RestructuringMethod.BLOCKS, "its hubs repay their cost");
    boolean repaysPairs = work * shareLeft(best, simple) > WORK_THAT_REPAYS_PAIRS;
    return repaysPairs && SizeChoice.suitsPairs(simple) ? tryPairs(simple, best) : best;
  }

  private Outcome tryPairs(StoredGraph simple, Outcome ofBlocks) {
    try {
      StoredGraph paired = Pairs.find(simple, settings);
      return CostModel.size(paired) < CostModel.size(ofBlocks.graph())
          ? new Outcome(paired, RestructuringMethod.PAIRS, "the work is long enough to repay it")
          : ofBlocks;
    } catch (LimitExceededException e) {
      return new Outcome(ofBlocks.graph(), ofBlocks.method(), "the heap is too small for pairs");
    }
  }

  private static double shareLeft(Outcome outcome, StoredGraph simple) {
    return CostModel.size(outcome.graph()) / CostModel.size(simple);
  }
}
