package org.cpgr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Writes the graph without hubs: G* becomes G. Also converts between formats.",
    footer = {
      "  cpgr expand web.cpgr -o web.mtx.gz",
      "  cpgr expand examples/transit-lines.csv --groups -o transit.graphml"
    })
final class ExpandCommand extends FileCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "Write G as " + Output.GRAPH_HELP + ".")
  private @Nullable Path output;

  @Override
  List<Output> outputs() {
    return Output.of(output, Output.GRAPH);
  }

  @Override
  void work(Job job) throws IOException {
    Output.writeGraph(job, job.expand(), output);
  }
}
