package org.cpgr.cli;

import static org.cpgr.io.text.Printable.count;
import static org.cpgr.io.text.Printable.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.output.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Finds a maximum bipartite matching, and explains a shortfall.",
    footer = {
      "  cpgr match examples/workshop.csv -o pairs.csv",
      "  cpgr match staff-skills.csv --groups --right-groups shift-skills.csv"
    })
final class MatchCommand extends AlgorithmCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the pairs as " + Output.TABLE_HELP + ".")
  private @Nullable Path output;

  @Option(
      names = "--shortfall",
      paramLabel = "OUT",
      description = "Write all vertices that explain a shortfall, in the same formats.")
  private @Nullable Path shortfallOutput;

  @Override
  ReadOptions readOptions() {
    return super.readOptions().withForMatching(true);
  }

  @Override
  List<Output> outputs() {
    return Output.both(
        Output.of(output, ResultTable.EXTENSIONS),
        Output.of(shortfallOutput, ResultTable.EXTENSIONS));
  }

  @Override
  void work(Job job) throws IOException {
    job.restructure(Workload.FEW_PASSES);
    MatchSides sides = MatchSides.of(job);
    MaximumMatching matching = match(job, sides.graph());
    int leftCount = sides.left().cardinality();
    int rightCount = sides.right().cardinality();
    Report results = job.results();
    results.put("size", matching.size());
    results.put("left", leftCount);
    results.put("right", rightCount);
    results.line(
        "matching",
        count(matching.size(), "pair", "pairs")
            + (", of "
                + number(leftCount)
                + " left and "
                + number(rightCount)
                + " right vertices"));
    ShortfallReport shortfall = new ShortfallReport(job.graph(), matching, sides);
    shortfall.addTo(results);
    NamedGraph graph = job.graph();
    int[] matched =
        sides.left().stream()
            .filter(v -> matching.targetOf(v) != MaximumMatching.UNMATCHED)
            .toArray();
    ResultTable pairs =
        new ResultTable(
            List.of("left", "right"),
            matched.length,
            i -> List.of(graph.name(matched[i]), graph.name(matching.targetOf(matched[i]))));
    Output.writeTable(job, pairs, output);
    Output.writeTable(job, shortfall.toTable(), shortfallOutput);
  }

  /** Auto waits until the matching has turned out to be hard; any other method has run. */
  private static MaximumMatching match(Job job, HubGraph graph) {
    MaximumMatching matching =
        job.options().method() == RestructuringMethod.AUTO
            ? MaximumMatching.of(graph, job.options())
            : MaximumMatching.on(graph, job.options());
    if (matching.restructuring().method() != RestructuringMethod.NONE) {
      job.record(matching.restructuring(), matching.restructuringTime());
    }
    return matching;
  }
}
