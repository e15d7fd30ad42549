package org.cpgr.cli;

import java.util.List;
import java.util.Optional;
import org.cpgr.alg.shortestpath.BreadthFirstSearch;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds one shortest path.",
    footer = {
      "  cpgr path examples/transit.csv Lake Summit",
      "  cpgr path rectangular.mtx left:1 right:1"
    })
final class PathCommand extends AlgorithmCommand {
  @Parameters(
      index = "1",
      paramLabel = "FROM",
      description = "A label or an id; after left: or right: if both sides have it.")
  private String from = "";

  @Parameters(index = "2", paramLabel = "TO", description = "Likewise.")
  private String to = "";

  @Override
  void work(Job job) {
    int source = vertex(job, from);
    int target = vertex(job, to);
    HubGraph star = job.restructure(Workload.FEW_PASSES);
    Optional<List<String>> path =
        BreadthFirstSearch.on(star)
            .path(source, target)
            .map(vertices -> NameLists.first(vertices, vertices.length, job.graph()::uniqueName));
    Report results = job.results();
    results.put("distance", path.map(names -> names.size() - 1).orElse(null));
    results.put("path", path.orElse(null));
    if (path.isPresent()) {
      results.line("distance", Integer.toString(path.get().size() - 1));
      results.line("path", String.join(" -> ", path.get()));
    } else {
      String hint = star.kind() == GraphKind.DIRECTED ? "; --undirected ignores direction" : "";
      results.line("path", "none from " + from + " to " + to + hint);
    }
  }

  private static int vertex(Job job, String name) {
    try {
      return job.graph().vertex(name);
    } catch (IllegalArgumentException e) {
      boolean garbled = name.indexOf(0xFFFD) >= 0;
      throw job.failure(
          e.getMessage() + (garbled ? " (for names beyond ASCII set LC_ALL=C.UTF-8)" : ""));
    }
  }
}
