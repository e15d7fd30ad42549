package org.cpgr.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.PageRankIteration;
import org.cpgr.alg.scoring.measure.Arguments;
import org.cpgr.alg.scoring.measure.Measure;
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

/**
 * The work that is measured. Each task reduces its result to one number that can be compared.
 *
 * <p>The constants call only exported classes, so that {@link SideBySide} can run them on an
 * earlier release. The tasks {@linkplain #ofMeasures of the measures} need today's library.
 */
final class Task {
  static final Task DISTANCES =
      new Task(
          "distances",
          Workload.ALL_DISTANCES,
          (graph, options) ->
              (double) AllPairsDistances.of(graph, options).summary().distanceSum());
  static final Task WEIGHTED_DISTANCES =
      new Task(
          "weighted distances",
          Workload.ALL_DISTANCES,
          (graph, options) -> WeightedDistances.of(graph, options).summary().distanceSum());
  static final Task BETWEENNESS =
      new Task(
          "betweenness",
          Workload.BETWEENNESS,
          (graph, options) -> Answers.fingerprint(Betweenness.of(graph, options).scores()));
  static final Task MATCHING = new Task("matching", Workload.FEW_PASSES, Task::matchAsGiven);
  static final Task PAGERANK =
      new Task(
          "pagerank",
          Workload.FEW_PASSES,
          (graph, options) ->
              Answers.fingerprint(PageRankIteration.of(graph, options).scores(0.85, 100, 1e-4)));
  static final Task COMPONENTS =
      new Task(
          "components", Workload.FEW_PASSES, (graph, options) -> Components.strong(graph).count());

  /** The constants for graphs without weights. */
  static final List<Task> UNWEIGHTED =
      List.of(DISTANCES, BETWEENNESS, MATCHING, PAGERANK, COMPONENTS);

  /** Put before the name of a public graph with weights, this asks for it without them. */
  static final String HOPS = "hops:";

  /** The command shows so many scores by default. */
  private static final int TOP = 10;

  final Workload workload;
  private final String name;
  private final ToDoubleBiFunction<HubGraph, CpgrOptions> kernel;

  private Task(String name, Workload workload, ToDoubleBiFunction<HubGraph, CpgrOptions> kernel) {
    this.name = name;
    this.workload = workload;
    this.kernel = kernel;
  }

  /**
   * Returns a task for each measure that no constant is named after. It finds the ten highest
   * scores of this graph, as the command does.
   */
  static List<Task> ofMeasures(HubGraph graph) {
    return Arrays.stream(Measure.values())
        .filter(
            measure -> UNWEIGHTED.stream().noneMatch(task -> task.name.equals(measure.toString())))
        .map(
            measure ->
                new Task(
                    measure.toString(),
                    measure.workload(graph, Arguments.DEFAULTS, TOP),
                    (hubGraph, options) ->
                        Answers.fingerprint(
                            measure.compute(hubGraph, options, Arguments.DEFAULTS, TOP).scores())))
        .toList();
  }

  /** The matching kernel would restructure a graph without hubs, unless it is told not to. */
  private static double matchAsGiven(HubGraph graph, CpgrOptions options) {
    boolean hasHubs = graph.hubCount() > 0;
    return MaximumMatching.of(
            graph, hasHubs ? options : options.withMethod(RestructuringMethod.NONE))
        .size();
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
    return kernel.applyAsDouble(graph, options);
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
    return name;
  }
}
