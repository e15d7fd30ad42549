package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.number;

import java.util.List;
import java.util.Optional;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The subcommand {@code diameter}. */
@Command(
    description =
        "Finds the diameter, the radius and a pair furthest apart, mostly by few searches.",
    footer = {"  cpgr diameter examples/transit.csv", "  cpgr diameter web.mtx.gz --undirected"})
public final class DiameterCommand extends AlgorithmCommand {
  @Override
  void work(Job job) {
    HubGraph hubGraph = job.restructure(Workload.FEW_PASSES);
    ExtremeDistances extremes = ExtremeDistances.of(hubGraph, job.options());
    Number longest = shown(extremes.maxDistance(), hubGraph);
    Number diameter = finite(extremes.diameter(), hubGraph);
    Number radius = finite(extremes.radius(), hubGraph);
    Optional<List<String>> pair =
        extremes.farthestPair().map(ends -> NameLists.first(ends, 2, job.graph()::uniqueName));

    Report results = job.results();
    results.put("diameter", diameter);
    results.put("radius", radius);
    results.put("maxDistance", longest);
    results.put("pair", pair.orElse(null));
    results.put("searches", extremes.searches());
    describe(results, diameter, radius, longest);
    pair.ifPresent(ends -> results.line("furthest", String.join(" -> ", ends)));
    results.line("searches", number(extremes.searches()));
  }

  /** Adds the lines for the diameter and the radius, which are null if infinite. */
  static void describe(
      Report results, @Nullable Number diameter, @Nullable Number radius, Number longest) {
    results.line(
        "diameter",
        diameter == null
            ? "infinite; the longest distance is " + Report.distance(longest)
            : Report.distance(diameter));
    results.line(
        "radius", radius == null ? "infinite; no vertex reaches all" : Report.distance(radius));
  }

  /** Returns a distance as it is {@linkplain #shown shown}, or null if it is infinite. */
  static @Nullable Number finite(double distance, HubGraph graph) {
    return Double.isFinite(distance) ? shown(distance, graph) : null;
  }

  /** Returns a finite distance as a whole number, unless the graph has weights. */
  static Number shown(double distance, HubGraph graph) {
    if (graph.isWeighted()) {
      return distance;
    }
    return (long) distance;
  }
}
