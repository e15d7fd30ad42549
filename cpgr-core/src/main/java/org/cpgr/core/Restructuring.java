package org.cpgr.core;

import java.util.Objects;
import org.cpgr.core.method.HubFinder;
import org.cpgr.core.method.Outcome;
import org.cpgr.core.method.ParallelArcs;
import org.cpgr.core.method.auto.SizeChoice;
import org.cpgr.core.method.auto.SpeedChoice;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.method.cliques.CliquePartition;
import org.cpgr.core.method.pairs.Pairs;

/**
 * A graph G* with the account of how it was made.
 *
 * <pre>{@code
 * Restructuring result = Restructuring.of(graph, CpgrOptions.defaults().withAim(Aim.SIZE));
 * System.out.println(result.method() + ": " + result.reason());
 * HubGraph star = result.graph();
 * }</pre>
 *
 * <p>The same graph, options and seed give the same G* at any thread count.
 */
public final class Restructuring {
  private final HubGraph graph;
  private final RestructuringMethod method;
  private final String reason;

  private Restructuring(HubGraph graph, RestructuringMethod method, String reason) {
    this.graph = graph;
    this.method = method;
    this.reason = reason;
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
    Outcome outcome =
        switch (options.method()) {
          case NONE -> Outcome.unchanged(graph.expand(), Outcome.AS_ASKED);
          case AUTO -> auto(graph, options, workload);
          case CPGR -> fromScratch(graph, CliquePartition.cpgr(), options);
          case FM -> fromScratch(graph, CliquePartition.federMotwani(), options);
          case BLOCKS -> fromScratch(graph, Blocks::find, options);
          case PAIRS -> fromScratch(graph, Pairs::find, options);
        };
    return new Restructuring(outcome.graph(), outcome.method(), outcome.reason());
  }

  private static Outcome auto(HubGraph graph, CpgrOptions options, Workload workload) {
    if (graph.hubCount() > 0) {
      return Outcome.unchanged(graph, "the graph has hubs already");
    }
    return options.aim() == Aim.SPEED
        ? SpeedChoice.find(graph, options, workload)
        : fromScratch(graph, SizeChoice::find, options);
  }

  private static Outcome fromScratch(HubGraph graph, HubFinder method, CpgrOptions options) {
    return ParallelArcs.setAside(graph.expand(), method, options);
  }

  /**
   * Returns G*: G itself if no hub was found, and otherwise, for new hubs, a graph of fewer arcs.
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
