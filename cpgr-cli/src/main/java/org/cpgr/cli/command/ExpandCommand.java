package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code expand}. */
@Command(
    description = "Writes the graph without hubs: G* becomes G. Also converts between formats.",
    footer = {
      "  cpgr expand web.cpgr -o web.mtx.gz",
      "  cpgr expand examples/transit-lines.csv --groups -o transit.graphml"
    })
public final class ExpandCommand extends FileCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "Write G as " + OutputFile.GRAPH_HELP + ".")
  private @Nullable Path output;

  @Override
  List<OutputFile> outputs() {
    return OutputFile.of(output, OutputFile.GRAPH);
  }

  @Override
  void work(Job job) throws IOException {
    OutputFile.writeGraph(job, job.expand(), output);
  }
}
