package org.cpgr.cli.command;

import java.util.List;
import java.util.Optional;
import org.cpgr.alg.shortestpath.BreadthFirstSearch;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.Routes;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The subcommand {@code path}. */
@Command(
    description = "Finds one shortest path.",
    footer = {
      "  cpgr path examples/transit.csv Lake Summit",
      "  cpgr path rectangular.mtx left:1 right:1"
    })
public final class PathCommand extends AlgorithmCommand {
  @Parameters(
      index = "1",
      paramLabel = "FROM",
      description = "A label or an id; after left: or right: if both sides have it.")
  private String from = "";

  @Parameters(index = "2", paramLabel = "TO", description = "Likewise.")
  private String to = "";

  @Override
  void work(Job job) {
    int source = job.vertex(from);
    int target = job.vertex(to);
    Routes routes = Routes.of(job, Workload.FEW_PASSES);
    HubGraph searched = routes.graph().split();
    int arrival = routes.graph().arrival(source, target);
    Optional<int[]> vertices;
    double length;
    if (routes.isWeighted()) {
      WeightedDistances distances = WeightedDistances.of(searched, job.options());
      vertices = distances.path(source, arrival);
      length = distances.distance(source, arrival);
    } else {
      vertices = BreadthFirstSearch.on(searched).path(source, arrival);
      length = vertices.map(found -> found.length - 1).orElse(0);
    }
    Number distance = routes.shown(length);
    Optional<List<String>> path =
        vertices.map(found -> NameLists.first(found, found.length, job::nameInSearch));
    Report results = job.results();
    results.put("distance", path.isPresent() ? distance : null);
    results.put("path", path.orElse(null));
    if (path.isPresent()) {
      results.line(
          "distance", routes.isWeighted() ? Report.distance(distance) : distance.toString());
      results.line("path", String.join(" -> ", path.get()));
    } else {
      String hint = routes.graph().isDirected() ? "; --undirected ignores direction" : "";
      results.line("path", "none from " + from + " to " + to + hint);
    }
  }
}
