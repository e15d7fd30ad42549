package org.cpgr.core;

import java.util.Objects;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.method.cliques.CliquePartition;
import org.cpgr.core.method.pairs.Pairs;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.StoredGraph;

/**
 * A graph G*, with the method that made it and the reason for that choice.
 *
 * <pre>{@code
 * Restructuring result = Restructuring.of(graph, CpgrOptions.defaults().withAim(Aim.SIZE));
 * System.out.println(result.method() + ": " + result.reason());
 * HubGraph restructured = result.graph();
 * }</pre>
 *
 * <p>The same graph, options and seed give the same G* at any thread count.
 */
public final class Restructuring {
  private static final String AS_ASKED = "as asked";

  private final HubGraph graph;
  private final RestructuringMethod method;
  private final String reason;

  private Restructuring(HubGraph graph, RestructuringMethod method, String reason) {
    this.graph = graph;
    this.method = method;
    this.reason = reason;
  }

  /** Returns the result for a graph that is used as it is, with or without hubs. */
  public static Restructuring asGiven(HubGraph graph) {
    return new Restructuring(graph, RestructuringMethod.NONE, "the graph is used as it was given");
  }

  /** Restructures a graph for {@link Workload#REUSE}. */
  public static Restructuring of(HubGraph graph, CpgrOptions options) {
    return of(graph, options, Workload.REUSE);
  }

  /**
   * Restructures a graph for the given work, which matters only to {@link RestructuringMethod#AUTO}
   * aiming at {@link Aim#SPEED}. A graph that has hubs already keeps them under {@code AUTO}, and
   * reports the method {@code NONE}; any other method starts again from G.
   *
   * @throws LimitExceededException if the method cannot fit the heap
   */
  public static Restructuring of(HubGraph graph, CpgrOptions options, Workload workload) {
    Objects.requireNonNull(workload, "workload");
    Outcome outcome = choose(StoredGraph.of(graph), options, workload);
    return new Restructuring(outcome.graph(), outcome.method(), outcome.reason());
  }

  private static Outcome choose(StoredGraph graph, CpgrOptions options, Workload workload) {
    RestructuringMethod method = options.method();
    boolean forSpeed = options.aim() == Aim.SPEED;
    if (method == RestructuringMethod.NONE) {
      return Outcome.unchanged(graph.expand(), AS_ASKED);
    }
    if (method == RestructuringMethod.AUTO && graph.hubCount() > 0) {
      return Outcome.unchanged(graph, "the graph has hubs already");
    }
    MethodSettings settings = new MethodSettings(forSpeed, options.seed(), Parallel.of(options));
    if (method == RestructuringMethod.AUTO && forSpeed) {
      return SpeedChoice.find(graph, settings, workload);
    }
    return Outcome.of(graph.expand(), simple -> run(simple, options, settings));
  }

  private static Outcome run(StoredGraph simple, CpgrOptions options, MethodSettings settings) {
    RestructuringMethod method = options.method();
    return switch (method) {
      case NONE -> Outcome.unchanged(simple, AS_ASKED);
      case AUTO -> SizeChoice.find(simple, settings);
      case BLOCKS -> new Outcome(Blocks.find(simple, settings), method, AS_ASKED);
      case PAIRS -> new Outcome(Pairs.find(simple, settings), method, AS_ASKED);
      case CPGR, FM -> {
        CliquePartition partition =
            method == RestructuringMethod.FM
                ? CliquePartition.federMotwani()
                : CliquePartition.cpgr();
        CliquePartition.Result result = partition.find(simple, options.delta(), settings);
        yield new Outcome(result.graph(), method, result.reason());
      }
    };
  }

  /**
   * Returns G*. That is G itself if no hub was found. If new hubs were found, it has fewer arcs
   * than G.
   */
  public HubGraph graph() {
    return graph;
  }

  /** Returns the method that was used, never {@link RestructuringMethod#AUTO}. */
  public RestructuringMethod method() {
    return method;
  }

  /** Returns why this method was used, as a phrase for people. The wording may change. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return method + " (" + reason + ")";
  }
}
