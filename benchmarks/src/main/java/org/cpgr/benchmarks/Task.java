package org.cpgr.benchmarks;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.PageRankIteration;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.benchmarks.harness.Answers;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.WeightedInputs;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;

/** The work that is measured. Each boils its result down to one number that can be compared. */
enum Task {
  DISTANCES(Workload.ALL_DISTANCES),
  WEIGHTED_DISTANCES(Workload.ALL_DISTANCES),
  BETWEENNESS(Workload.BETWEENNESS),
  MATCHING(Workload.FEW_PASSES),
  PAGERANK(Workload.FEW_PASSES),
  COMPONENTS(Workload.FEW_PASSES);

  /** The tasks on graphs without weights. */
  static final Set<Task> UNWEIGHTED = EnumSet.complementOf(EnumSet.of(WEIGHTED_DISTANCES));

  /** Before the name of a public graph with weights, asks for it without them. */
  static final String HOPS = "hops:";

  final Workload workload;

  Task(Workload workload) {
    this.workload = workload;
  }

  HubGraph load(String input) {
    if (this == WEIGHTED_DISTANCES) {
      return WeightedInputs.load(input);
    }
    if (input.startsWith(HOPS)) {
      return WeightedInputs.loadWithoutWeights(input.substring(HOPS.length()));
    }
    return this == MATCHING ? Inputs.loadForMatching(input) : Inputs.load(input);
  }

  /** Runs our kernel on the graph as it is. */
  double kernel(HubGraph graph, CpgrOptions options) {
    return switch (this) {
      case DISTANCES -> (double) AllPairsDistances.of(graph, options).summary().distanceSum();
      case WEIGHTED_DISTANCES -> WeightedDistances.of(graph, options).summary().distanceSum();
      case BETWEENNESS -> Answers.fingerprint(Betweenness.of(graph, options).scores());
      case MATCHING ->
          total(
              graph, graph.hubCount() > 0 ? options : options.withMethod(RestructuringMethod.NONE));
      case PAGERANK ->
          Answers.fingerprint(PageRankIteration.of(graph, options).scores(0.85, 100, 1e-4));
      case COMPONENTS -> Components.strong(graph).count();
    };
  }

  /** Returns the method that ends up being used. */
  RestructuringMethod choice(HubGraph graph, CpgrOptions options) {
    return this == MATCHING
        ? MaximumMatching.of(graph, options).restructuring().method()
        : Restructuring.of(graph, options, workload).method();
  }

  /** Restructures as the options say, and runs our kernel. */
  double total(HubGraph graph, CpgrOptions options) {
    return this == MATCHING
        ? MaximumMatching.of(graph, options).size()
        : kernel(Restructuring.of(graph, options, workload).graph(), options);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
