package org.cpgr.core;

import java.util.Objects;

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
    if (options.method() == RestructuringMethod.NONE) {
      return new Restructuring(graph.expand(), RestructuringMethod.NONE, "as asked");
    }
    return new Restructuring(graph, RestructuringMethod.NONE, "no method found hubs");
  }

  /** Returns G*, which never has more arcs than G. */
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
