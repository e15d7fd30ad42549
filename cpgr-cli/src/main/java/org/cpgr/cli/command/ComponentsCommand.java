package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code components}. */
@Command(
    description = "Finds the weak and the strong components.",
    footer = {
      "  cpgr components examples/workshop.csv --bipartite",
      "  cpgr components web.cpgr -o components.csv"
    })
public final class ComponentsCommand extends AlgorithmCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the two components of each vertex as " + OutputFile.TABLE_HELP + ".")
  private @Nullable Path output;

  @Override
  List<OutputFile> outputs() {
    return OutputFile.of(output, ResultTable.EXTENSIONS);
  }

  @Override
  void work(Job job) throws IOException {
    job.noteThatZonesAreIgnored(
        "components, so two vertices of one may have no route between them");
    HubGraph hubGraph = job.restructure(Workload.FEW_PASSES);
    Components weak = Components.weak(hubGraph);
    Components strong = hubGraph.kind() == GraphKind.DIRECTED ? Components.strong(hubGraph) : weak;
    report(job, "weak", "largestWeak", weak);
    report(job, "strong", "largestStrong", strong);
    ResultTable table =
        new ResultTable(
            List.of("vertex", "weak", "strong"),
            hubGraph.vertexCount(),
            v -> List.of(job.graph().uniqueName(v), weak.componentOf(v), strong.componentOf(v)));
    OutputFile.writeTable(job, table, output);
  }

  private static void report(Job job, String key, String largestKey, Components components) {
    int[] sizes = new int[components.count()];
    for (int v = 0; v < job.graph().graph().vertexCount(); v++) {
      sizes[components.componentOf(v)]++;
    }
    int largest = Arrays.stream(sizes).max().orElse(0);
    job.results().put(key, components.count());
    job.results().put(largestKey, largest);
    String count = Printable.count(components.count(), "component", "components");
    job.results()
        .line(key, count + "; the largest has " + Printable.count(largest, "vertex", "vertices"));
  }
}
