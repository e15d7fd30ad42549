package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.measure.Arguments;
import org.cpgr.alg.scoring.measure.Measure;
import org.cpgr.alg.scoring.measure.Result;
import org.cpgr.alg.scoring.measure.Result.Sample;
import org.cpgr.alg.scoring.measure.ZonedScores;
import org.cpgr.cli.flags.MeasureFlags;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.job.Routes;
import org.cpgr.cli.output.Report;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The subcommand {@code centrality}. */
@Command(
    description = "Scores the vertices, with JGraphT's conventions.",
    footer = {
      "  cpgr centrality examples/transit.csv --measure betweenness",
      "  cpgr centrality web.cpgr --measure harmonic --incoming -o scores.csv",
      "  cpgr centrality web.cpgr --measure betweenness --error 0.01"
    })
public final class CentralityCommand extends AlgorithmCommand {
  @Option(
      names = "--measure",
      required = true,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Measure measure = Measure.CLOSENESS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write all scores, highest first, as " + OutputFile.TABLE_HELP + ".")
  private @Nullable Path output;

  @Option(names = "--top", paramLabel = "N", description = "How many to print. Default: 10.")
  private int top = 10;

  private final MeasureFlags measureFlags = new MeasureFlags();

  @SuppressWarnings("UnusedVariable") // Picocli reads it.
  @Mixin
  private final CommandSpec measureOptions = measureFlags.spec();

  private Arguments arguments = Arguments.DEFAULTS;

  @Override
  ReadOptions readOptions() {
    ReadOptions options = super.readOptions();
    if (!measure.takesLengths() && options.inverted()) {
      throw new IllegalArgumentException(
          measure + " takes weights as strengths already; give --weighted in place of --invert");
    }
    return options;
  }

  @Override
  List<OutputFile> outputs() {
    return OutputFile.of(output, ResultTable.EXTENSIONS);
  }

  @Override
  CpgrOptions adjust(CpgrOptions options) {
    if (top < 0) {
      throw new IllegalArgumentException("--top must not be negative");
    }
    arguments = measureFlags.argumentsFor(measure);
    return super.adjust(options);
  }

  @Override
  void work(Job job) throws IOException {
    int count = output == null ? top : Integer.MAX_VALUE;
    Result result = compute(job, count);

    Report results = job.results();
    result.sample().ifPresent(sample -> describe(sample, results));
    result
        .iterations()
        .ifPresent(
            iterations -> {
              results.put("iterations", iterations);
              results.line("iterations", Printable.number(iterations));
            });
    result.notes().forEach(job.notes()::add);
    if (!measure.takesLengths() && job.details().mergedRepeats > 0) {
      job.notes()
          .add(measure + " takes weights as strengths; --repeats sum adds up repeated edges");
    }
    ResultTable table = table(result, job.graph());
    int shown = Math.min(top, result.scores().length);
    results.put("measure", measure.toString());
    results.put("top", IntStream.range(0, shown).mapToObj(table::asObject).toList());
    List<String> texts = Arrays.stream(result.scores(), 0, shown).mapToObj(Report::score).toList();
    int width = texts.stream().mapToInt(String::length).max().orElse(0);
    for (int rank = 0; rank < shown; rank++) {
      String names = String.join(" -> ", names(result, rank, job.graph()));
      results.line(
          rank == 0 ? measure.toString() : "",
          Report.padded(texts.get(rank), width) + "  " + names);
    }
    OutputFile.writeTable(job, table, output);
  }

  private Result compute(Job job, int count) {
    Workload workload = measure.workload(job.graph().graph(), arguments, count);
    CpgrOptions options =
        measure.adviceIfSlow(arguments).map(job::optionsAdvising).orElse(job.options());
    if (!measure.takesLengths()) {
      job.noteThatZonesAreIgnored(measure.toString());
      return measure.compute(job.restructure(workload), options, arguments, count);
    }
    Routes routes = Routes.of(job, workload);
    if (measure.dependsOnTies() && !routes.scale().isExact()) {
      job.notes()
          .add(
              "the weights have too many digits to add exactly, so paths of equal length may not"
                  + " tie; to count all ties, round the weights");
    }
    Arguments scaled = arguments.withWeightFactor(routes.scale().factor());
    if (!routes.graph().hasZones()) {
      return measure.compute(routes.graph().split(), options, scaled, count);
    }
    return ZonedScores.compute(measure, routes.graph(), job.options(), scaled, count)
        .orElseThrow(() -> job.cannotHonourZones(measure.toString()));
  }

  private static ResultTable table(Result result, NamedGraph graph) {
    List<String> headings = new ArrayList<>(result.vertexColumns().keySet());
    headings.add("score");
    return new ResultTable(
        headings,
        result.scores().length,
        rank -> {
          List<Object> row = new ArrayList<>(names(result, rank, graph));
          row.add(result.scores()[rank]);
          return row;
        });
  }

  /** Returns the names of the vertices that the score of this rank belongs to. */
  private static List<String> names(Result result, int rank, NamedGraph graph) {
    List<String> names = new ArrayList<>();
    for (int[] column : result.vertexColumns().values()) {
      names.add(graph.uniqueName(column[rank]));
    }
    return names;
  }

  private static void describe(Sample sample, Report results) {
    results.put("error", sample.error());
    results.put("samples", sample.size());
    results.put("exact", sample.isExact());
    String normalised =
        sample.scale() == 1 ? "" : " (" + Report.score(sample.error()) + " normalised)";
    results.line(
        "estimate",
        sample.isExact()
            ? "not needed: the scores are exact, which cost no more"
            : "from "
                + Printable.number(sample.size())
                + " samples; with probability 0.99 every score is within "
                + Report.score(sample.error() * sample.scale())
                + normalised);
  }
}
