package org.cpgr.cli.job;

import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.ZonedAllPairs;
import org.cpgr.alg.shortestpath.allpairs.ZonedGraph;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.io.weights.DecimalScale;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a job as every question about shortest paths must see it: with decimal weights
 * scaled to whole numbers, and with its zones split so that no path passes through one.
 *
 * @param graph what to search; its distances are scaled
 * @param scale turns those distances back into the unit of the file
 */
public record Routes(ZonedGraph graph, DecimalScale scale) {
  /** Restructures the job's graph for this work, unless it has zones, and prepares it. */
  public static Routes of(Job job, Workload workload) {
    int[] zones = job.graph().zones();
    HubGraph hubGraph = zones.length > 0 ? job.graph().graph() : job.restructure(workload);
    DecimalScale scale = DecimalScale.of(hubGraph);
    return new Routes(new ZonedGraph(scale.scaled(hubGraph), zones), scale);
  }

  /** Returns whether distances are sums of weights, and not numbers of edges. */
  public boolean isWeighted() {
    return graph.split().isWeighted();
  }

  /** Prepares searches from many sources. Their distances are scaled. */
  public AllPairs allPairs(CpgrOptions options) {
    return ZonedAllPairs.of(graph, options);
  }

  /** Returns a finite scaled distance as the user is to see it: a whole number if it is in hops. */
  public Number shown(double distance) {
    if (isWeighted()) {
      return scale.unscaled(distance);
    }
    return (long) distance;
  }

  /** As {@link #shown}, but null for an infinite distance. */
  public @Nullable Number shownIfFinite(double distance) {
    return Double.isFinite(distance) ? shown(distance) : null;
  }
}
