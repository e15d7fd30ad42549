package org.cpgr.cli;

import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.io.text.Printable;
import picocli.CommandLine.Command;

@Command(
    description = "Shows what was read, and how.",
    footer = {
      "  cpgr info examples/transit.csv",
      "  cpgr info flights.csv --source origin --target destination --undirected"
    })
final class InfoCommand extends FileCommand {
  private static final int NAMES_SHOWN = 5;

  @Override
  void work(Job job) {
    HubGraph graph = job.graph().graph();
    job.results().put("loops", graph.loopCount());
    job.results().line("loops", Printable.number(graph.loopCount()));
    int[] first = IntStream.range(0, Math.min(NAMES_SHOWN, graph.vertexCount())).toArray();
    job.results()
        .line("names", NameLists.some(first, graph.vertexCount(), job.graph()::uniqueName));
  }
}
