package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Verifier;
import org.cpgr.core.Workload;
import org.cpgr.io.output.MatrixPicture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code restructure}. */
@Command(
    description = "Replaces bicliques with hubs: G becomes G*.",
    footer = {
      "  cpgr restructure examples/transit.csv --verify --picture transit.png",
      "  cpgr restructure web.mtx.gz --aim speed -o web.cpgr",
      "  cpgr restructure bipartite:8192:0.8 --method cpgr --delta 0.6"
    })
public final class RestructureCommand extends AlgorithmCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write G* as " + OutputFile.GRAPH_HELP + ".")
  private @Nullable Path output;

  @Option(names = "--verify", description = "Rebuild G from G* and compare.")
  private boolean verify;

  @Option(
      names = "--aim",
      paramLabel = "size|speed",
      description = "The fewest arcs, or only hubs that save time in algorithms. Default: size.")
  private Aim aim = Aim.SIZE;

  @Option(
      names = "--picture",
      paramLabel = "PNG",
      description = "Draw the adjacency matrix, reordered, with the bicliques coloured.")
  private @Nullable Path picture;

  @Override
  List<OutputFile> outputs() {
    return OutputFile.both(
        OutputFile.of(output, OutputFile.GRAPH), OutputFile.of(picture, List.of("png")));
  }

  @Override
  CpgrOptions adjust(CpgrOptions options) {
    return super.adjust(options).withAim(aim);
  }

  @Override
  void work(Job job) throws IOException {
    HubGraph original = job.graph().graph();
    HubGraph hubGraph = job.restructure(Workload.REUSE);
    if (verify) {
      try {
        Verifier.verify(original, hubGraph, job.options());

      } catch (IllegalStateException e) {
        throw job.failure("G* is wrong, and nothing was written: " + e.getMessage());
      }
      job.results().put("verified", true);
      job.results().line("verified", "G* expands to exactly G");
    }
    OutputFile.writeGraph(job, job.graph(), output);
    if (picture != null) {
      MatrixPicture.write(hubGraph, job.destination(picture));
      OutputFile.written(job, picture);
    }
  }
}
