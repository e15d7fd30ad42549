package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.number;

import java.util.List;
import java.util.Optional;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.Routes;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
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
    Routes routes = Routes.of(job, Workload.FEW_PASSES);
    Extremes extremes =
        routes.graph().hasZones()
            ? byAllSearches(routes.allPairs(job.options()))
            : byBounds(ExtremeDistances.of(routes.graph().split(), job.options()));
    Number longest = routes.shown(extremes.maxDistance());
    Number diameter = routes.shownIfFinite(extremes.diameter());
    Number radius = routes.shownIfFinite(extremes.radius());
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

  private record Extremes(
      double maxDistance,
      double diameter,
      double radius,
      Optional<int[]> farthestPair,
      long searches) {}

  private static Extremes byBounds(ExtremeDistances found) {
    return new Extremes(
        found.maxDistance(),
        found.diameter(),
        found.radius(),
        found.farthestPair(),
        found.searches());
  }

  /** The bounds rest on the triangle inequality, which does not hold at a zone. */
  private static Extremes byAllSearches(AllPairs distances) {
    AllPairsSummary all = distances.summary();
    return new Extremes(
        all.maxDistance(),
        all.diameter(),
        all.radius(),
        distances.farthestPair(all),
        all.vertexCount());
  }
}
