package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.cli.flags.GeneratorSpec;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommand {@code generate}. */
@Command(
    description = "Writes a generated graph.",
    footer = {
      "  cpgr generate gnp:1000:0.5 --seed 7 -o random.mtx",
      "  cpgr generate staircase:2048 -o staircase.txt.gz"
    })
public final class GenerateCommand extends GraphCommand {
  @Parameters(
      paramLabel = "SPEC",
      description = {
        "gnp:N:P is undirected, and each pair an edge with probability P.",
        "bipartite:N:P is the same with N vertices a side.",
        "staircase:N joins left i to right i..N, with the labels shuffled."
      })
  private String spec = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "Write the graph as " + OutputFile.GRAPH_HELP + ".")
  private @Nullable Path output;

  @Override
  String argument() {
    return spec;
  }

  @Override
  ReadOptions readOptions() {
    if (!GeneratorSpec.isSpec(spec)) {
      throw new IllegalArgumentException("SPEC must be one of " + GeneratorSpec.FORMS);
    }
    return ReadOptions.defaults();
  }

  @Override
  List<OutputFile> outputs() {
    return OutputFile.of(output, OutputFile.GRAPH);
  }

  @Override
  void work(Job job) throws IOException {
    OutputFile.writeGraph(job, job.graph(), output);
  }
}
