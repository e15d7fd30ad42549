package org.cpgr.core.method.auto;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.method.HubFinder;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.Outcome;
import org.cpgr.core.method.ParallelArcs;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.method.pairs.Pairs;

/**
 * Goes for the least total time. Every cost is in nanoseconds of processor time for each arc of G,
 * from a model; so the choice depends on neither a clock nor the thread count. Each step costs more
 * than the one before, and is taken only if the work can repay it.
 */
public final class SpeedChoice {
  /** For each vertex, unlike the other costs. */
  private static final double ORDERING = 30;

  private static final double REVERSING = 3;
  private static final double HASHING = 1.5;
  private static final double BLOCKS_ON_LISTS = 3;

  /** What blocks spends besides on each arc that the row before lacks. */
  private static final double BLOCKS_ON_UNLIKE_ARCS = 18;

  private static final double BLOCKS_ON_BITS = 2;

  /** About twice what it takes, as it keeps to one thread while the work would use all. */
  private static final double PAIRS = 250;

  /** The share of the work left after blocks that pairs would save. */
  private static final double EDGE_OF_PAIRS = 0.12;

  /** Finding out what there is to gain may cost this share of the work. */
  private static final double SHARE_FOR_LOOKING = 0.05;

  /** Where arcs are less of the work than this, the nodes leave hubs too little to save. */
  private static final double LEAST_ARC_SHARE = 0.2;

  /** A smaller saving does not make up for the kernels' dearer path through hubs. */
  private static final double LEAST_SAVING = 0.05;

  private SpeedChoice() {}

  /** Returns what the work costs on G. */
  private static double work(HubGraph graph, Workload workload) {
    double n = graph.vertexCount();
    double degree = walkedArcs(graph) / n;
    // In a dense graph a search that pulls stops after a few arcs of each vertex.
    double distances = n / 100 * Math.min(1, 8 * n / (degree * degree));
    double perWalkedArc =
        switch (workload) {
          case FEW_PASSES -> 0;
          case ITERATION -> 60;
          case ALL_DISTANCES -> distances;
          case BETWEENNESS -> n / 3;
          case REUSE -> Math.max(400, distances);
        };
    return perWalkedArc * directions(graph);
  }

  /** Returns the share of the arcs that blocks will save, its hubs paid for. */
  private static double expectedSaving(double likeness) {
    return Math.max(0, 1.5 * (likeness - 0.35));
  }

  /** Restructures a graph without hubs if that pays for the workload. */
  public static Outcome find(HubGraph graph, CpgrOptions options, Workload workload) {
    if (workload == Workload.FEW_PASSES) {
      return Outcome.unchanged(graph, "a few passes cannot repay restructuring");
    }
    if (graph.arcCount() == 0 || arcShare(graph) < LEAST_ARC_SHARE) {
      return Outcome.unchanged(graph, "the graph is too sparse for hubs to pay");
    }
    double work = work(graph, workload);
    // All kernels but the distances would otherwise turn a bit matrix into lists.
    boolean sparesLists = graph instanceof BitGraph && workload != Workload.ALL_DISTANCES;
    double forLooking = sparesLists ? Double.POSITIVE_INFINITY : SHARE_FOR_LOOKING * work;
    if (lookingCost(graph) > forLooking || !pays(graph, work, 1)) {
      return Outcome.unchanged(graph, "the work is too short to repay restructuring");
    }
    Blocks blocks = new Blocks(graph, options);
    if (lookingCost(graph) + HASHING <= forLooking) {
      blocks.improveOrder();
    }
    if (blocksCost(graph, blocks.likeness()) > forLooking
        && !pays(graph, work, blocks.likeness())) {
      return Outcome.unchanged(graph, "hubs would save less time than finding them takes");
    }
    HubFinder method =
        (simple, same) -> {
          HubGraph star = simple == graph ? blocks.run() : Blocks.find(simple, same).graph();
          return judge(simple, star, work, same);
        };
    return ParallelArcs.setAside(graph, method, options);
  }

  /** Chooses among G, the G* of blocks, and that of pairs. */
  private static Outcome judge(HubGraph simple, HubGraph star, double work, CpgrOptions options) {
    double workLeft = work * size(star) / size(simple);
    Outcome outcome = new Outcome(star, RestructuringMethod.BLOCKS, "its hubs repay their cost");
    if (EDGE_OF_PAIRS * workLeft > PAIRS && SizeChoice.suitsPairs(simple)) {
      outcome = tryPairs(simple, options, outcome);
    }
    return size(outcome.graph()) <= (1 - LEAST_SAVING) * size(simple)
        ? outcome
        : Outcome.unchanged(simple, "the hubs found save too little");
  }

  private static Outcome tryPairs(HubGraph simple, CpgrOptions options, Outcome ofBlocks) {
    try {
      HubGraph star = Pairs.find(simple, options).graph();
      return size(star) < size(ofBlocks.graph())
          ? new Outcome(star, RestructuringMethod.PAIRS, "the work is long enough to repay it")
          : ofBlocks;
    } catch (LimitExceededException e) {
      return new Outcome(ofBlocks.graph(), ofBlocks.method(), "the heap is too small for pairs");
    }
  }

  private static boolean pays(HubGraph graph, double work, double likeness) {
    return work * arcShare(graph) * expectedSaving(likeness) > blocksCost(graph, likeness);
  }

  private static double lookingCost(HubGraph graph) {
    boolean reversesLists = Blocks.isTall(graph) && !(graph instanceof BitGraph);
    return ORDERING * graph.vertexCount() / graph.arcCount() + (reversesLists ? REVERSING : 0);
  }

  private static double blocksCost(HubGraph graph, double likeness) {
    return graph instanceof BitGraph
        ? BLOCKS_ON_BITS
        : BLOCKS_ON_LISTS + BLOCKS_ON_UNLIKE_ARCS * (1 - likeness);
  }

  private static double arcShare(HubGraph graph) {
    return walkedArcs(graph) / size(graph);
  }

  /** Returns what a kernel pays for one pass, in arcs. */
  private static double size(HubGraph graph) {
    double nodes = graph.vertexCount() + (double) directions(graph) * graph.hubCount();
    return walkedArcs(graph) + HubPrice.AT_RUN_TIME * nodes;
  }

  private static double walkedArcs(HubGraph graph) {
    return (double) directions(graph) * graph.storedArcCount();
  }

  private static int directions(HubGraph graph) {
    return graph.kind() == GraphKind.BIPARTITE ? 2 : 1;
  }
}
